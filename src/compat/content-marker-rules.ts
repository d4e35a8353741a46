import { createElement, type ReactNode } from 'react'

export type TagFunction = (input: string) => ReactNode

export interface Parser {
  rule: string | RegExp
  tag: TagFunction
  /** The group to mark; 0 is the whole match. Default: the last group that is not empty. */
  matchIndex?: number
}

/** `name` and `title` are the package's own, since style sheets select by them. */
const visible = (name: string, title: string, rule: string | RegExp): Parser => ({
  rule,
  tag: (text) => createElement('mark', { 'data-mark': name, title }, text),
})

/** Shows `symbol` for white space. A line break stays after its symbol. */
const invisible = (name: string, title: string, rule: string | RegExp, symbol: string): Parser => ({
  rule,
  tag: (text) =>
    createElement(
      'mark',
      { 'data-mark': name, 'data-match': text, title },
      createElement('span', { 'aria-hidden': true }, symbol),
      text === '\n' ? text : null,
    ),
})

const URL_PATH = String.raw`[\w!#$%&()*+,./:;=?@~-]`
const HOST = String.raw`(?:(?:https?|ftp|file|irc|news|nntp)://|(?:www|ftp)[a-z\d-]*\.)[a-z\d-]+(?:\.[a-z\d-]+)*`
const IP_ADDRESS = String.raw`\d{1,3}(?:\.\d{1,3}){3}`
const FIELD = String.raw`[\w !$%+,.:<=>[\]-]*`

const escapes = (): Parser[] => [
  visible('newlineEscape', 'Escaped newline', '\\n'),
  invisible('newlineCharacter', 'Newline character', '\n', '¶'),
  invisible('tabCharacter', 'Tab character', '\t', '→'),
  visible('escapeSequence', 'Escape sequence', '\\'),
]

const outerSpaces = (): Parser[] => [
  visible('leadingSpace', 'Leading space', /^ +/),
  visible('unusualSpace', 'Unusual space', /[\t\n\r]( +)| {2,}| $/),
]

const innerSpaces = (): Parser[] => [
  visible('nonBreakingSpace', 'Non-breaking space', '\u00a0'),
  visible('narrowNonBreakingSpace', 'Narrow non-breaking space', '\u202f'),
  visible('thinSpace', 'Thin space', '\u2009'),
  invisible('multipleSpaces', 'Multiple spaces', / {2,}/, ' · '),
]

const fluentExpressions = (): Parser[] => [
  visible('fluentString', 'Fluent string expression', /\{ ?"[^}]*" ?\}/),
  visible('fluentParametrizedTerm', 'Fluent parametrized term', /\{ ?-[^:}]*:[^}]*\}/),
  visible('fluentTerm', 'Fluent term', /\{ ?-[^}]*\}/),
  visible('fluentFunction', 'Fluent function', /\{ ?[A-Z\d_-][^}]*\}/),
]

// Each rule comes before those that would take a part of its match.
const placeables = (): Parser[] => [
  visible('xmlTag', 'XML tag', /<[\w.:]+(?:\s+[\w.:-]+=(?:"[^"]*"|'[^']*'))*\s*\/?>|<\/[\w.:]+>/),
  visible('altAttribute', "'alt' attribute inside XML tag", /alt="[^"\n]*"/i),
  visible('xmlEntity', 'XML entity', /&(?:[a-z][a-z\d.-]*|#\d+|#x[\da-f]+);/i),
  visible(
    'pythonFormatNamedString',
    'Python format string',
    new RegExp(String.raw`%\(${FIELD}\)[\d#+]?[\d.+]?[cdefgosx%]`, 'i'),
  ),
  visible('pythonFormatString', 'Python format string', new RegExp(String.raw`\{{1,2}${FIELD}\}{1,2}`)),
  visible(
    'pythonFormattingVariable',
    'Python string formatting variable',
    /%%|%(?:\([^)]+\))?[#+-]?(?:\*|\d*)(?:\.(?:\*|\d+))?[hlL]?[cdeEfFgGiorsuxX]/,
  ),
  visible(
    'javaFormattingVariable',
    'Java Message formatting variable',
    /\{\d+(?:,\s*(?:number|date|time|choice)(?:,(?:[^{}]|\{[^{}]*\})*)?)?\}/,
  ),
  visible(
    'stringFormattingVariable',
    'String formatting variable',
    /%(?:\d+\$)?[#'+I-]?(?:\*|\d*)(?:\.\d+)?[hlI]?[cCdeEfgGinopsSuxX]/,
  ),
  visible('jsonPlaceholder', 'JSON placeholder', /\$[A-Z\d_]+\$/),
  visible('nsisVariable', 'NSIS variable', /(?:^|\s)(\$[a-z]\w*)/i),
  visible('qtFormatting', 'Qt string formatting variable', /%L?[1-9]\d?(?!\d)/),
  visible(
    'uriPattern',
    'URI',
    new RegExp(String.raw`(?:${HOST}|${IP_ADDRESS})(?::\d{1,5})?(?:/${URL_PATH}*)?(?![^\s"'),>\]}])`, 'i'),
  ),
  visible('filePattern', 'File location', new RegExp(String.raw`(?:^|\s)([.~]?/(?:${URL_PATH}|\\){3,})`)),
  visible('emailPattern', 'Email', /(?:mailto:)?[a-z\d][\w%.-]{0,63}@(?:[a-z\d-]+\.)+[a-z]{2,}/i),
  visible('shortCapitalNumberString', 'Short capital letter and number string', /\b[A-Z]\d|\d[A-Z]\b/),
  visible('camelCaseString', 'Camel case string', /\b(?=[A-Z]*[a-z]+[A-Z]|[A-Z]{2,}[a-z])[A-Za-z\d]+\b/),
  visible('optionPattern', 'Command line option', /\B-(?:[A-Za-z]|-[a-z-]+)\b/),
  visible('punctuation', 'Punctuation', /[£¥€©®™°℃℉±×÷−√∞∆Σπθ′″«»‘’‚‛“”„‟ʼ–—…]+/),
  visible('numberString', 'Number', /[+-]?\d+(?:[,.\u00a0]\d+)*\b/),
]

/** Rules that mark what a translator should leave as it is: placeholders, markup, addresses and odd spaces. */
export const getRules = (options?: { fluent?: boolean; leadingSpaces?: boolean }): Parser[] => [
  ...escapes(),
  ...(options?.leadingSpaces ? outerSpaces() : []),
  ...innerSpaces(),
  ...(options?.fluent ? fluentExpressions() : []),
  ...placeables(),
]
