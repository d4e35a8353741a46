import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const bin = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url))

/** A folder that lasts for one test, in which the built command runs. An object is written as JSON. */
export function scratch(files: Record<string, string | Buffer | object> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'phrasetree-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const path = (name: string) => join(root, name)
  const write = (name: string, content: string | Buffer | object) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    writeFileSync(path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
  const read = (name: string) => readFileSync(path(name), 'utf8')
  const run = (...args: string[]) => {
    const result = spawnSync(process.execPath, [bin, ...args], { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 })
    return { code: result.status, out: result.stdout, err: result.stderr }
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return {
    root,
    path,
    write,
    read,
    run,
    json: (name: string) => JSON.parse(read(name)),
    has: (name: string) => existsSync(path(name)),
  }
}
