/** @jsxRuntime automatic */
// Writes an RSS feed for each locale. Usage: npm run example:feed [-- folder]
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { I18nProvider, useI18n } from 'phrasetree'
import renderXML, { CDATA, XML, xmlElement } from 'phrasetree/xml'
import { catalogs } from '../shared/catalogs.js'
import { inbox, type Mail, owner, SITE, Summary } from '../shared/mail.js'

const AtomLink = xmlElement('atom:link')

const Item = ({ mail }: { mail: Mail }) => (
  <XML.item>
    <XML.title>
      <CDATA>
        <Summary mail={mail} />
      </CDATA>
    </XML.title>
    <XML.description>
      <CDATA html>
        <Summary mail={mail} />
      </CDATA>
    </XML.description>
    <XML.link>{`${SITE}/mail/${mail.id}`}</XML.link>
    <XML.guid isPermaLink={false}>mail-{mail.id}</XML.guid>
    <XML.pubDate>{mail.received.toUTCString()}</XML.pubDate>
  </XML.item>
)

function Feed() {
  const i18n = useI18n()
  return (
    <XML.rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom">
      <XML.channel>
        <XML.title>{i18n('app.title')}</XML.title>
        <XML.description>{i18n('feed.description', { name: owner })}</XML.description>
        <XML.link>{SITE}</XML.link>
        <XML.language>{i18n.locale}</XML.language>
        <AtomLink rel="self" type="application/rss+xml" href={`${SITE}/feed.${i18n.locale}.xml`} />
        {inbox.map((mail) => (
          <Item key={mail.id} mail={mail} />
        ))}
      </XML.channel>
    </XML.rss>
  )
}

const folder = process.argv[2] ?? 'out'
mkdirSync(folder, { recursive: true })
for (const locale of Object.keys(catalogs)) {
  const path = join(folder, `feed.${locale}.xml`)
  const feed = (
    <I18nProvider locale={locale} catalogs={catalogs} timeZone="UTC">
      <Feed />
    </I18nProvider>
  )
  writeFileSync(path, renderXML(feed, { declaration: true }))
  console.log(path)
}
