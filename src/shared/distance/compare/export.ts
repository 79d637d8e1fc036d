import type { CompareResult } from '../../protocol/compare'
import { toCsv } from '../../text/csv'

// prettier-ignore
const FIELDS = [
  'study', 'method', 'buckets', 'arity', 'precompute', 'status', 'seconds', 'setupSeconds', 'visitsPerVoxel',
  'peakQueue', 'memoryBytes', 'wrongShare', 'approximate', 'note'
] as const

/** The formats of an exported comparison. CSV has a line for each measurement; only JSON has the bucket spread. */
export const COMPARE_FORMATS = {
  csv: ({ cases }: CompareResult): string =>
    toCsv([
      ['image', 'size', 'eightBit', 'cost', 'steps', 'seedCount', 'timeLimitSeconds', ...FIELDS],
      ...cases.flatMap(({ image, size, eightBit, cost, steps, seedCount, timeLimitSeconds, measurements }) =>
        measurements.map((row) => [
          ...[image, size.join('x'), eightBit, cost, steps, seedCount, timeLimitSeconds],
          ...FIELDS.map((field) => row[field])
        ])
      )
    ]),
  json: (result: CompareResult): string => `${JSON.stringify(result)}\n`
}
export type CompareFormat = keyof typeof COMPARE_FORMATS
