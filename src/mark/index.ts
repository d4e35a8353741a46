export { Mark, type MarkMatch, type MarkProps, type MarkRule, mark } from './mark.js'
