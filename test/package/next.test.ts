import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'
import { installApp, startServer } from './app.js'

const sentences = {
  en: ['Hello, ', 'unread message'],
  de: ['Hallo, ', 'ungelesene Nachricht'],
  ar: ['مرحبًا، ', 'غير مقروءة'],
}
let app, buildLog, server, browser

beforeAll(async () => {
  app = installApp('next', [inject('tarball')], resolve('examples/next'))
  buildLog = app.run('npm', 'run', 'build')
  const script = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0']
  server = await startServer(app, script, { TZ: 'Pacific/Auckland' })
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await server?.stop()
})

const get = async (path) => (await fetch(server.origin + path)).text()

test('builds a static and a dynamic page', () => {
  expect(buildLog).toMatch(/● \/(\[locale\]|de)\s/)
  expect(buildLog).toMatch(/ƒ \/\[locale\]\/live/)
})

test('one component hydrates cleanly in another time zone, and equals its server twin', async () => {
  const { page, problems } = await openPage(browser, `${server.origin}/de/live`, { timezoneId: 'America/Los_Angeles' })
  const expected = 'Sie haben 1 ungelesene Nachricht. Geprüft am 2. März 2026 um 00:30.'
  expect([await page.textContent('#server p'), await page.textContent('#client p')]).toEqual([expected, expected])
  await page.waitForLoadState('networkidle')
  await page.click('button')
  await expect.poll(() => page.textContent('#client p')).toContain('2 ungelesene Nachrichten')
  expect(await page.getAttribute('button', 'title')).toBe('2 + 1')
  expect(problems).toEqual([])
})

test('200 concurrent requests in mixed locales never mix', async () => {
  const locales = Array.from({ length: 200 }, (_, index) => Object.keys(sentences)[index % 3])
  const pages = await Promise.all(locales.map((locale, index) => get(`/${locale}/live?name=user${index}`)))
  pages.forEach((html, index) => {
    for (const [locale, texts] of Object.entries(sentences)) {
      expect(texts.map((text) => html.includes(text))).toEqual(texts.map(() => locale === locales[index]))
    }
    expect(html).toMatch(new RegExp(`<h1>${sentences[locales[index]][0]}<b>\u2068?user${index}\u2069?</b>`))
  })
})

test('a server-only page ships no catalog', async () => {
  const [serverOnly, withProvider] = [await get('/de'), await get('/de/live')]
  expect(serverOnly).toMatch(/<b>3<\/b> ungelesene Nachrichten.*<a href="\/de\/live">dynamic page<\/a>/)
  // Only the catalog holds the button's label on the first page.
  expect([serverOnly.includes('Eine mehr'), withProvider.includes('inbox.more')]).toEqual([false, true])
  const chunks = join(app.cwd, '.next/static')
  const scripts = readdirSync(chunks, { recursive: true }).filter((path) => path.endsWith('.js'))
  expect(scripts.length).toBeGreaterThan(0)
  expect(scripts.filter((path) => readFileSync(join(chunks, path), 'utf8').includes('Eine mehr'))).toEqual([])
})
