import type { Comment } from 'oxc-parser'
import { readTextFile } from '../../files/disk.js'
import { failAt, InputError } from '../../files/input-error.js'
import { placeAt, type TextFile } from '../../files/place.js'
import { parseSource } from './parse-source.js'
import { importResolver } from './resolve-import.js'
import { outline } from './scopes.js'
import { settler } from './settle.js'
import { type Term, UNKNOWN } from './term.js'
import { traceExports, tracer } from './trace.js'
import { findUses, type Use } from './uses.js'

/** Finds a file's uses of phrasetree. Throws an `InputError` if the file does not parse. */
export type Scan = (file: TextFile) => Use[]

const OUR_ENTRY = /^phrasetree(\/(core|compiled))?$/

/** A `phrasetree-ignore` comment covers the uses that start on its last line or on the next. */
function markIgnored(uses: Use[], comments: Comment[], file: TextFile): void {
  const lines = new Set<number>()
  for (const { value, end } of comments) {
    if (!/^[\s*]*phrasetree-ignore\b/.test(value)) continue
    const { line, column, lineText } = placeAt(file, end)
    const before = lineText.slice(0, column - 1)
    lines.add(line)
    // One that trails code is about that code alone.
    if (/^\s*\{?\s*\/[/*]/.test(before) || value.includes('\n')) lines.add(line + 1)
  }
  if (lines.size) for (const use of uses) use.isIgnored = lines.has(placeAt(file, use.start).line)
}

/**
 * Makes a scanner, which reads the files that a scanned one imports as far as it needs them, and remembers what they
 * export. `alias` rewrites an import as the bundler would.
 */
export function createScanner(alias = (specifier: string): string => specifier): Scan {
  const resolveImport = importResolver()
  const exported = new Map<string, Term>()

  function analyse(file: TextFile) {
    const { program, comments } = parseSource(file)
    const scopes = outline(program, file.path)
    const trace = tracer(scopes, file.path)
    if (!exported.has(file.path)) exported.set(file.path, traceExports(program, scopes, trace, file.path))
    return { scopes, trace, comments }
  }

  const settle = settler((specifier, importer) => {
    if (OUR_ENTRY.test(specifier)) return { kind: 'package' }
    const path = resolveImport(alias(specifier), importer)
    if (path === 'foreign') return { kind: 'foreign' }
    if (!path) return UNKNOWN
    try {
      if (!exported.has(path)) analyse(readTextFile(path))
    } catch (error) {
      // The file's own scan reports it.
      if (!(error instanceof InputError)) throw error
      exported.set(path, UNKNOWN)
    }
    return exported.get(path) as Term
  })

  return (file) => {
    try {
      const { scopes, trace, comments } = analyse(file)
      const uses = findUses(scopes, trace, settle)
      markIgnored(uses, comments, file)
      return uses
    } catch (error) {
      if (error instanceof RangeError && /call stack/.test(error.message)) failAt(file, 0, 'The code nests too deeply.')
      throw error
    }
  }
}
