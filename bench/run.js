// Usage: npm run bench [-- strings server browser growth memory]
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { launchBrowser } from '../test/support/browser.js'
import { bundle } from './lib/bundle.js'
import { printRace } from './lib/report.js'

// Every library goes through the same production bundling, and each suite gets a fresh process.
const suite = (name, options) =>
  bundle({ contents: `import './suites/${name}.js'`, ignoreAnnotations: true, ...options })

function runInNode(name) {
  const input = suite(name, { platform: 'node', format: 'cjs' })
  execFileSync(process.execPath, ['--expose-gc', '-'], { input, stdio: ['pipe', 'inherit', 'inherit'] })
}

async function runInBrowser() {
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: suite('browser', { format: 'iife' }) })
    for (const step of ['mount', 'switch']) {
      const medians = await page.evaluate((name) => globalThis.measure(name), step)
      printRace(
        `Chromium ${browser.version()}: ${step === 'mount' ? 'mount' : 'locale switch'} of 1,000 messages`,
        medians,
      )
    }
  } finally {
    await browser.close()
  }
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`)
const chosen = process.argv.slice(2)
for (const name of chosen.length ? chosen : ['strings', 'server', 'browser', 'growth', 'memory']) {
  if (name === 'browser') await runInBrowser()
  else runInNode(name)
}
