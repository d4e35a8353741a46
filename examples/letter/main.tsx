/** @jsxRuntime automatic */
// Writes a Word letter for each locale. Usage: npm run example:letter [-- folder]
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { I18n, I18nProvider, useFormatter, useI18n } from 'phrasetree'
import { Document, render, Text } from 'phrasetree/docx'
import { catalogs } from '../shared/catalogs.js'
import { inbox, owner, SITE, Summary } from '../shared/mail.js'

function Folders() {
  const i18n = useI18n()
  const formatter = useFormatter()
  return (
    <table>
      <thead>
        <tr>
          <th>{i18n('letter.folder')}</th>
          <th align="right">{i18n('letter.messages')}</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>{i18n('app.title')}</td>
          <td align="right">{formatter.number(inbox.length)}</td>
        </tr>
        <tr>
          <td>{i18n('letter.archive')}</td>
          <td align="right">{formatter.number(1284)}</td>
        </tr>
      </tbody>
    </table>
  )
}

function Letter() {
  const i18n = useI18n()
  // biome-ignore lint/a11y/useAnchorContent: the message gives the link its text
  const terms = <a href="/terms" />
  return (
    <Document title={i18n('letter.title')} baseUrl={SITE}>
      <h1>{i18n('letter.title')}</h1>
      <Text>
        <I18n k="inbox.greeting" args={{ name: owner }} />
      </Text>
      <Text>
        <I18n k="inbox.unread" args={{ count: inbox.length }} />
      </Text>
      <ol>
        {inbox.map((mail) => (
          <li key={mail.id}>
            <Summary mail={mail} />
          </li>
        ))}
      </ol>
      <Folders />
      <Text>
        <I18n k="letter.closing" args={{ team: 'Example Mail' }} />
      </Text>
      <Text>
        <small>
          <I18n k="legal.terms" tags={{ link: terms }} />
        </small>
      </Text>
    </Document>
  )
}

const folder = process.argv[2] ?? 'out'
mkdirSync(folder, { recursive: true })
for (const locale of Object.keys(catalogs)) {
  const path = join(folder, `letter.${locale}.docx`)
  await render(
    <I18nProvider locale={locale} catalogs={catalogs} timeZone="UTC">
      <Letter />
    </I18nProvider>,
    path,
  )
  console.log(path)
}
