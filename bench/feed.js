// Times a feed of 10,000 items, and one of 100,000, against react-dom/server on the same tree. Needs a build.
import { execFileSync } from 'node:child_process'
import { writeSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.env.NODE_ENV = 'production'
const { createElement: h } = await import('react')
const { renderToStaticMarkup } = await import('react-dom/server')
const { I18n, I18nProvider } = await import('phrasetree')
const { renderXML, XML } = await import('phrasetree/xml')

const MAX_RATIO = 4
/** Time for an item may grow this much over a tenfold feed and still count as linear. Quadratic would be 10. */
const MAX_GROWTH = 2
const ROUNDS = { 10000: 15, 100000: 3 }

const messages = { shared: '<b>{sender}</b> shared {count, plural, one {# file} other {# files}} with you.' }

// No <link> or <title>: react-dom refuses the first with children, and moves the second.
const Item = ({ id }) =>
  h(
    XML.item,
    null,
    h(XML.headline, null, `Mail ${id} from R&D`),
    h(XML.description, null, h(I18n, { k: 'shared', args: { sender: `Sender ${id}`, count: id % 7 } })),
    h(XML.guid, { isPermaLink: 'true' }, `https://example.com/mail/${id}`),
    h(XML.pubDate, null, 'Mon, 02 Mar 2026 08:00:00 GMT'),
  )

function feedOf(length) {
  const items = Array.from({ length }, (_, id) => h(Item, { key: id, id }))
  return h(I18nProvider, { messages }, h(XML.rss, { version: '2.0' }, h(XML.channel, null, items)))
}

const renderers = { renderXML, renderToStaticMarkup }
const [renderer, length] = process.argv.slice(2)

// Each renderer is timed in a process of its own, or one would pay for collecting the other's garbage.
if (renderer) {
  for (let round = 0; round < 10; round++) renderers[renderer](feedOf(1000))
  const feed = feedOf(Number(length))
  let total = 0
  for (let round = 0; round < ROUNDS[length]; round++) {
    await new Promise((resolve) => setTimeout(resolve))
    const start = performance.now()
    // Making the bytes counts, so that neither side leaves a string's flattening for later.
    Buffer.from(renderers[renderer](feed))
    total += performance.now() - start
  }
  writeSync(1, `${total / ROUNDS[length]}`)
  process.exit()
}

const meanTime = (...args) => Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...args]))

const sample = feedOf(2000)
if (renderXML(sample) !== renderToStaticMarkup(sample)) throw new Error('The two renderers wrote different feeds.')

const results = Object.keys(ROUNDS).map((items) => {
  const [ours, theirs] = Object.keys(renderers).map((name) => meanTime(name, items))
  const ratio = ours / theirs
  console.log(
    `${items} items: renderXML ${ours.toFixed(0)} ms, renderToStaticMarkup ${theirs.toFixed(0)} ms, ` +
      `${ratio.toFixed(2)}x (at most ${MAX_RATIO}x)`,
  )
  return { ratio, perItem: ours / items }
})

const growth = results[1].perItem / results[0].perItem
console.log(`Time for an item, large feed against small: ${growth.toFixed(2)}x (at most ${MAX_GROWTH}x)`)
if (growth > MAX_GROWTH || results.some(({ ratio }) => ratio > MAX_RATIO)) {
  console.error('A target was missed.')
  process.exitCode = 1
}
