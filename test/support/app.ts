import { cpSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { type Files, repository, runCommand, scratch, writeFiles } from './scratch.js'

export { repository, writeFiles }

/** An ES module package with these files, which is removed when the test ends. */
export const makeFolder = (files: Files): string => scratch({ 'package.json': { type: 'module' }, ...files }).root

/** A user's project, with a copy of the built package in its node_modules. */
export function makeApp(files: Files): string {
  const app = makeFolder(files)
  for (const name of ['package.json', 'dist']) {
    cpSync(join(repository, name), join(app, 'node_modules/phrasetree', name), { recursive: true })
  }
  for (const name of readdirSync(join(repository, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(repository, 'node_modules', name), join(app, 'node_modules', name))
  }
  return app
}

/** Runs the built command in a folder, and joins its two streams. */
export function runIn(cwd: string, ...args: string[]) {
  const { code, out, err } = runCommand(cwd, args)
  return { output: out + err, status: code }
}
