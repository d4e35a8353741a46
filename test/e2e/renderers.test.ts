import { build } from 'esbuild'
import mammoth from 'mammoth'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.js'

const app = `
  import { FiberProvider } from 'its-fine'
  import { I18n, I18nProvider } from 'phrasetree'
  import { Document, renderDocx } from 'phrasetree/docx'
  import { renderSSML, speech } from 'phrasetree/ssml'
  import renderXML, { useContextBridge, XML } from 'phrasetree/xml'
  import { createRoot } from 'react-dom/client'

  const hello = <I18n k="hello" args={{ name: 'A&B' }} />
  function Export() {
    const Bridge = useContextBridge()
    const run = () => {
      window.results = Promise.all([
        renderXML(<Bridge><XML.title>{hello}</XML.title></Bridge>),
        renderSSML(<Bridge><I18nProvider {...speech}>{hello}</I18nProvider></Bridge>),
        renderDocx(<Bridge><Document>{hello}</Document></Bridge>).then((bytes) => [...bytes]),
      ])
    }
    return <button onClick={run}>{hello}</button>
  }
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <I18nProvider locale="de" messages={{ hello: 'Hallo, <b>{name}</b>!' }}>
      <FiberProvider><Export /></FiberProvider>
    </I18nProvider>,
  )`

test.each([false, true])('a page exports its message to XML, SSML and Word (production: %s)', async (minify) => {
  const stdin = { contents: app, loader: 'jsx', resolveDir: '.' } as const
  const { outputFiles } = await build({ stdin, bundle: true, jsx: 'automatic', minify, write: false })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, problems } = await openPage(browser, 'about:blank')
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.click('button')
  const [xml, ssml, bytes] = await page.evaluate<any>('window.results')
  expect(xml).toBe('<title>Hallo, <b>A&amp;B</b>!</title>')
  expect(ssml).toBe('<speak>Hallo, <emphasis>A&amp;B</emphasis>!</speak>')
  const { value } = await mammoth.convertToHtml({ buffer: Buffer.from(bytes) })
  expect(value).toBe('<p>Hallo, <strong>A&amp;B</strong>!</p>')
  expect(problems).toEqual([])
})
