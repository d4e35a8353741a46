import { ATTRIBUTES, ELEMENTS } from './vocabulary.js'

export interface SpeechOptions {
  readonly tags: Readonly<Record<string, string>>
  readonly attributes: readonly string[]
  readonly isolate: 'never'
}

/**
 * Provider options for speech: `<I18nProvider {...speech}>`. A page's tags need no entry: they are turned into speech
 * as the document is written, so that those a call supplies are too.
 */
export const speech: SpeechOptions = {
  tags: /* @__PURE__ */ Object.fromEntries(/* @__PURE__ */ ELEMENTS.map((name) => [name, name])),
  attributes: ATTRIBUTES,
  isolate: 'never',
}
