export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high)
}

/** The value that the given share of the values lies below. NaN if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort()
  const place = share * (sorted.length - 1)
  const below = sorted[Math.floor(place)]
  return place % 1 === 0 ? below : below + (sorted[Math.ceil(place)] - below) * (place % 1)
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5)
}

export function middleOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))
}

/** The median of the values within `reach` places of each, leaving out NaN. */
export function runningMedian(values: readonly number[], reach: number): number[] {
  const window: number[] = []
  const enter = (value: number | undefined): void => {
    if (value === undefined || Number.isNaN(value)) return
    let place = window.length
    for (; place > 0 && window[place - 1] > value; place--) window[place] = window[place - 1]
    window[place] = value
  }
  values.slice(0, reach).forEach(enter)
  return values.map((_, n) => {
    enter(values[n + reach])
    const leaving = n > reach ? window.indexOf(values[n - reach - 1]) : -1
    if (leaving >= 0) window.splice(leaving, 1)
    return (window[(window.length - 1) >> 1] + window[window.length >> 1]) / 2
  })
}

/** Each run of true flags, as its first and last index. */
export function runsOf(flags: readonly boolean[]): [first: number, last: number][] {
  const runs: [number, number][] = []
  flags.forEach((flag, n) => {
    if (flag && flags[n - 1]) runs[runs.length - 1][1] = n
    else if (flag) runs.push([n, n])
  })
  return runs
}

/** Solves a symmetric, positive definite system by elimination. Each row ends in its right-hand side, and is overwritten. */
export function solveLinear(rows: number[][]): number[] {
  const count = rows.length
  for (let pivot = 0; pivot < count; pivot++) {
    for (let row = 0; row < count; row++) {
      if (row === pivot) continue
      const factor = rows[row][pivot] / rows[pivot][pivot]
      for (let column = pivot; column <= count; column++) rows[row][column] -= factor * rows[pivot][column]
    }
  }
  return rows.map((row, n) => row[count] / row[n])
}
