import { someOf } from '../files/limits'

/** The greatest whole number that a float32 label volume holds exactly. */
const GREATEST_LABEL = 2 ** 24
const NAMES_LISTED = 12
/** How R, NumPy, databases and spreadsheets write an empty cell in a column of numbers. */
const MISSING = /^(#?n\/?a|<na>|nan|null|none|-)$/i

export function isLabel(value: number): boolean {
  return Number.isInteger(value) && value > 0 && value <= GREATEST_LABEL
}

/** Also as spreadsheets and NumPy write a whole number: 5,0 and 5.0e+00. */
const numberIn = (name: string): number =>
  /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(name) && !/^\d+,000$/.test(name)
    ? Number(name.replace(',', '.'))
    : NaN

/** A word is the same label in any letter case or Unicode form, and with a full stop. Single letters keep their case. */
function keyOf(name: string): string {
  const plain = name.normalize('NFKC')
  return /\p{L}{2}/u.test(plain) ? plain.toLowerCase().replace(/\.$/, '') : plain
}

/**
 * The label of each seed, from its name in a point file: whole numbers stay, other names are numbered, and each seed
 * without one gets a number of its own. No labels mean that the seeds count from 1. A notice follows the file's name.
 */
export function labelsFor(cells: readonly string[]): { labels?: number[]; notice?: string } {
  const amongNumbers = cells.every((cell) => cell === '' || MISSING.test(cell) || !Number.isNaN(numberIn(cell)))
  const written = cells.map((cell) => (amongNumbers && MISSING.test(cell) ? '' : cell))
  const spellings = new Map(written.toReversed().map((name) => [keyOf(name), name]))
  const names = written.map((name) => spellings.get(keyOf(name)) ?? name)
  const named = names.filter(Boolean)
  const groups = [...new Set(named)]
  const kept = groups.every((name) => isLabel(numberIn(name)))
  const numeric = groups.some((name) => !Number.isNaN(numberIn(name)))
  if (named.length === 0 || (groups.length === named.length && !numeric)) return {}

  const numbers = new Map(groups.map((name, n) => [name, kept ? numberIn(name) : n + 1]))
  const taken = new Set(numbers.values())
  const greatest = [...taken].reduce((a, b) => Math.max(a, b))
  let last = isLabel(greatest + names.length) ? greatest : 0
  const given: number[] = []
  const labels = names.map((name) => {
    if (name) return numbers.get(name) ?? 0
    while (taken.has(++last));
    given.push(last)
    return last
  })
  const sentences = [
    ...(kept
      ? []
      : [
          `its labels were numbered: ${someOf(
            groups.map((name, n) => `${n + 1} for ${name}`),
            NAMES_LISTED
          )}`
        ]),
    ...(given.length > 0
      ? [`each point with an empty label got its own: ${someOf(given.map(String), NAMES_LISTED)}`]
      : [])
  ]
  return { labels, notice: sentences.length > 0 ? `${sentences.join('; ')}.` : undefined }
}
