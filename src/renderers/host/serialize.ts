import type { Element, Node } from '@xmldom/xmldom'
import { escapeAttribute, escapeText, legalText } from './characters.js'
import { CDATA_SECTION, ELEMENT, TEXT } from './dom.js'

export function writeAttributes(element: Element): string {
  if (!element.hasAttributes()) return ''
  const { attributes } = element
  let written = ''
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index]
    if (attribute) written += ` ${attribute.name}="${escapeAttribute(attribute.value)}"`
  }
  return written
}

export const writeTag = (name: string, attributes: string, content: string): string =>
  content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`

/** Writes a node's children as XML, leaving each element to `writeElement`. */
export function writeChildren(parent: Node, writeElement: (element: Element) => string): string {
  let written = ''
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const kind = node.nodeType
    if (kind === ELEMENT) written += writeElement(node as Element)
    else if (kind === TEXT) written += escapeText(node.nodeValue ?? '')
    else if (kind === CDATA_SECTION) {
      // A section cannot hold its own terminator, so that is split across two.
      written += `<![CDATA[${legalText(node.nodeValue ?? '').replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
    }
  }
  return written
}
