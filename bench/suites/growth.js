import { createI18n, I18n, I18nProvider } from 'phrasetree'
import { createI18n as createCompiledI18n } from 'phrasetree/compiled'
import { compileCatalog, parse } from 'phrasetree/core'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { pageContestants } from '../contestants/pages.jsx'
import { catalogOf, readEveryKey } from '../lib/catalog.js'
import { interleave } from '../lib/race.js'
import { printTable, showTime } from '../lib/report.js'

const timed =
  (work, repeats = 1) =>
  () => {
    const start = performance.now()
    for (let run = 0; run < repeats; run++) work()
    return ((performance.now() - start) * 1e6) / repeats
  }

function timeRow(title, size, prepare, repeats) {
  const { small, large } = interleave(
    { small: timed(prepare(size), repeats), large: timed(prepare(size * 10), repeats) },
    7,
  )
  return [title, size, showTime(small), showTime(large), (large / small).toFixed(1)]
}

const rows = [
  timeRow(
    'Provider start and one message, by keys',
    10_000,
    (size) => {
      const messages = catalogOf(size)
      return () =>
        renderToStaticMarkup(
          createElement(I18nProvider, { messages }, createElement(I18n, { k: 'key1', args: { name: 'Ann' } })),
        )
    },
    500,
  ),
  timeRow('First use of every key', 10_000, (size) => readEveryKey(createI18n, catalogOf(size))),
  timeRow('First use of every key, compiled', 10_000, (size) =>
    readEveryKey(createCompiledI18n, compileCatalog(catalogOf(size), { locale: 'en' })),
  ),
  timeRow(
    'Server render, by messages',
    1000,
    (size) => {
      const { provide, rows } = pageContestants(size).phrasetree
      return () => renderToStaticMarkup(provide('en', rows()))
    },
    3,
  ),
  ...['<a ', '<q>', "'{'", '<a b="', '&#', '<b>x</b>'].map((piece) =>
    timeRow(
      `Parsing \`${piece}\` repeated, by characters`,
      9996,
      (size) => {
        const message = piece.repeat(size / piece.length)
        return () => parse(message)
      },
      5,
    ),
  ),
  timeRow(
    'Refusing a message past the limit, by characters',
    200_000,
    (size) => {
      const message = '<q>'.repeat(size / 3)
      return () => {
        try {
          parse(message)
        } catch (error) {
          if (error.code !== 'limit') throw error
        }
      }
    },
    50,
  ),
]

printTable('Growth', ['Work', 'Size', 'At that size', 'At ten times', 'Ratio'], rows)
