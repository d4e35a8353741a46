import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeFolder, repository } from './support/app.js'

const { overrides } = JSON.parse(readFileSync(join(repository, 'biome.json'), 'utf8'))

test('every folder of src has a layer rule', () => {
  const folders = readdirSync(join(repository, 'src'), { withFileTypes: true }).filter((entry) => entry.isDirectory())
  const ruled = overrides
    .filter(({ linter }) => linter.rules.style?.noRestrictedImports)
    .flatMap(({ includes }) => includes)
  expect(ruled.sort()).toEqual(folders.map(({ name }) => `src/${name}/**`).sort())
})

test.each([
  ['message/a.ts', '../format/fill.js', true],
  ['syntax/a.ts', '../format/fill.js', true],
  ['catalog/a.ts', 'react', true],
  ['react/a.ts', 'node:fs', true],
  ['renderers/xml/a.ts', '../../compat/b.js', true],
  ['renderers/xml/a.ts', '../../react/b.js', false],
])('src/%s importing %s is refused: %s', (file, source, isRefused) => {
  const cwd = makeFolder({ 'biome.json': { overrides }, [`src/${file}`]: `export { b } from '${source}'\n` })
  const { stderr } = spawnSync(join(repository, 'node_modules/.bin/biome'), ['lint', 'src'], { cwd, encoding: 'utf8' })
  expect(stderr.includes('noRestrictedImports')).toBe(isRefused)
})
