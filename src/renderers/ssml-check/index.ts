export { check, verifyAndFix } from './check.js'
export type { CheckOptions, FixResult, Platform, SsmlError } from './types.js'
