import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

/** A production bundle of `contents`, whose imports resolve from the bench folder. */
export function bundle({ contents, ...options }) {
  return buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
    ...options,
  }).outputFiles[0].text
}
