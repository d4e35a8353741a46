import type { Problem } from '../format/run.js'
import type { MessageTree, ReadyMessage } from '../message/tree.js'
import { walk } from '../message/walk.js'

/** The positional values that no branch of a message uses. */
export function unusedValues(message: ReadyMessage, values: unknown[]): Problem[] {
  const used = new Set<unknown>()
  for (const node of typeof message === 'string' ? [] : walk(message as MessageTree)) used.add(node[1])
  return values.flatMap((_, index): Problem[] => (used.has(`${index}`) ? [] : [['unused-value', `${index}`]]))
}
