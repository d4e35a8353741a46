import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { pageContestants } from '../contestants/pages.jsx'
import { checkEqual, interleave } from '../lib/race.js'

/** Mounts the page in English and switches it to German. Layout is the same for all, and is left out. */
function visit({ activate, provide, rows }) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  const page = rows()
  const show = (locale) => {
    const start = performance.now()
    flushSync(() => {
      activate?.(locale)
      root.render(provide(locale, page))
    })
    return { time: (performance.now() - start) * 1e6, html: container.innerHTML }
  }
  const result = { mount: show('en'), switch: show('de') }
  root.unmount()
  container.remove()
  return result
}

globalThis.measure = (step) => {
  const contestants = Object.entries(pageContestants())
  const each = (map) => Object.fromEntries(contestants.map(([name, page]) => [name, map(page)]))
  checkEqual(each((page) => visit(page)[step].html))
  return interleave(
    each((page) => () => visit(page)[step].time),
    31,
  )
}
