import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs the built package once, into a folder outside the checkout that the tests make their apps in. */
export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'phrasetree-package-'))
  const output = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder], {
    encoding: 'utf8',
  })
  provide('folder', folder)
  provide('tarball', join(folder, output.trim().split('\n').at(-1)))
  return () => rmSync(folder, { recursive: true })
}
