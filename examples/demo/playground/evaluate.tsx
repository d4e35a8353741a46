import { createI18n, I18n, type I18nError, type I18nOptions, I18nProvider } from 'phrasetree'
import { createHtmlI18n, type Syntax } from 'phrasetree/core'

export interface Input {
  message: string
  values: object
  locale: string
  syntax: Syntax
}

// The message is typed at run time, so its key is in no catalog.
const KEY = 'playground'

function treeOf({ message, syntax }: Input): string {
  try {
    return `[\n${syntax
      .parse(message)
      .map((node) => `  ${JSON.stringify(node)}`)
      .join(',\n')}\n]`
  } catch {
    return 'The message does not parse.'
  }
}

const optionsOf = ({ message, locale }: Input) => ({
  locale,
  messages: { [KEY]: message },
  keepEmpty: true,
  onError() {},
})

/** The message as a component, for the page, speech and Word alike. */
export function Message({ input, extra }: { input: Input; extra?: I18nOptions }) {
  return (
    <I18nProvider {...optionsOf(input)} {...extra} syntax={input.syntax}>
      <I18n k={KEY} args={input.values} />
    </I18nProvider>
  )
}

export function evaluate(input: Input) {
  const { syntax, values } = input
  const errors = new Map<string, I18nError>()
  const i18n = createI18n({
    ...optionsOf(input),
    syntax,
    onError: (error) => errors.set(error.code + error.detail, error),
  })
  return {
    dir: i18n.dir,
    text: i18n(KEY, undefined, values) as string,
    html: createHtmlI18n({ ...optionsOf(input), syntax })(KEY, undefined, values),
    tree: treeOf(input),
    errors: [...errors.values()],
  }
}
