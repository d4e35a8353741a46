const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** Throws unless every contestant's output is the same. */
export function checkEqual(outputs) {
  const [[firstName, expected], ...others] = Object.entries(outputs)
  for (const [name, output] of others) {
    if (output !== expected)
      throw new Error(`${name} gave ${output.slice(0, 300)}\n${firstName} gave ${expected.slice(0, 300)}`)
  }
}

/** Runs each `measure` once a round, starting one further each round, and gives the medians of what they return. */
export function interleave(measures, rounds) {
  const entries = Object.entries(measures).map(([name, measure]) => ({ name, measure, results: [] }))
  const warmUpRounds = 3
  for (let round = -warmUpRounds; round < rounds; round++) {
    entries.forEach((_, turn) => {
      const { measure, results } = entries[(turn + round + warmUpRounds) % entries.length]
      const result = measure()
      if (round >= 0) results.push(result)
    })
  }
  return Object.fromEntries(entries.map(({ name, results }) => [name, median(results)]))
}

let sink = 0

/** The median nanoseconds of `work(index)` for each contestant. An index never repeats for a contestant. */
export function race(contestants, { rounds = 21, checks = 200, millisecondsPerRound = 25 } = {}) {
  const entries = Object.entries(contestants)
  for (let index = 0; index < checks; index++) {
    checkEqual(Object.fromEntries(entries.map(([name, work]) => [name, `${work(index)}`])))
  }
  const timerFor = (work) => {
    let next = checks
    let calls = 2
    return () => {
      const start = performance.now()
      for (const end = next + calls; next < end; next++) sink += work(next).length
      const each = (performance.now() - start) / calls
      calls = Math.max(2, Math.min(calls * 100, Math.round(millisecondsPerRound / each)))
      return each * 1e6
    }
  }
  const medians = interleave(Object.fromEntries(entries.map(([name, work]) => [name, timerFor(work)])), rounds)
  if (Number.isNaN(sink)) throw new Error('A contestant gave a result with no length')
  return medians
}
