import type { Element, Node } from '@xmldom/xmldom'
import { escapeAttribute, escapeText, legalText } from './characters.js'
import { CDATA_SECTION, ELEMENT, TEXT } from './dom.js'
import { attributesOf } from './lean-nodes.js'

export function writeAttributes(element: Element, isDropped?: (name: string) => boolean): string {
  let written = ''
  for (const [name, value] of attributesOf(element)) {
    if (!isDropped?.(name)) written += ` ${name}="${escapeAttribute(value)}"`
  }
  return written
}

export const writeTag = (name: string, attributes: string, content: string): string =>
  content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`

function writeNode(node: Node, writeElement: (element: Element) => string): string {
  const kind = node.nodeType
  if (kind === ELEMENT) return writeElement(node as Element)
  if (kind === TEXT) return escapeText(node.nodeValue ?? '')
  if (kind !== CDATA_SECTION) return ''
  // A section cannot hold its own terminator, so that is split across two.
  return `<![CDATA[${legalText(node.nodeValue ?? '').replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
}

/** Writes a node's children as XML, leaving each element to `writeElement`. */
export function writeChildren({ firstChild }: Node, writeElement: (element: Element) => string): string {
  if (!firstChild?.nextSibling) return firstChild ? writeNode(firstChild, writeElement) : ''
  // Joining makes one flat string. With `+=`, every piece of a large document would stay alive to the end.
  const parts: string[] = []
  for (let node: Node | null = firstChild; node; node = node.nextSibling) parts.push(writeNode(node, writeElement))
  return parts.join('')
}
