import { parse, type Syntax } from 'phrasetree/core'
import { braces, i18next, icu, sprintf, tokens } from 'phrasetree/syntax'

export const syntaxes: Record<string, { syntax: Syntax; sample: string }> = {
  phrasetree: {
    syntax: { parse },
    sample: 'Hi <b>{name}</b>, you have <a href="/inbox">{count, plural, one {# message} other {# messages}}</a>.',
  },
  icu: {
    syntax: icu,
    sample: "Hi <b>{name}</b>, it''s your {count, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} visit.",
  },
  i18next: { syntax: i18next, sample: 'Hi <b>{{name}}</b>, you have {{count, number}} messages.' },
  sprintf: { syntax: sprintf, sample: 'Hi <b>%(name)s</b>, you have %(count)d messages.' },
  tokens: { syntax: tokens(), sample: 'Hi {{b}}%(name)s{{/b}}, you have %(count)d messages.' },
  braces: { syntax: braces, sample: 'Hi {name}, you have {count} messages.' },
}
