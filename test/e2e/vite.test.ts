import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/app.js'
import { launchBrowser, openPage } from '../support/browser.js'
import { build, makeViteApp, PARSER_SIGN, serve } from '../support/vite.js'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const en = { title: 'Inbox', unread: '{n, plural, one {<b>#</b> message} other {<b>#</b> messages}}' }
const de = { title: 'Post', unread: '{n, plural, one {<b>#</b> Brief} other {<b>#</b> Briefe}}' }

// The catalogs lie outside Vite's root. One is imported by a module that React Refresh cannot update.
const files = {
  'locales/en.json': en,
  'locales/de.json': de,
  'page/index.html':
    '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>',
  'page/main.jsx': `
    import { configureStore } from '@reduxjs/toolkit'
    import { addMessages, changeLocale, I18nProvider, i18nReducer, selectI18n } from 'phrasetree'
    import { StrictMode } from 'react'
    import { createRoot } from 'react-dom/client'
    import { Provider } from 'react-redux'
    import en from '../locales/en.json'
    import { App } from './app.jsx'
    const store = configureStore({ reducer: { i18n: i18nReducer } })
    store.dispatch(addMessages('en', en))
    // The store then holds a merged copy of the German catalog, not the module's object.
    store.dispatch(addMessages('de', { own: 'Eigen' }))
    const loaders = import.meta.glob('../locales/de.json')
    window.toGerman = () => changeLocale(store, 'de', loaders['../locales/de.json'])
    window.selectTitle = () => selectI18n(store.getState())('title')
    createRoot(document.getElementById('root')).render(
      <StrictMode><Provider store={store}><I18nProvider><App /></I18nProvider></Provider></StrictMode>,
    )`,
  'page/app.jsx': `
    import { format, I18n, Trans, useI18n } from 'phrasetree'
    import { memo, useMemo, useState } from 'react'
    const Title = memo(() => {
      const i18n = useI18n()
      return <h1>{useMemo(() => i18n('title'), [i18n])}</h1>
    })
    export function App() {
      const [n, setN] = useState(1)
      return <main>
        <Title />
        <button onClick={() => setN(n + 1)}><I18n k="unread" args={{ n }} /></button>
        <input />
        <p id="late"><I18n k="late" args={{ n }} tags={{ link: <a href="/t" /> }}>{'Late <link>{n, number, percent}</link>'}</I18n></p>
        <p><Trans k="trans">Hi <i>{{ n }}</i></Trans></p>
        <p>{format("It''s {0, selectordinal, one {#st} other {#th}} &hellip; {1}", n, <u>u</u>)}</p>
      </main>
    }`,
}

async function open(app) {
  const { url } = await serve(app, join(app, 'page'))
  const { page, problems } = await openPage(browser, url)
  const shows = (selector, text) => expect.poll(() => page.textContent(selector), { timeout: 20_000 }).toBe(text)
  return { page, problems, shows }
}

async function openWithState() {
  const app = makeViteApp(files)
  const opened = await open(app)
  await opened.page.click('button')
  await opened.page.fill('input', 'draft')
  const keepsState = async () => {
    expect(await opened.page.inputValue('input')).toBe('draft')
    expect(await opened.page.textContent('button')).toMatch(/^2 /)
  }
  return { ...opened, app, keepsState }
}

test('an edit shows without losing state, in a static catalog and in one that changeLocale stored', async () => {
  const { app, page, shows, keepsState, problems } = await openWithState()
  writeFiles(app, { 'locales/en.json': { ...en, title: 'Mail' } })
  await shows('h1', 'Mail')
  await page.evaluate('toGerman()')
  await shows('button', '2 Briefe')
  expect(await page.evaluate('selectTitle()')).toBe('Post')

  writeFiles(app, { 'locales/de.json': { title: 'Eingang', unread: '{n} neu', late: 'Spät {n}' } })
  await shows('h1', 'Eingang')
  await shows('button', '2 neu')
  await shows('#late', 'Spät 2')
  expect(await page.evaluate('selectTitle()')).toBe('Eingang')

  writeFiles(app, { 'locales/de.json': { unread: de.unread } })
  await shows('h1', 'Mail')
  await shows('button', '2 Briefe')
  await shows('#late', 'Late 200%')
  await keepsState()
  expect(problems.filter((text) => !text.includes('missing-message'))).toEqual([])
})

test('a broken message or file shows in the overlay with file and line, and mending it keeps the state', async () => {
  const { app, page, shows, keepsState } = await openWithState()
  const overlay = page.locator('vite-error-overlay')
  const overlaySays = (pattern) =>
    expect.poll(() => overlay.locator('.message-body').textContent(), { timeout: 20_000 }).toMatch(pattern)
  writeFiles(app, { 'locales/en.json': { title: 'Inbox', unread: '<img src=x> {n' } })
  await overlaySays(/locales\/en\.json:3:\d+: "unread": Expected "}"/)
  expect(await overlay.locator('.frame').textContent()).toContain('"unread": "<img src=x> {n"')

  writeFiles(app, { 'locales/en.json': '{\n\n\n  "title" }' })
  await overlaySays(/locales\/en\.json:4:\d+/)
  await shows('h1', 'Inbox')

  writeFiles(app, { 'locales/en.json': { ...en, title: 'Mended' } })
  await shows('h1', 'Mended')
  expect(await overlay.count()).toBe(0)
  await keepsState()
})

test('a page with no component runs again, and hears of a text that a build could not read', async () => {
  const app = makeViteApp({
    ...files,
    'page/main.jsx': `import { createI18n } from 'phrasetree/core'
      import en from '../locales/en.json'
      const fetched = JSON.parse('{ "hi": "Hi {0}" }')
      document.getElementById('root').textContent = createI18n({ messages: { ...en, ...fetched } })('title')
      createI18n({ messages: fetched })('hi', 1)`,
  })
  const { shows, problems } = await open(app)
  await shows('#root', 'Inbox')
  expect(problems).toEqual([expect.stringContaining('"Hi {0}" was not compiled')])
  writeFiles(app, { 'locales/en.json': { title: 'Mail' } })
  await shows('#root', 'Mail')
})

test('the build holds no parser and renders what development renders', async () => {
  const app = makeViteApp(files)
  const { code, status, output } = build(app, 'page', '--config', 'vite.config.js')
  expect(status, output).toBe(0)
  expect(code).not.toContain(PARSER_SIGN)
  expect(code).not.toContain('$phrasetree:')
  const server = await preview({
    root: app,
    configFile: false,
    build: { outDir: 'built' },
    preview: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())

  const tour = async ({ page }) => {
    await page.waitForSelector('main')
    const english = await page.innerHTML('main')
    await page.click('button')
    await page.evaluate('toGerman()')
    await page.waitForSelector('text=Briefe')
    return [english, await page.innerHTML('main')]
  }
  const built = await tour(await openPage(browser, server.resolvedUrls!.local[0]))
  expect(built).toEqual(await tour(await open(app)))
  expect(built[0]).toContain(`Late <a href="/t">100%</a></p><p>Hi <i>1</i></p><p>It's 1st … <u>u</u></p>`)
})
