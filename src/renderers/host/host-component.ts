import { createElement, type FunctionComponent } from 'react'
import { checkName } from './names.js'

/** A component that renders the element `name`, which JSX's types would not take as a tag. */
export function hostComponent<Props extends object>(name: string): FunctionComponent<Props> {
  checkName(name)
  // biome-ignore lint/correctness/noComponentHookFactories: called once for a name, not in a render
  const Component: FunctionComponent<Props> = (props) => createElement(name, props)
  Component.displayName = name
  return Component
}
