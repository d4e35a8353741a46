import type { ReactNode } from 'react'
import { createFragment } from '../host/dom.js'
import { renderOnce, renderSettled, type WaitOptions } from '../host/render-once.js'
import { writeXML, type XMLOptions } from './write-xml.js'

/** Renders a tree to XML, and unmounts it. A `<Suspense>` that is waiting gives its fallback. */
export function renderXML(element: ReactNode, options?: XMLOptions): string {
  return renderOnce(element, createFragment(), (root) => {
    root.assertOutput('Use renderXMLAsync, which waits for it.')
    return writeXML(root.container, options)
  })
}

/** Like `renderXML`, but waits for suspended components. */
export function renderXMLAsync(element: ReactNode, options: XMLOptions & WaitOptions = {}): Promise<string> {
  return renderSettled(element, createFragment(), options, (root) => writeXML(root.container, options))
}
