// `phrasetree check` on 100,000 messages and on ten times as many. `--formats` adds the other file formats.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, inScratchFolder, reportGrowth } from './scratch.js'

const MESSAGES = 100_000
const GROWTH = 10
const RUNS = 3
const TIME_LIMIT = 2000

const LOCALES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'sv', 'da', 'fi']
/** Each translation has a renamed value in one message of this many, near the rate of real catalogs. */
const FAULT_EVERY = 200

// Half of these hold values, tags or plurals, which is more than in real catalogs. No two texts are equal.
const shapes = [
  (word) => `Hello {name}, ${word} is ready`,
  (word) => `Save the changes to ${word}`,
  (word) => `Read the <link>terms of ${word}</link> before you go on`,
  (word) => `Nothing has been added to ${word} yet. Come back later, or ask someone to invite you.`,
  (word) => `{count, plural, one {<b>#</b> file in ${word}} other {<b>#</b> files in ${word}}}`,
  (word) => `Open ${word}`,
  (word) => `{user} shared ${word} on {when, date, long}`,
  (word) => `Größe von ${word} ändern`,
]

const phrasetree = (cwd, ...args) =>
  spawnSync(process.execPath, [bin, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })

/** The best time for each pattern of catalogs, in milliseconds. */
function measure(messages, patterns, runs) {
  return inScratchFolder((app) => {
    const keys = messages / LOCALES.length
    mkdirSync(join(app, 'locales'))
    for (const locale of LOCALES) {
      const entries = Array.from({ length: keys }, (_, n) => {
        const text = shapes[n % shapes.length](`${locale}${n}`)
        return [
          `area${n % 97}.message${n}`,
          locale !== 'en' && n % FAULT_EVERY === 0 ? text.replace('name', 'nmae') : text,
        ]
      })
      writeFileSync(join(app, `locales/${locale}.json`), JSON.stringify(Object.fromEntries(entries), null, 2))
    }
    const summary = `${((LOCALES.length - 1) * (keys / FAULT_EVERY)).toLocaleString('en')} errors, 0 warnings.\n`
    return patterns.map((pattern) => {
      if (pattern !== patterns[0]) phrasetree(app, 'convert', patterns[0], pattern)
      const times = Array.from({ length: runs }, () => {
        const start = performance.now()
        const { stdout, stderr } = phrasetree(app, 'check', pattern)
        if (!stdout.endsWith(summary)) throw new Error(`Expected ${summary}${stdout.slice(-200)}${stderr}`)
        return performance.now() - start
      })
      return Math.min(...times)
    })
  })
}

const others = ['{locale}.po', '{locale}.xlf', '{locale}.yaml', 'all.csv']
const patterns = ['locales/{locale}.json', ...(process.argv.includes('--formats') ? others : [])]
const [small, ...rest] = measure(MESSAGES, patterns, RUNS)
console.log(`${MESSAGES} messages in JSON, best of ${RUNS}: ${small.toFixed(0)} ms (target: under ${TIME_LIMIT})`)
for (const [index, time] of rest.entries()) {
  console.log(`  in ${others[index]}: ${time.toFixed(0)} ms, ${(time / small).toFixed(1)} times as long`)
}
const [large] = measure(MESSAGES * GROWTH, patterns.slice(0, 1), 1)
reportGrowth(`${MESSAGES * GROWTH} messages`, large, small)
if (small >= TIME_LIMIT) process.exitCode = 1
