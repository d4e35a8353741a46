import { renderSSML, speech } from 'phrasetree/ssml'
import { useEffect, useState } from 'react'
import { type Input, Message } from './evaluate'

export function Ssml({ input }: { input: Input }) {
  const [ssml, setSsml] = useState('')
  useEffect(() => {
    let isCurrent = true
    renderSSML(<Message input={input} extra={speech} />, { locale: input.locale })
      .catch((error: Error) => error.message)
      .then((text) => isCurrent && setSsml(text))
    return () => {
      isCurrent = false
    }
  }, [input])
  return <pre id="ssml">{ssml}</pre>
}

async function downloadWord(input: Input) {
  // The docx package is large, so it waits for the click.
  const { Document, renderDocx, Text } = await import('phrasetree/docx')
  const bytes = await renderDocx(
    <Document lang={input.locale} baseUrl={location.origin}>
      <Text>
        <Message input={input} />
      </Text>
    </Document>,
  )
  const href = URL.createObjectURL(new Blob([bytes as BlobPart]))
  Object.assign(document.createElement('a'), { href, download: 'message.docx' }).click()
  URL.revokeObjectURL(href)
}

export function WordButton({ input }: { input: Input }) {
  const [problem, setProblem] = useState('')
  const download = () =>
    downloadWord(input).then(
      () => setProblem(''),
      (error: Error) => setProblem(error.message),
    )
  return (
    <div className="download">
      <button type="button" onClick={download}>
        Download as Word
      </button>{' '}
      <span role="alert">{problem}</span>
    </div>
  )
}
