import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe } from 'vitest'

const directory = process.env.CORPUS_DIR

/** A suite that needs the real catalogs. Without `CORPUS_DIR` it is reported as skipped. */
export const describeCorpus = describe.skipIf(!directory)

export const corpusPath = (...parts: string[]) => join(directory ?? '', ...parts)
export const readCorpus = (...parts: string[]) => readFileSync(corpusPath(...parts), 'utf8')
