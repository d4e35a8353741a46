import type { Syntax } from '../message/syntax.js'
import type { MessageTree } from '../message/tree.js'
import { brokenMessage } from './compile-file.js'
import type { Diagnostic } from './diagnostic.js'
import type { CatalogSet } from './load-catalogs.js'
import { messagesOf } from './messages.js'

/** The source message of every key, and the findings for those that do not parse, whose tree is empty. */
export function sourceTrees(
  sets: CatalogSet[],
  syntax?: Syntax,
): { trees: Map<string, MessageTree>; diagnostics: Diagnostic[] } {
  const trees = new Map<string, MessageTree>()
  const diagnostics: Diagnostic[] = []
  for (const { source } of sets) {
    if (!source) continue
    for (const message of messagesOf(source, true, syntax).values()) {
      // A key of two catalogs takes the values of both.
      trees.set(message.key, [...(trees.get(message.key) ?? []), ...(message.tree ?? [])])
      const broken = brokenMessage(source, message)
      if (broken) diagnostics.push(broken)
    }
  }
  return { trees, diagnostics }
}
