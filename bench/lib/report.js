export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  console.log([`\n### ${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'))
}

export function showTime(nanoseconds) {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e4 ? ['µs', 1e3] : ['ns', 1]
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`
}

/** Prints each contestant's median, and how many times as long as `phrasetree` it took. */
export function printRace(title, medians) {
  const rows = Object.entries(medians).map(([name, time]) => [
    name,
    showTime(time),
    (time / medians.phrasetree).toFixed(2),
  ])
  printTable(title, ['Library', 'Median', 'Time / phrasetree'], rows)
}
