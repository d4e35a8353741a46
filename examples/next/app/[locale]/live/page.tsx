import { setTimeout } from 'node:timers/promises'
import { getRequestI18n, I18nProvider } from 'phrasetree'
import { Suspense } from 'react'
import { Counter } from '../../../components/counter'
import { Unread } from '../../../components/unread'
import { type LocaleProps, setUpI18n } from '../../../i18n'

async function Greeting({ name }: { name: string }) {
  // Stands for a database call, during which other requests are served.
  await setTimeout(Math.random() * 50)
  const i18n = getRequestI18n()
  return <h1>{i18n.rich('inbox.greeting', { name })}</h1>
}

/** Dynamic. `Unread` renders here on the server, and inside `Counter` in the browser. */
export default async function Page(props: LocaleProps & { searchParams: Promise<{ name?: string }> }) {
  const options = await setUpI18n(props)
  const { name = 'Ann' } = await props.searchParams
  return (
    <main>
      <Suspense>
        <Greeting name={name} />
      </Suspense>
      <section id="server">
        <Unread count={1} />
      </section>
      <I18nProvider {...options}>
        <Counter />
      </I18nProvider>
    </main>
  )
}
