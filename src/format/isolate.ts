const STARTS_RIGHT_TO_LEFT =
  /^\P{L}*[\u0590-\u08ff\u200f\u202e\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

/** Wraps text whose first letter runs against the sentence, so that it cannot reorder the words around it. */
export const isolate = (text: string, rtl: boolean): string =>
  STARTS_RIGHT_TO_LEFT.test(text) !== rtl && /\p{L}/u.test(text) ? `\u2068${text}\u2069` : text
