import { cloneElement, createElement, type ElementType, Fragment, isValidElement, type ReactNode } from 'react'
import { isVoidTag } from '../format/policy.js'
import type { Output } from '../format/run.js'

interface Filler {
  type?: unknown
  render?: unknown
  props?: { dangerouslySetInnerHTML?: unknown }
}

export const elementOutput: Output = (filler, children, attributes, key, isArgument) => {
  const props: Record<string, unknown> = {}
  for (const name in attributes) props[name === 'class' ? 'className' : name] = attributes[name]
  const { type, render, props: ownProps } = filler as Filler
  if (isArgument && !type && !render) {
    const node = typeof filler === 'function' ? filler(children, props) : filler
    return [createElement(Fragment, { key }, node as ReactNode)]
  }
  // React throws if these get children, and a translator cannot know: the text follows the element instead.
  const host = type ?? filler
  const isChildless =
    (typeof host === 'string' && (isVoidTag(host) || host === 'textarea')) || ownProps?.dangerouslySetInnerHTML
  props.key = key
  if (children !== undefined && !isChildless) props.children = children
  const element = isValidElement(filler) ? cloneElement(filler, props) : createElement(filler as ElementType, props)
  return isChildless && children ? ([element] as unknown[]).concat(children) : [element]
}
