import type { NamedRoute } from './results'

/** A warning that more routes than this share, but for its numbers, is told once: most twigs of a tree are thin. */
const MOST_REPEATS = 4

/** Each warning under its route's name, and last those that many share. */
export function warningLines(routes: readonly Pick<NamedRoute, 'name' | 'warnings'>[]): string[] {
  const all = routes.flatMap(({ name, warnings }) =>
    warnings.map((text) => ({ name, line: `${name}: ${text}`, kind: text.replace(/\d+(\.\d+)?/g, '#') }))
  )
  const kinds = [...new Set(all.map(({ kind }) => kind))].map((kind) => all.filter((one) => one.kind === kind))
  const common = kinds.filter((alike) => new Set(alike.map(({ name }) => name)).size > MOST_REPEATS)
  const once = common.map(([first, ...others]) => {
    const names = [...new Set(others.map(({ name }) => name))].join(', ').replaceAll(', Branch ', ', ')
    return `${first.line} Likewise: ${names}.`
  })
  return [...all.filter((one) => !common.flat().includes(one)).map(({ line }) => line), ...once]
}
