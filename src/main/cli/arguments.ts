import { InvalidArgumentError } from 'commander'
import type { Vec3 } from '../../shared/volume/vec3'
import type { Range } from '../../shared/volume/volume'

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

function numbersIn(text: string, count: number, example: string): number[] {
  // PowerShell takes 1,2,3 for a list, and passes it on as "1 2 3". The two are never mixed: "1,5 2" may mean 1.5 and 2.
  const parts = text.trim().split(text.includes(',') ? /\s*,\s*/ : /\s+/)
  if (parts.length === count && parts.every((part) => DECIMAL.test(part) && Number.isFinite(Number(part)))) {
    return parts.map(Number)
  }
  const wanted = count === 1 ? 'a number' : `${count} numbers with commas between them`
  throw new InvalidArgumentError(`Give ${wanted}, such as ${example}.`)
}

export function parseNumber(text: string): number {
  return numbersIn(text, 1, '2.5')[0]
}

export function parseNonNegative(text: string): number {
  const value = parseNumber(text)
  if (value < 0) throw new InvalidArgumentError('Give a number of 0 or more.')
  return value
}

export function wholeNumber(least: number, greatest = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`)
  }
}

export function parsePoint(text: string): Vec3 {
  const [a, b, c] = numbersIn(text, 3, '72,260,15')
  return [a, b, c]
}

/** A centre and a radius. */
export function parseSphere(text: string): { centre: Vec3; radiusMm: number } {
  const [a, b, c, radiusMm] = numbersIn(text, 4, '72,260,15,8')
  if (radiusMm <= 0) throw new InvalidArgumentError('The radius, in mm, must be above 0.')
  return { centre: [a, b, c], radiusMm }
}

export function parseRange(text: string): Range {
  const [low, high] = numbersIn(text, 2, '100,600')
  if (low >= high) throw new InvalidArgumentError('The first number must be below the second.')
  return [low, high]
}

/** For an option that may be given several times. */
export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)]
}

/** One of `choices`, in any letter case. */
export function oneOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((name) => name.toLowerCase() === text.toLowerCase())
    if (choice === undefined) throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`)
    return choice
  }
}
