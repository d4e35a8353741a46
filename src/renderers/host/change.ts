import type { Element, Node } from '@xmldom/xmldom'

/** One edit of the container's tree. A new subtree is one `insert`. `before` is `null` at the end of `parent`. */
export type Change =
  | { type: 'insert' | 'move'; node: Node; parent: Node; before: Node | null }
  | { type: 'remove'; node: Node; parent: Node }
  | { type: 'text'; node: Node; previous: string; value: string }
  | { type: 'attribute'; node: Element; name: string; previous: string | null; value: string | null }
