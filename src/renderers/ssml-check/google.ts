import {
  anything,
  audioSource,
  breakStrength,
  commonTags,
  duration,
  either,
  formatFor,
  matching,
  oneOf,
  PITCHES,
  type PlatformRules,
  pitchPercent,
  quantity,
  RATES,
  ratePercent,
  SAY_AS,
  type TagRule,
  VOLUMES,
  volumeDecibels,
} from './rules.js'

// From Cloud Text-to-Speech's SSML reference, except where a rule says "unconfirmed".

const ID = String.raw`[-_#\p{L}\p{Nd}]+`
const CLOCK = String.raw`\d+(\.\d+)?(h|min|s|ms)?\s*`
/** An offset, or an offset from the start or end of another `media`. */
const TIME = new RegExp(String.raw`^(\s*([+-]\s*)?|${ID}\.(begin|end)\s*[+-]\s*)${CLOCK}$`, 'u')

const language = matching(/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i, 'en-US')
const time = duration({ isUnitOptional: true })
const fade = duration({ isUnitOptional: true, fallback: '0s' })
const repeatCount = matching(/^\+?\d+(\.\d+)?$/, '1')
const decibels = { unit: 'dB', min: -40, max: 40, fallback: 0 }
const soundLevel = quantity({ ...decibels, sign: 'required' })
const timing = { begin: matching(TIME, '0'), end: matching(TIME) }
const container: TagRule = { attributes: timing, children: ['par', 'seq', 'media'] }

export const google: PlatformRules = {
  label: 'Google',
  audio: {
    formats: ['MP3', 'Ogg Opus'],
    sampleRates: [24_000],
    kilobits: [24, 96],
    maxSeconds: 240,
    maxBytes: 5_000_000,
    maxClips: Infinity,
    maxTotalSeconds: Infinity,
    hasSoundbank: false,
  },
  tags: {
    ...commonTags,
    audio: {
      attributes: {
        src: audioSource,
        clipBegin: time,
        clipEnd: time,
        speed: quantity({ unit: '%', sign: 'plus', min: 50, max: 200, fallback: 100 }),
        repeatCount,
        repeatDur: time,
        soundLevel,
      },
      requires: [{ anyOf: ['src'] }],
      isSilent: true,
    },
    break: {
      // Unconfirmed: the ten seconds, and a time with no unit.
      attributes: {
        strength: breakStrength,
        time: duration({ maxSeconds: 10, isUnitOptional: true, fallback: '10s' }),
      },
    },
    desc: { attributes: 'any', parent: 'audio', isSilent: true },
    emphasis: { attributes: { level: oneOf('strong moderate none reduced', 'moderate') } },
    lang: { attributes: { 'xml:lang': language }, requires: [{ anyOf: ['xml:lang'], fallback: 'en-US' }] },
    media: {
      attributes: {
        ...timing,
        'xml:id': matching(new RegExp(`^${ID}$`, 'u')),
        repeatCount,
        repeatDur: time,
        soundLevel: either(quantity({ ...decibels, sign: 'optional' }), soundLevel),
        fadeInDur: fade,
        fadeOutDur: fade,
      },
    },
    par: container,
    seq: container,
    prosody: {
      // Unconfirmed: the ranges of the percentages.
      attributes: {
        rate: either(oneOf(`${RATES} default`), ratePercent),
        pitch: either(
          oneOf(`${PITCHES} default`),
          matching(/^[+-]\d+(\.\d+)?st$/),
          quantity({ unit: '%', sign: 'none', min: 0, max: 50, fallback: 0 }),
          pitchPercent,
        ),
        volume: either(oneOf(`${VOLUMES} default`), volumeDecibels),
      },
    },
    'say-as': {
      attributes: {
        'interpret-as': oneOf(`${SAY_AS} bleep verbatim currency duration`, 'cardinal'),
        format: formatFor(
          new Map([
            ['date', matching(/^[ymd][ymd\s\p{P}]*$/u, 'mdy')],
            ['time', matching(/^([hmsZ\s\p{P}]|12|24)+$/u, 'hms12')],
            ['duration', matching(/^[hms][hms\s\p{P}]*$/u)],
          ]),
        ),
        detail: oneOf('1 2', '1'),
        language,
        'google:style': oneOf('zero-as-zero'),
      },
      requires: [{ anyOf: ['interpret-as'] }],
    },
    voice: {
      attributes: {
        // Only the form of a name, as the list of voices keeps growing.
        name: matching(/^[a-z]{2,3}-[A-Z]{2}(-[A-Z][A-Za-z\d]*){2,}$/, 'en-US-Standard-A'),
        gender: oneOf('male female neutral', 'neutral'),
        language,
        variant: anything,
        required: anything,
        ordering: anything,
      },
      requires: [{ anyOf: ['name', 'gender', 'language', 'variant'], fallback: 'en-US-Standard-A', reportAs: 'name' }],
    },
    'google:style': {
      attributes: { name: oneOf('apologetic calm empathetic firm lively') },
      requires: [{ anyOf: ['name'] }],
      locales: ['en-US'],
    },
  },
}
