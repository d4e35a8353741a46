// Bundles what an app imports, as its bundler would, and fails when one of our budgets is exceeded.
import { gzipSync } from 'node:zlib'
import { bundle } from './lib/bundle.js'
import { printTable } from './lib/report.js'

const ours = (entry) => `export { I18n, I18nProvider, useI18n } from '${entry}'`
const lingui = `export { I18nProvider, Trans, useLingui } from '@lingui/react'; export { setupI18n } from '@lingui/core'`

const imports = [
  ['phrasetree', ours('phrasetree'), 8000],
  ['phrasetree/compiled', ours('phrasetree/compiled'), 3300],
  ['Lingui, precompiled', lingui],
  ['Lingui, with its parser', `${lingui}; export { compileMessage } from '@lingui/message-utils/compileMessage'`],
  ['use-intl', `export { IntlProvider, useTranslations } from 'use-intl'`],
  ['react-intl', `export { FormattedMessage, IntlProvider, useIntl } from 'react-intl'`],
  [
    'react-i18next',
    `export { I18nextProvider, Trans, useTranslation } from 'react-i18next'; export { createInstance } from 'i18next'`,
  ],
]

const rows = imports.map(([name, contents, budget]) => {
  const code = bundle({ contents, external: ['react', 'react-redux'], minify: true })
  const bytes = gzipSync(code, { level: 9 }).length
  if (bytes > budget) process.exitCode = 1
  return [name, bytes, budget ? `${budget}${bytes > budget ? ' EXCEEDED' : ''}` : '']
})
printTable('Size, minified and gzipped', ['Import', 'Bytes', 'Budget'], rows)
