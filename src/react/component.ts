import { createElement, type ReactElement, type ReactNode } from 'react'
import { toValues } from '../format/values.js'
import type { Instance } from './create-i18n.js'
import { elementOutput } from './element-output.js'
import type { I18nProps, I18nSelector } from './types.js'

export type I18nComponent = (props: I18nProps) => ReactNode

/** Changes whenever React would have to touch a text node. */
const signature = (node: unknown): string =>
  Array.isArray(node)
    ? `[${node.map(signature)}]`
    : node && typeof node === 'object'
      ? (node as ReactElement).key + signature((node as ReactElement<{ children?: unknown }>).props?.children)
      : `${node}`

export const componentFor = (useI18n: () => I18nSelector): I18nComponent =>
  function I18n({ k, args, tags, as, children }) {
    const i18n = useI18n() as Instance
    // Anything else may hold user text, as in `Hi {name}`, and parsing that would turn it into markup.
    const isText = typeof children === 'string' || typeof children === 'number'
    if (!isText && children != null) {
      i18n.report(
        [
          'invalid-value',
          process.env.NODE_ENV !== 'production'
            ? "the children of <I18n>, which takes one string: write {'Hi {name}'} and pass `args`, or use <Trans>"
            : 'children',
        ],
        k,
      )
    }
    const values = args == null ? undefined : toValues([args])
    const content = i18n.render(
      elementOutput,
      k ?? `${k}`,
      isText ? `${children}` : undefined,
      values,
      tags,
    ) as ReactNode
    // Page translation swaps text nodes behind React's back. A new key makes React replace the wrapper whole.
    return as ? createElement(as, { key: signature(content) }, content) : content
  }
