import { type Builder, entriesOf, field, mapParameters, textField } from './builder.js'

export interface AoGPayload {
  payload: {
    google: { expectUserResponse: boolean; richResponse: { items: { simpleResponse: { textToSpeech: string } }[] } }
  }
  outputContexts?: unknown[]
}

/** Dialogflow requests from Actions on Google, which closed in June 2023. */
export const withAoG: Builder<AoGPayload> = {
  target: 'aog',
  canBuildConversation: (request) => field(request, 'originalDetectIntentRequest', 'source') === 'google',
  buildConversation(request, map) {
    const query = field(request, 'queryResult')
    const user = field(request, 'originalDetectIntentRequest', 'payload', 'user')
    return {
      intent: textField(query, 'intent', 'displayName'),
      parameters: mapParameters(entriesOf(field(query, 'parameters')), map),
      user,
      queryText: textField(query, 'queryText'),
      sessionId: textField(request, 'session'),
      locale: textField(user, 'locale') ?? textField(query, 'languageCode'),
    }
  },
  buildPayload: ({ response: { reply, contexts, endConversation } }) => ({
    payload: {
      google: {
        expectUserResponse: !endConversation,
        richResponse: { items: [{ simpleResponse: { textToSpeech: reply } }] },
      },
    },
    ...(contexts.length > 0 && { outputContexts: contexts }),
  }),
}
