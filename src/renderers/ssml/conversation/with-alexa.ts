import { type Builder, entriesOf, field, mapParameters, textField } from './builder.js'

type OutputSpeech = { type: 'SSML'; ssml: string } | { type: 'PlainText'; text: string }

export interface AlexaPayload {
  version: '1.0'
  sessionAttributes?: Record<string, unknown>
  response: { outputSpeech?: OutputSpeech; shouldEndSession?: boolean }
}

function slotValue(slot: unknown): unknown {
  const list = field(slot, 'slotValue', 'values')
  if (Array.isArray(list)) return list.map((item) => field(item, 'value'))
  return field(slot, 'value') ?? field(slot, 'slotValue', 'value')
}

/** Alexa documents only a bare `<speak>`: no declaration before it, and no attributes. */
function outputSpeech(reply: string): OutputSpeech {
  const opening = /^\s*(<\?xml[^>]*>\s*)?<speak(\s[^>]*?)?(?=\/?>)/
  return opening.test(reply)
    ? { type: 'SSML', ssml: reply.replace(opening, '<speak') }
    : { type: 'PlainText', text: reply }
}

/** Requests to an Alexa custom skill. One with no intent has its type as the intent, such as `LaunchRequest`. */
export const withAlexa: Builder<AlexaPayload> = {
  target: 'alexa',
  canBuildConversation: (envelope) => !!textField(envelope, 'version') && !!textField(envelope, 'request', 'type'),
  buildConversation(envelope, map) {
    const request = field(envelope, 'request')
    const slots = entriesOf(field(request, 'intent', 'slots'))
      .map(([name, slot]): [string, unknown] => [name, slotValue(slot)])
      .filter(([, value]) => value !== undefined)
    const contexts = field(envelope, 'session', 'attributes', 'contexts')
    return {
      intent: textField(request, 'intent', 'name') ?? textField(request, 'type'),
      parameters: mapParameters(slots, map),
      user: field(envelope, 'context', 'System', 'user') ?? field(envelope, 'session', 'user'),
      sessionId: textField(envelope, 'session', 'sessionId'),
      locale: textField(request, 'locale'),
      response: { reply: '', contexts: Array.isArray(contexts) ? [...contexts] : [], endConversation: true },
    }
  },
  buildPayload({ originalRequest, response: { reply, contexts, endConversation } }) {
    // The session is over by then, and a skill may not speak.
    if (field(originalRequest, 'request', 'type') === 'SessionEndedRequest') return { version: '1.0', response: {} }
    // Alexa forgets any attribute that a response leaves out.
    const kept = entriesOf(field(originalRequest, 'session', 'attributes')).filter(([name]) => name !== 'contexts')
    return {
      version: '1.0',
      sessionAttributes: { ...Object.fromEntries(kept), ...(contexts.length > 0 && { contexts }) },
      response: { ...(reply && { outputSpeech: outputSpeech(reply) }), shouldEndSession: endConversation },
    }
  },
}
