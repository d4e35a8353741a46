// `phrasetree extract` beside `formatjs extract` on the same 2,000 files, and alone on ten times as many.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, inScratchFolder, reportGrowth, repository } from './scratch.js'

const FILES = 2000
const GROWTH = 10
const MESSAGES_PER_FILE = 3
const RUNS = 3

// Each file says its messages in both libraries' ways, so that both tools read the very same bytes.
const component = (n) => `import { useState } from 'react'
import { FormattedMessage, useIntl } from 'react-intl'
import { I18n, useI18n } from 'phrasetree'
import { Page${n >> 1} as Parent } from '../area${(n >> 1) % 50}/page${n >> 1}'

interface Props {
  name: string
  items: { id: number; label: string; done?: boolean }[]
}

export function Page${n}({ name, items }: Props) {
  const intl = useIntl()
  const i18n = useI18n()
  const [query, setQuery] = useState('')
  const shown = items.filter((item) => item.label.toLowerCase().includes(query) && !item.done)
  const count = shown.length
  return (
    <section title={i18n('page${n}.title', 'Title ${n}')} aria-label={intl.formatMessage({ id: 'page${n}.title', defaultMessage: 'Title ${n}' })}>
      <I18n k="page${n}.hello" args={{ name }}>{'Hello <b>{name}</b>'}</I18n>
      <FormattedMessage id="page${n}.hello" defaultMessage="Hello <b>{name}</b>" values={{ name }} />
      <input value={query} onChange={(event) => setQuery(event.target.value)} />
      <p>{i18n('page${n}.count', '{count, plural, one {# item} other {# items}}', { count })}</p>
      <p>{intl.formatMessage({ id: 'page${n}.count', defaultMessage: '{count, plural, one {# item} other {# items}}' }, { count })}</p>
      <ul>{shown.map((item) => <li key={item.id}>{item.label}</li>)}</ul>
      <Parent name={name} items={[]} />
    </section>
  )
}
`

const tools = {
  phrasetree: [bin, 'extract', 'src/**/*.tsx'],
  formatjs: [
    join(repository, 'node_modules/@formatjs/cli/bin/formatjs'),
    'extract',
    'src/**/*.tsx',
    '--out-file',
    'locales/en.json',
  ],
}

/** The best time of each tool, in milliseconds. */
function measure(files, names, runs) {
  return inScratchFolder((app) => {
    for (let n = 0; n < files; n++) {
      mkdirSync(join(app, `src/area${n % 50}`), { recursive: true })
      writeFileSync(join(app, `src/area${n % 50}/page${n}.tsx`), component(n))
    }
    const best = {}
    for (let run = 0; run < runs; run++) {
      for (const name of names) {
        rmSync(join(app, 'locales'), { recursive: true, force: true })
        mkdirSync(join(app, 'locales'))
        const start = performance.now()
        execFileSync(process.execPath, tools[name], { cwd: app, timeout: 120_000 })
        best[name] = Math.min(best[name] ?? Infinity, performance.now() - start)
        const found = Object.keys(JSON.parse(readFileSync(join(app, 'locales/en.json'), 'utf8'))).length
        if (found !== files * MESSAGES_PER_FILE) throw new Error(`${name} found ${found} messages in ${files} files`)
      }
    }
    return best
  })
}

const { phrasetree, formatjs } = measure(FILES, ['phrasetree', 'formatjs'], RUNS)
console.log(
  `${FILES} files, best of ${RUNS}: phrasetree ${phrasetree.toFixed(0)} ms, formatjs ${formatjs.toFixed(0)} ms`,
)
console.log(`ratio ${(phrasetree / formatjs).toFixed(2)} (target: under 1)`)
const large = measure(FILES * GROWTH, ['phrasetree'], 1).phrasetree
reportGrowth(`${FILES * GROWTH} files`, large, phrasetree)
if (phrasetree >= formatjs) process.exitCode = 1
