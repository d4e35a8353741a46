export interface Stretch {
  text: string
  rtl: boolean
}

/** The blocks that Unicode keeps for right-to-left scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

const markOf = (rtl: boolean): string => (rtl ? '\u200f' : '\u200e')

/** Whether the first letter of `text` runs against the direction `rtl`. */
export const opposes = (text: string, rtl: boolean): boolean => {
  const letter = /\p{L}/u.exec(text)?.[0]
  return !!letter && RIGHT_TO_LEFT.test(letter) !== rtl
}

/**
 * Cuts text where its direction changes, because Word takes the direction of a run from its properties. What stands
 * between two words of the other direction goes with them.
 */
function byScript(text: string, rtl: boolean): Stretch[] {
  const stretches: Stretch[] = []
  let start = 0
  let end = 0
  let isOpposed = false
  const cut = (at: number): void => {
    if (at > start) stretches.push({ text: text.slice(start, at), rtl: rtl !== isOpposed })
    start = at
    isOpposed = !isOpposed
  }
  for (const { 0: word, index } of text.matchAll(/\p{L}\p{M}*\d*/gu)) {
    if (opposes(word, rtl) !== isOpposed) cut(isOpposed ? end : index)
    end = index + word.length
  }
  if (isOpposed) cut(end)
  cut(text.length)
  return stretches
}

/**
 * The stretches of one direction in `text`. Word has no Unicode isolates, and draws them as boxes in many fonts, so
 * an isolated value is fenced with the older direction marks instead.
 */
export function stretchesOf(text: string, rtl: boolean): Stretch[] {
  return text.split(/\u2068([^\u2068\u2069]*)\u2069/).flatMap((part, index) => {
    const plain = part.replace(/[\u2066-\u2069]/g, '')
    if (index % 2 === 0 || !opposes(plain, rtl)) return byScript(plain, rtl)
    const [opening, closing] = fences(!rtl, rtl)
    return [...opening, ...byScript(plain, !rtl), ...closing]
  })
}

/** The marks that keep text of the direction `inner` from reordering what is around it, and the reverse. */
export function fences(inner: boolean, outer: boolean): [opening: Stretch[], closing: Stretch[]] {
  const inside = { text: markOf(inner), rtl: inner }
  const outside = { text: markOf(outer), rtl: outer }
  return [
    [outside, inside],
    [inside, outside],
  ]
}
