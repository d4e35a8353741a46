import type { Element, Node } from '@xmldom/xmldom'
import { CDATA_SECTION, type Container, isElement, TEXT } from '../host/dom.js'
import { writeAttributes, writeChildren, writeTag } from '../host/serialize.js'
import { checkNamespaces, inheritedDeclarations } from './namespaces.js'

export interface XMLOptions {
  /** Starts the output with `<?xml version="1.0" encoding="UTF-8"?>`. */
  declaration?: boolean
  /** Allows text, and any number of elements, at the top: content for another document. */
  fragment?: boolean
}

function writeElement(element: Element, inherited = ''): string {
  checkNamespaces(element)
  return writeTag(element.tagName, inherited + writeAttributes(element), writeChildren(element, writeElement))
}

function rootElement(container: Node): Element {
  const nodes = Array.from(container.childNodes)
  const elements = nodes.filter(isElement)
  const hasText = nodes.some(
    ({ nodeType, nodeValue }) => nodeType === CDATA_SECTION || (nodeType === TEXT && /[^ \t\r\n]/.test(`${nodeValue}`)),
  )
  if (elements[0] && elements.length === 1 && !hasText) return elements[0]
  throw new Error(
    `An XML document is one root element, but this tree has ${hasText ? 'text' : `${elements.length} elements`} ` +
      'at the top. Wrap it in an element, or pass { fragment: true }.',
  )
}

export function writeXML(container: Container, { declaration, fragment }: XMLOptions = {}): string {
  const prolog = declaration ? '<?xml version="1.0" encoding="UTF-8"?>\n' : ''
  if (fragment) return prolog + writeChildren(container, writeElement)
  const root = isElement(container) ? container : rootElement(container)
  return prolog + writeElement(root, inheritedDeclarations(root))
}
