// A voice endpoint on loopback, for raw and Alexa requests. Usage: [PORT=8888] npm run example:voice
// A skill that Alexa really calls must also verify each request's signature.
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Conversation, withAlexa } from 'phrasetree/ssml'
import { answer } from './answer.js'

const MAX_BODY_BYTES = 100_000

// biome-ignore lint/correctness/useHookAtTopLevel: not a hook, despite its name
Conversation.useBuilder(withAlexa, { parameters: { FirstName: 'name' } })

async function respond(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  if (request.method !== 'POST') return [405, { error: 'Send JSON by POST.' }]
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (size > MAX_BODY_BYTES) return [413, { error: `A request may have ${MAX_BODY_BYTES} bytes.` }]
  let conversation: Conversation
  try {
    conversation = new Conversation(JSON.parse(Buffer.concat(chunks).toString()))
  } catch (error) {
    return [400, { error: (error as Error).message }]
  }
  return [200, await answer(conversation)]
}

const server = createServer(async (request, response) => {
  const [status, body] = await respond(request).catch((error): [number, unknown] => {
    console.error(error)
    return [500, { error: 'The reply could not be made.' }]
  })
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' }).end(JSON.stringify(body))
})

server.listen(Number(process.env.PORT ?? 8888), '127.0.0.1', () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  console.log(
    `Listening. The intents are Unread, Latest and Goodbye:\n  curl ${url} -d '{"intent":"Latest","locale":"de-DE"}'`,
  )
})
