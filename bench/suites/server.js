import { renderToStaticMarkup } from 'react-dom/server'
import { pageContestants } from '../contestants/pages.jsx'
import { race } from '../lib/race.js'
import { printRace } from '../lib/report.js'

const renders = Object.entries(pageContestants()).map(([name, { provide, rows }]) => [
  name,
  () => renderToStaticMarkup(provide('en', rows())),
])
printRace(
  'Server render of 1,000 messages with three tags',
  race(Object.fromEntries(renders), { checks: 20, rounds: 31, millisecondsPerRound: 60 }),
)
