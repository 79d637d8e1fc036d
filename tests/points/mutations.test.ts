import { expect, it } from 'vitest'
import { routesJson } from '../../src/main/io/exports/routes/route-json'
import { routesVtp } from '../../src/main/io/exports/routes/route-vtp'
import { InputError } from '../../src/shared/errors'
import { seededRandom } from '../../src/shared/random'
import { contains, toIndex } from '../../src/shared/volume/grid'
import { line } from '../routes/support'
import { CSV, fcsv, GRID, markups, read } from './support'

const RESULTS = { routes: [{ name: 'A', ...line([1, 2, 3], [0, 0, 1], 3) }], provenance: 'test', notices: [] }
const SIGNS = Buffer.from(',;"\n\r\t #.-e[]{}:0\0\xff', 'latin1')

function mutated(bytes: Buffer, random: () => number) {
  const pick = (count: number) => Math.floor(random() * count)
  const [at, length] = [pick(bytes.length), 1 + pick(12)]
  const [before, piece, after] = [bytes.subarray(0, at), bytes.subarray(at, at + length), bytes.subarray(at + length)]
  const sign = Buffer.of(random() < 0.8 ? SIGNS[pick(SIGNS.length)] : pick(256))
  const ways = [
    [before],
    [before, after],
    [before, piece, piece, after],
    [before, sign, piece, after],
    [before, sign, after]
  ]
  return Buffer.concat(ways[pick(ways.length)])
}

it.each(
  Object.entries({
    CSV: Buffer.from(CSV),
    'UTF-16': Buffer.from(`\uFEFFTitle\n${CSV.replaceAll(',', ';')}`, 'utf16le'),
    '.fcsv': Buffer.from(fcsv('LPS', 1)),
    '.mrk.json': Buffer.from(markups()),
    'route JSON': Buffer.from(routesJson(RESULTS)),
    'route VTP': Buffer.from(routesVtp(RESULTS))
  })
)('gives points in the scan, or a clear error, for damaged %s', async (_, original) => {
  const random = seededRandom(original.length)
  const outcomes = new Set()
  for (let trial = 0; trial < 200; trial++) {
    const once = mutated(original, random)
    const result = await read(trial % 2 ? mutated(once, random) : once, 'lps').catch((error) => error)
    outcomes.add(result instanceof Error)
    if (result instanceof Error) expect(result).toBeInstanceOf(InputError)
    else for (const { position } of result.points) expect(contains(GRID.size, toIndex(GRID, position))).toBe(true)
  }
  expect(outcomes.size).toBe(2)
})

it.each([' ', '1', ',', '"', '\n', '# ', '1 ', '\r', '=', ';"'])('ends on a long run of %j', async (piece) => {
  await expect(read(`x${piece.repeat(30_000)}x`)).rejects.toBeInstanceOf(InputError)
})
