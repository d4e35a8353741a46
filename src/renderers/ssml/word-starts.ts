import { type Fiber, HOST_ELEMENT, HOST_TEXT, isHidden } from '../host/fiber.js'

/**
 * The nodes at which one React element's output follows straight on its sibling's. The document alone cannot tell
 * `<Hello /><Goodbye />`, which is two words, from `un{value}able`, which is one: both are runs of text nodes.
 */
export function wordStarts(root: Fiber | undefined): Set<unknown> {
  const starts = new Set<unknown>()

  /** Returns the first node that `parent` puts in the document. */
  function visit(parent: Fiber): unknown {
    let first: unknown
    let followsElement = false
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      const node = isHidden(fiber) ? undefined : visit(fiber)
      if (!node) continue
      const isElement = fiber.tag !== HOST_TEXT
      if (isElement && followsElement) starts.add(node)
      followsElement = isElement
      first ??= node
    }
    return parent.tag === HOST_ELEMENT || parent.tag === HOST_TEXT ? parent.stateNode : first
  }

  if (root) visit(root)
  return starts
}
