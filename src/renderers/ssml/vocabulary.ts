/** The elements of SSML 1.1, with those that Alexa and Google add. */
export const ELEMENTS: readonly string[] = [
  ...['audio', 'break', 'desc', 'emphasis', 'lang', 'mark', 'p', 'phoneme', 'prosody', 's', 'say-as', 'sub'],
  ...['token', 'voice', 'w', 'par', 'seq', 'media', 'amazon:domain', 'amazon:effect', 'amazon:emotion', 'google:style'],
]

/** Elements that belong to the document, not to a sentence, so no message may use them. `bookmark` is Azure's. */
export const DOCUMENT_ELEMENTS: readonly string[] = ['speak', 'lexicon', 'lookup', 'meta', 'metadata', 'bookmark']

/** Their attributes, beyond `src` and `name`, which any message may set. */
export const ATTRIBUTES: readonly string[] = [
  ...['age', 'alias', 'alphabet', 'begin', 'clipBegin', 'clipEnd', 'contour', 'detail', 'duration', 'end', 'fadeInDur'],
  ...['fadeOutDur', 'format', 'gender', 'intensity', 'interpret-as', 'language', 'languages', 'level', 'onlangfailure'],
  ...['ordering', 'ph', 'phonation', 'pitch', 'range', 'rate', 'repeatCount', 'repeatDur', 'required', 'role'],
  ...['soundLevel', 'speed', 'strength', 'time', 'variant', 'volume', 'xml:id', 'xml:lang'],
]
