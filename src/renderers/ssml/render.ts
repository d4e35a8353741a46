import type { Node as XMLNode } from '@xmldom/xmldom'
import type { ReactNode } from 'react'
import { HostRoot } from '../host/host-root.js'
import { renderSettled, type WaitOptions } from '../host/render-once.js'
import { rejecters, XMLDeclaration } from './document.js'
import { elementOf, Node, Root, trees } from './nodes.js'
import { wordStarts } from './word-starts.js'
import { writeSSML } from './write-ssml.js'

function rejectDocument(element: XMLNode, error: unknown): void {
  for (let node: XMLNode | null = element; node; node = node.parentNode) rejecters.get(node)?.(error)
}

/** Renders into `node` and keeps it up to date, until `unmount`. A second call with the same node updates the tree. */
export function render(element: ReactNode, node: Node): { unmount(): void } {
  if (!(node instanceof Node)) throw new TypeError("render takes a Node to render into, such as a Document's body.")
  const container = elementOf(node)
  const onError = (error: unknown): void => rejectDocument(container, error)
  const tree = trees.get(container) ?? new HostRoot(container, { onError })
  trees.set(container, tree)
  try {
    tree.render(element)
  } catch (error) {
    onError(error)
    throw error
  }
  return {
    unmount() {
      if (trees.get(container) === tree) trees.delete(container)
      tree.unmount()
    },
  }
}

export interface SSMLOptions extends WaitOptions {
  /** The `xml:lang` of `<speak>`. Without it, `<speak>` has no attributes, and the platform picks the language. */
  locale?: string
  /** Starts the output with an XML declaration. */
  declaration?: boolean
}

/** Renders a tree inside `<speak>`, once nothing in it is suspended, and unmounts it. */
export async function renderSSML(element: ReactNode, options: SSMLOptions = {}): Promise<string> {
  const { locale, declaration } = options
  const speak = elementOf(new Root(locale, locale !== undefined))
  return renderSettled(element, speak, options, (tree) => {
    // A tree may bring its own root.
    const own = speak.childNodes.length === 1 ? speak.getElementsByTagName('speak').item(0) : null
    const root = own?.parentNode === speak ? own : speak
    return `${declaration ? new XMLDeclaration() : ''}${writeSSML(root, wordStarts(tree.fiber()))}`
  })
}
