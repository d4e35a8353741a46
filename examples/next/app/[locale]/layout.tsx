import { getRequestI18n } from 'phrasetree'
import type { ReactNode } from 'react'
import { type LocaleProps, locales, setUpI18n } from '../../i18n'

export const generateStaticParams = () => locales.map((locale) => ({ locale }))

export default async function Layout(props: LocaleProps & { children: ReactNode }) {
  await setUpI18n(props)
  const i18n = getRequestI18n()
  return (
    <html lang={i18n.locale} dir={i18n.dir}>
      <head>
        <title>{i18n('app.title')}</title>
        <link rel="icon" href="data:," />
      </head>
      <body>{props.children}</body>
    </html>
  )
}
