import type { ReactNode } from 'react'
import type { Change } from '../host/change.js'
import { type Container, createDocument, isElement } from '../host/dom.js'
import { HostRoot, type RootOptions } from '../host/host-root.js'
import { assignNamespaces } from './namespaces.js'
import { writeXML, type XMLOptions } from './write-xml.js'

export interface Root {
  readonly container: Container
  /** Renders at once, state set in effects included. Throws what the tree throws. */
  render(element: ReactNode): void
  /** Runs every clean-up and empties the container. */
  unmount(): void
  /** The container as XML. Throws if an error, or a wait with no fallback, has emptied it. */
  toString(options?: XMLOptions): string
}

function updateNamespaces(changes: Change[]): void {
  for (const change of changes) {
    if (change.type === 'insert' && isElement(change.node)) assignNamespaces(change.node, true)
    else if (change.type === 'attribute') assignNamespaces(change.node, change.name.startsWith('xmlns'))
  }
}

/** Keeps an `@xmldom/xmldom` document, element or fragment in step with a React tree. Default: a new document. */
export function createRoot(container?: Container | null, options: RootOptions = {}): Root {
  const target = container ?? createDocument()
  if (typeof target.insertBefore !== 'function') {
    throw new TypeError('createRoot takes an @xmldom/xmldom document, element or fragment, or null for a new document.')
  }
  const root = new HostRoot(target, {
    ...options,
    onCommit(changes) {
      updateNamespaces(changes)
      options.onCommit?.(changes)
    },
  })
  return {
    container: target,
    render: (element) => root.render(element),
    unmount: () => root.unmount(),
    toString(xmlOptions) {
      root.assertOutput('Give it a fallback, or wait for the commit that brings its content.')
      return writeXML(target, xmlOptions)
    },
  }
}
