import { legalText } from './characters.js'
import type { Attributes } from './lean-nodes.js'
import { checkName } from './names.js'

export type Props = Record<string, unknown>

/** The text of the attribute that a prop stands for, or `null` if it stands for none. */
export function attributeText(element: string, name: string, value: unknown): string | null {
  if (value == null || name === 'children' || name === 'ref') return null
  // Handlers and styles mean something only on a page, and components shared with one will have them.
  if (typeof value === 'function' || (name === 'style' && typeof value === 'object')) return null
  checkName(name, element)
  if (typeof value === 'string') return legalText(value)
  if (typeof value !== 'object' || value instanceof URL) return legalText(String(value))
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString()
  throw new TypeError(
    `The attribute "${name}" of <${element}> cannot be written. Pass a string, number, boolean, URL or valid Date.`,
  )
}

/** The attributes that props stand for, if any. */
export function attributesFor(element: string, props: Props): Attributes | undefined {
  let attributes: [string, string][] | undefined
  for (const name in props) {
    const value = attributeText(element, name, props[name])
    if (value === null) continue
    // A first `push` would reserve room for seventeen.
    if (attributes) attributes.push([name, value])
    else attributes = [[name, value]]
  }
  return attributes
}

/** An element's only child, if that is text. The host sets it directly, which saves React a fiber. */
export const soleText = ({ children }: Props): string | undefined =>
  typeof children === 'string' ? children : typeof children === 'number' ? `${children}` : undefined
