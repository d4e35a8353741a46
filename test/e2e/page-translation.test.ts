import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bundle } from '../../bench/lib/bundle.js'
import { launchBrowser } from '../support/browser.js'

const script = bundle({
  format: 'iife',
  contents: `
    import { I18n, I18nProvider } from 'phrasetree'
    import { createElement as h } from 'react'
    import { flushSync } from 'react-dom'
    import { createRoot } from 'react-dom/client'

    const catalogs = {
      en: {
        mail: '{n, plural, =0 {No <b>new</b> mail} other {<b>#</b>}}',
        nested: '<p>{n, plural, =0 {No <b>new</b> mail} other {<b>#</b>}}</p>',
        bold: '{n, plural, =0 {Same <i>text</i>} other {<b>Same </b><i>text</i>}}',
        count: '<b>Mail:</b> {n}',
        other: '<i>Bye</i>',
      },
      de: { mail: '<b>Keine</b>' },
    }
    const errors = []
    const root = createRoot(document.body.appendChild(document.createElement('main')), { onUncaughtError: (error) => errors.push(error.message) })

    window.show = ({ locale = 'en', k = 'mail', n = 0, as }) => {
      flushSync(() => root.render(h(I18nProvider, { locale, catalogs }, h('div', null, h(I18n, { k, args: { n }, as }), h('hr')))))
      return { text: document.body.textContent, errors }
    }

    // What Chrome's translation does: each text node is replaced by a new one inside two <font> elements.
    window.translate = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
      const texts = []
      while (walker.nextNode()) texts.push(walker.currentNode)
      for (const text of texts) {
        const font = document.createElement('font')
        font.appendChild(document.createElement('font')).textContent = text.data.toUpperCase()
        text.replaceWith(font)
      }
    }`,
})

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function changeAfterTranslation(before, after, as) {
  const page = await browser.newPage()
  await page.addScriptTag({ content: script })
  await page.evaluate((props) => [window.show(props), window.translate()], { ...before, as })
  return page.evaluate((props) => window.show(props), { ...before, ...after, as })
}

describe.each([
  ['branch', {}, { n: 2 }, '2'],
  ['branch inside a tag', { k: 'nested' }, { n: 2 }, '2'],
  ['markup alone', { k: 'bold' }, { n: 2 }, 'Same text'],
  ['message', {}, { k: 'other' }, 'Bye'],
  ['locale', {}, { locale: 'de' }, 'Keine'],
])('a change of %s on a translated page', (_, before, after, text) => {
  test('makes React throw', async () => {
    expect((await changeAfterTranslation(before, after)).errors[0]).toContain('removeChild')
  })

  test('survives under `as`', async () => {
    expect(await changeAfterTranslation(before, after, 'span')).toEqual({ text, errors: [] })
  })
})

test('under `as` a new value shows, and a re-render that changes nothing keeps the translation', async () => {
  expect((await changeAfterTranslation({ k: 'count' }, { n: 5 })).text).toBe('MAIL: 0')
  expect((await changeAfterTranslation({ k: 'count' }, { n: 5 }, 'span')).text).toBe('Mail: 5')
  expect((await changeAfterTranslation({ k: 'count' }, {}, 'span')).text).toBe('MAIL: 0')
})
