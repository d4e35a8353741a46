import Link from 'next/link'
import { format, I18n } from 'phrasetree'
import { Unread } from '../../components/unread'
import { type LocaleProps, setUpI18n } from '../../i18n'

/** Static, and server-only: the browser gets its HTML, and no catalog. */
export default async function Page(props: LocaleProps) {
  const { locale } = await setUpI18n(props)
  return (
    <main>
      <I18n k="inbox.greeting" args={{ name: 'Ann' }} as="h1" />
      <Unread count={3} />
      <p lang="en">
        {format('See the <link>dynamic page</link>.', { link: <Link href={`/${locale}/live`} prefetch={false} /> })}
      </p>
    </main>
  )
}
