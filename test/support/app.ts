import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const repository = join(import.meta.dirname, '../..')

/** Writes files into a folder. An object is written as JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
}

/** A folder with these files, which is removed when the test ends. */
export function makeFolder(files: Record<string, string | object>): string {
  const app = realpathSync(mkdtempSync(join(tmpdir(), 'phrasetree-app-')))
  onTestFinished(() => rmSync(app, { recursive: true, force: true, maxRetries: 3 }))
  writeFiles(app, { 'package.json': { type: 'module' }, ...files })
  return app
}

/** A user's project, with a copy of the built package in its node_modules. */
export function makeApp(files: Record<string, string | object>): string {
  const app = makeFolder(files)
  for (const name of ['package.json', 'dist']) {
    cpSync(join(repository, name), join(app, 'node_modules/phrasetree', name), { recursive: true })
  }
  for (const name of readdirSync(join(repository, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(repository, 'node_modules', name), join(app, 'node_modules', name))
  }
  return app
}

/** Runs the built command in a folder. */
export function runIn(cwd: string, ...args: string[]) {
  const command = [join(repository, 'dist/cli/bin.js'), ...args]
  const { stdout, stderr, status } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' })
  return { output: stdout + stderr, status }
}
