import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const repository = join(import.meta.dirname, '..')

/** Calls `work` with an empty folder, and removes that afterwards. */
export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'phrasetree-bench-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
