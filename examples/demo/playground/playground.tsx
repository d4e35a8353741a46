import { useMemo, useState } from 'react'
import { Ssml, WordButton } from './documents'
import { Editor } from './editor'
import { evaluate, Message } from './evaluate'
import { syntaxes } from './syntaxes'

const locales = ['en', 'en-GB', 'de', 'fr', 'pl', 'ru', 'ar', 'he', 'hi', 'ja', 'zh-TW']

function readValues(json: string): { values: object; problem?: string } {
  try {
    const values = JSON.parse(json.trim() || '{}')
    return values && typeof values === 'object' ? { values } : { values: {}, problem: 'Give an object or an array.' }
  } catch (error) {
    return { values: {}, problem: (error as Error).message }
  }
}

export function Playground() {
  const [syntaxName, setSyntaxName] = useState('phrasetree')
  const [locale, setLocale] = useState('en')
  // One draft for each syntax, so that switching loses nothing.
  const [drafts, setDrafts] = useState<Record<string, string>>({})
  const [json, setJson] = useState('{ "name": "Ann <script>", "count": 1200 }')

  const { syntax, sample } = syntaxes[syntaxName]
  const message = drafts[syntaxName] ?? sample
  const { values, problem } = useMemo(() => readValues(json), [json])
  const input = useMemo(() => ({ message, values, locale, syntax }), [message, values, locale, syntax])
  const { dir, text, html, tree, errors } = useMemo(() => evaluate(input), [input])

  return (
    <>
      <header>
        <h1>phrasetree playground</h1>
        <a href="./">Inbox demo</a>
      </header>
      <main>
        <section className="card" aria-label="Input">
          <div className="choices">
            <div>
              <label htmlFor="syntax">Syntax</label>
              <select id="syntax" value={syntaxName} onChange={(event) => setSyntaxName(event.target.value)}>
                {Object.keys(syntaxes).map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </div>
            <div>
              <label htmlFor="locale">Locale</label>
              <select id="locale" value={locale} onChange={(event) => setLocale(event.target.value)}>
                {locales.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </div>
          </div>
          <Editor
            message={message}
            errors={errors}
            onChange={(draft) => setDrafts({ ...drafts, [syntaxName]: draft })}
          />
          <label htmlFor="values">Values, as JSON</label>
          <textarea
            id="values"
            rows={2}
            value={json}
            spellCheck={false}
            aria-invalid={!!problem}
            onChange={(event) => setJson(event.target.value)}
          />
          <div role="alert">{problem}</div>
          <h2>Tree</h2>
          <pre id="tree">{tree}</pre>
        </section>
        <section className="card" aria-label="Output">
          <h2>Rendered</h2>
          <div id="result" className="result" lang={locale} dir={dir}>
            <Message input={input} />
          </div>
          <h2>Text</h2>
          <pre id="text">{text}</pre>
          <h2>HTML</h2>
          <pre id="html">{html}</pre>
          <h2>SSML</h2>
          <Ssml input={input} />
          <WordButton input={input} />
        </section>
      </main>
    </>
  )
}
