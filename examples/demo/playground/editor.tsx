import type { I18nError } from 'phrasetree'

// Production builds leave the long explanations out of `error.message`.
const causes: Record<string, string> = {
  'missing-value': 'No value is given for',
  'invalid-value': 'This format cannot take the value of',
  'unused-value': 'The message does not use the value',
  'unknown-tag': 'Nothing fills the tag',
  'unsafe-attribute': 'This attribute was dropped:',
}

/** A syntax error has an offset. Any other names a value, tag or attribute, which is looked for in the text. */
function spanOf({ offset, detail }: I18nError, message: string): [start: number, end: number] | undefined {
  if (offset !== undefined)
    return [offset, offset + (/^<\/?[^\s<>]*>?|^[\p{L}\d]+/u.exec(message.slice(offset))?.[0].length ?? 1)]
  const name = detail.replace(/: .*/s, '')
  const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  const found = new RegExp(`(?<=[{(<]\\s*)${literal}(?![\\p{L}\\d])|\\b${literal}(?=\\s*=)`, 'u').exec(message)
  return found ? [found.index, found.index + name.length] : undefined
}

function Underlined({ message, errors }: { message: string; errors: I18nError[] }) {
  const spans = errors.map((error) => spanOf(error, message)).filter((span) => span !== undefined)
  // The extra space carries an error at the very end, and gives a last empty line its height.
  const text = `${message} `
  const parts = []
  let shown = 0
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    if (start < shown) continue
    parts.push(text.slice(shown, start), <mark key={start}>{text.slice(start, end)}</mark>)
    shown = end
  }
  return <pre aria-hidden>{[...parts, text.slice(shown)]}</pre>
}

export function Editor({
  message,
  errors,
  onChange,
}: {
  message: string
  errors: I18nError[]
  onChange(message: string): void
}) {
  return (
    <>
      <label htmlFor="message">Message</label>
      <div className="editor">
        <Underlined message={message} errors={errors} />
        <textarea
          id="message"
          value={message}
          spellCheck={false}
          aria-invalid={errors.length > 0}
          aria-describedby="problems"
          onChange={(event) => onChange(event.target.value)}
        />
      </div>
      <div id="problems" role="alert">
        <ul className="problems">
          {errors.map(({ code, detail }) => (
            <li key={code + detail}>
              <b>{code}</b>: {causes[code]} {detail}
            </li>
          ))}
        </ul>
      </div>
    </>
  )
}
