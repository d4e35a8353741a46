import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'

// Neither vitest's NODE_ENV nor the settings of the npm run that started it may reach an app.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|npm_(package|lifecycle|config_local_prefix))/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
}

/** Makes an app outside the checkout, from a template if one is given, and installs `packages` in it. */
export function installApp(name, packages, template?) {
  const cwd = join(inject('folder'), name)
  mkdirSync(cwd)
  if (template)
    cpSync(template, cwd, {
      recursive: true,
      filter: (path) => !/node_modules|\.next/.test(path.slice(template.length)),
    })
  if (!existsSync(join(cwd, 'package.json'))) writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  const run = (command, ...parameters) =>
    execFileSync(command, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  run('npm', 'install', '--prefer-offline', ...packages)
  return { cwd, run }
}
