/** @jsxRuntime automatic */
import { I18n, I18nProvider } from 'phrasetree'
import { matchLocale } from 'phrasetree/core'
import { Break, type Conversation, renderSSML, Sentence, speech } from 'phrasetree/ssml'
import { catalogs } from '../shared/catalogs.js'
import { inbox, owner, Summary } from '../shared/mail.js'

const GOODBYES = ['Goodbye', 'AMAZON.StopIntent', 'AMAZON.CancelIntent']

function Reply({ conversation: { intent = '', parameters } }: { conversation: Conversation }) {
  if (GOODBYES.includes(intent)) return <I18n k="voice.goodbye" />
  if (intent === 'Unread') return <I18n k="inbox.unread" args={{ count: inbox.length }} />
  if (intent === 'Latest') {
    return inbox.map((mail) => (
      <Sentence key={mail.id}>
        <Summary mail={mail} />
      </Sentence>
    ))
  }
  return (
    <>
      <I18n k="inbox.greeting" args={{ name: typeof parameters.name === 'string' ? parameters.name : owner }} />
      <Break time="300ms" />
      <I18n k="voice.help" />
    </>
  )
}

/** The JSON that answers a request, in the request's language if there is a catalog for it. */
export async function answer(conversation: Conversation): Promise<unknown> {
  const locale = matchLocale([conversation.locale], Object.keys(catalogs), 'en')
  const ssml = await renderSSML(
    <I18nProvider {...speech} locale={locale} catalogs={catalogs} timeZone="UTC">
      <Reply conversation={conversation} />
    </I18nProvider>,
    { locale },
  )
  conversation.response.endConversation = GOODBYES.includes(conversation.intent ?? '')
  return conversation.buildPayload(ssml)
}
