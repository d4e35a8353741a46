// The aliases that leave a peer's parser out. next-intl's plugin sets the first for its experimental `precompile`.
export const USE_INTL_ALIAS = { 'use-intl/format-message': 'use-intl/format-message/format-only' }
export const REACT_INTL_ALIAS = {
  '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js',
}
