import { words } from '../ssml/vocabulary.js'
import {
  audioSource,
  breakStrength,
  commonTags,
  duration,
  either,
  formatFor,
  hasLocale,
  matching,
  oneOf,
  PITCHES,
  type PlatformRules,
  pitchPercent,
  quantity,
  RATES,
  ratePercent,
  SAY_AS,
  type ValueRule,
  VOLUMES,
  volumeDecibels,
} from './rules.js'

// Unconfirmed: these rules rest on ssml-check-core and second-hand copies of Alexa's reference. See docs/ssml-check.md.

/** In the order that a repair prefers. */
const domainLocales = Object.entries({
  news: words('en-US en-AU es-US'),
  music: words('en-US en-CA en-GB de-DE'),
  conversational: words('en-US it-IT ja-JP'),
  'long-form': words('en-US'),
  fun: words('ja-JP'),
})

const domainName: ValueRule = (value, { locale }) => {
  const names = domainLocales.filter(([, locales]) => hasLocale(locales, locale)).map(([name]) => name)
  return names.includes(value) ? value : names[0]
}

const VOICES = `
  Ivy Joanna Joey Justin Kendra Kimberly Matthew Salli Nicole Russell Amy Brian Emma Aditi Raveena Geraint
  Hans Marlene Vicki Conchita Enrique Lucia Mia Lupe Miguel Penelope Carla Giorgio Bianca Mizuki Takumi
  Celine Lea Mathieu Chantal Camila Ricardo Vitoria`
const LANGUAGES = 'de-DE en-AU en-CA en-GB en-IN en-US es-ES es-MX es-US fr-CA fr-FR hi-IN it-IT ja-JP pt-BR'

// The breath tags, and every effect but whispering, appear to be Amazon Polly's alone.
const breath = {
  duration: oneOf('default x-short short medium long x-long', 'medium'),
  volume: oneOf('default x-soft soft medium loud x-loud', 'medium'),
}

export const amazon: PlatformRules = {
  label: 'Alexa',
  audio: {
    formats: ['MP3'],
    sampleRates: [16_000, 22_050, 24_000],
    kilobits: [48, 48],
    maxSeconds: 240,
    maxBytes: Infinity,
    maxClips: 5,
    maxTotalSeconds: 240,
    hasSoundbank: true,
  },
  tags: {
    ...commonTags,
    audio: { attributes: { src: audioSource }, requires: [{ anyOf: ['src'] }], isSilent: true },
    break: { attributes: { strength: breakStrength, time: duration({ maxSeconds: 10, fallback: '10s' }) } },
    emphasis: { attributes: { level: oneOf('strong moderate reduced', 'moderate') } },
    lang: {
      attributes: { 'xml:lang': oneOf(LANGUAGES, 'en-US') },
      requires: [{ anyOf: ['xml:lang'], fallback: 'en-US' }],
    },
    prosody: {
      attributes: {
        rate: either(oneOf(RATES), ratePercent),
        pitch: either(oneOf(PITCHES), pitchPercent),
        volume: either(oneOf(VOLUMES), volumeDecibels),
        'amazon:max-duration': duration({ fallback: '2s' }),
      },
    },
    'say-as': {
      attributes: {
        'interpret-as': oneOf(`${SAY_AS} number digits address interjection`, 'cardinal'),
        format: formatFor(new Map([['date', oneOf('mdy dmy ymd md dm ym my d m y', 'mdy')]])),
      },
      requires: [{ anyOf: ['interpret-as'] }],
    },
    voice: { attributes: { name: oneOf(VOICES, 'Ivy') } },
    w: { attributes: { role: matching(/^amazon:(VB|VBD|NN|DT|IN|JJ|SENSE_1)$/, 'amazon:VB') } },
    'alexa:name': {
      attributes: { type: oneOf('first', 'first'), personId: matching(/^amzn1\.ask\.person\./) },
      requires: [
        { anyOf: ['type'], fallback: 'first', reportAs: 'missing type' },
        { anyOf: ['personId'], reportAs: 'missing personId' },
      ],
    },
    'amazon:auto-breaths': {
      attributes: { ...breath, frequency: oneOf('default x-low low medium high x-high', 'medium') },
    },
    'amazon:breath': { attributes: breath },
    'amazon:domain': {
      attributes: { name: domainName },
      requires: [{ anyOf: ['name'], fallback: 'news' }],
      locales: domainLocales.flatMap(([, locales]) => locales),
    },
    'amazon:effect': {
      attributes: {
        name: oneOf('whispered drc', 'whispered'),
        phonation: oneOf('soft', 'soft'),
        'vocal-tract-length': either(
          matching(/^\d+%$/),
          quantity({ unit: '%', sign: 'required', min: -50, max: 100, fallback: 100 }),
        ),
      },
      requires: [{ anyOf: ['name', 'phonation', 'vocal-tract-length'], fallback: 'whispered' }],
    },
    'amazon:emotion': {
      attributes: { name: oneOf('excited disappointed', 'excited'), intensity: oneOf('low medium high', 'medium') },
      requires: [
        { anyOf: ['name'], fallback: 'excited' },
        { anyOf: ['intensity'], fallback: 'medium' },
      ],
      locales: words('en-US en-GB ja-JP'),
    },
  },
}
