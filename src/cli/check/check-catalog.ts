import type { Entry } from '../../files/catalog.js'
import { placeAt, placeInEntry } from '../../files/place.js'
import type { Syntax } from '../../message/syntax.js'
import type { MessageTree } from '../../message/tree.js'
import { brokenMessage } from '../../project/compile-file.js'
import type { Diagnostic } from '../../project/diagnostic.js'
import type { ProjectCatalog } from '../../project/load-catalogs.js'
import type { Message } from '../../project/messages.js'
import { checkAttributes } from './attributes.js'
import { compareWithSource, type Reading } from './compare.js'
import { checkPlurals } from './plurals.js'
import { placeOf } from './problem.js'
import { shapeOf } from './shape.js'

export interface CheckOptions {
  syntax?: Syntax
  attributes: string[]
  checkSsml?(tree: MessageTree, locale: string): string[]
}

const isPlain = (tree: MessageTree): boolean => tree.every((node) => typeof node === 'string')

const plainReading: Reading = { tree: [], shape: shapeOf([]) }
const toReading = (tree: MessageTree): Reading => (isPlain(tree) ? plainReading : { tree, shape: shapeOf(tree) })

/** A source message is compared with every translation of it. */
const sourceReadings = new WeakMap<MessageTree, Reading>()

function readSource(tree: MessageTree): Reading {
  if (isPlain(tree)) return plainReading
  const reading = sourceReadings.get(tree) ?? toReading(tree)
  sourceReadings.set(tree, reading)
  return reading
}

/** The findings in one message: on its own, and against `original` if that parses. */
export function checkMessage(
  catalog: ProjectCatalog,
  message: Message,
  original: MessageTree | undefined,
  { attributes, checkSsml }: CheckOptions,
): Diagnostic[] {
  const { tree, key } = message
  const { file, locale } = catalog
  if (!tree) return message.error ? [brokenMessage(catalog, message) as Diagnostic] : []
  const reading = toReading(tree)
  const source = original && readSource(original)
  if (reading === plainReading && (source ?? reading) === plainReading) return []
  const problems = [
    ...(source ? compareWithSource(reading, source) : []),
    ...checkPlurals(reading.shape.plurals, locale, source?.shape.plurals),
    ...checkAttributes(tree, attributes, !!checkSsml),
  ]
  for (const text of checkSsml?.(tree, locale) ?? []) {
    problems.push({
      severity: 'error',
      code: 'ssml',
      message: text,
      spot: ['tag', /<([\w:-]+)>/.exec(text)?.[1] ?? 'audio'],
    })
  }
  // Two plurals of one message often have the same fault.
  const distinct = new Map(problems.map((problem) => [problem.message, problem]))
  return [...distinct.values()].map(({ spot, ...problem }) => ({
    ...problem,
    place: placeOf(file, message, spot),
    key,
    locale,
  }))
}

/** What the file's reader had doubts about. */
export const doubtsOf = ({ doubts = [], file, locale }: ProjectCatalog): Diagnostic[] =>
  doubts.map(({ message, offset, key }) => ({
    severity: 'warning',
    code: 'file',
    message,
    place: placeAt(file, offset),
    key,
    locale,
  }))

export function duplicatesOf({ entries, file, locale }: ProjectCatalog): Diagnostic[] {
  const seen = new Map<string, Entry>()
  const found: Diagnostic[] = []
  for (const entry of entries) {
    const earlier = seen.get(entry.key)
    seen.set(entry.key, entry)
    if (!earlier) continue
    const isSame = earlier.text === entry.text
    const { line } = placeInEntry(file, earlier)
    const message = `The key is also on line ${line}, ${isSame ? 'with the same text' : 'whose text this one replaces'}.`
    const place = placeInEntry(file, entry)
    found.push({
      severity: isSame ? 'warning' : 'error',
      code: 'duplicate-key',
      message,
      place,
      key: entry.key,
      locale,
    })
  }
  return found
}
