import { DOMImplementation, type Document, type DocumentFragment, type Element, type Node } from '@xmldom/xmldom'

/** What a tree is rendered into. */
export type Container = Document | DocumentFragment | Element

export const ELEMENT = 1
export const TEXT = 3
export const CDATA_SECTION = 4
export const DOCUMENT = 9

export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT

export const createDocument = (): Document => new DOMImplementation().createDocument(null, '')

/** Unlike a document, a fragment takes text and any number of elements. */
export const createFragment = (): DocumentFragment => createDocument().createDocumentFragment()

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document)
