import { InputError } from '../../../../shared/errors'
import type { Segment } from '../../../../shared/protocol/scan'
import { countOf, someOf } from '../../files/limits'
import type { StoredImage } from '../stored-image'

/** A file of named segments, which may overlap. */
export interface Segmentation {
  readonly name: string
  readonly segments: readonly Segment[]
  /** As one volume of the segments' numbers. Without a choice, all. */
  image(chosen?: readonly Segment[]): StoredImage
}

const SEGMENTS_LISTED = 30

export const describeSegments = (segments: readonly Segment[]): string =>
  someOf(
    segments.map(({ number, name }) => (name ? `${number} (${name})` : String(number))),
    SEGMENTS_LISTED
  )

/** `wanted` is a number or a name in any letter case, or several with commas between. A number goes before a name. */
function lookUp(segments: readonly Segment[], wanted: string): { word: string; found: Segment[] }[] {
  const folded = (text: string): string => text.trim().normalize().toLowerCase()
  const matching = (word: string): Segment[] =>
    [
      segments.filter(({ number }) => /^\s*\d+\s*$/.test(word) && number === Number(word)),
      segments.filter(({ name }) => name !== '' && name === word),
      segments.filter(({ name }) => name !== '' && folded(name) === folded(word))
    ].find((found) => found.length > 0) ?? []
  return (matching(wanted).length > 0 ? [wanted] : wanted.split(',')).map((word) => ({ word, found: matching(word) }))
}

export const hasSegments = (segments: readonly Segment[], wanted: string): boolean =>
  lookUp(segments, wanted).every(({ found }) => found.length > 0)

export function chooseSegments({ name, segments }: Omit<Segmentation, 'image'>, wanted: string): Segment[] {
  const words = lookUp(segments, wanted)
  const unknown = words.find(({ found }) => found.length === 0)?.word.trim()
  if (unknown === undefined) return [...new Set(words.flatMap(({ found }) => found))]
  const there = describeSegments(segments) || 'none'
  throw new InputError(`${name} has no segment "${unknown}". Choose with --segment from those that it has: ${there}.`)
}

/** A volume of segment numbers, painted part by part. Where segments overlap, the lowest number stays. */
export class LabelCanvas {
  readonly voxels: Uint8Array | Uint16Array | Float32Array
  private overlaps = 0

  constructor(count: number, segments: readonly Segment[]) {
    const greatest = segments.reduce((most, { number }) => Math.max(most, number), 0)
    this.voxels = new (greatest < 2 ** 8 ? Uint8Array : greatest < 2 ** 16 ? Uint16Array : Float32Array)(count)
  }

  /** `numberOf` gives a value's segment, or 0. It is not asked about the value 0. */
  paint(offset: number, values: ArrayLike<number>, numberOf: (value: number) => number): void {
    const { voxels } = this
    for (let n = 0; n < values.length; n++) {
      const number = values[n] === 0 ? 0 : numberOf(values[n])
      if (number === 0) continue
      const old = voxels[offset + n]
      if (old !== 0 && old !== number) this.overlaps++
      if (old === 0 || number < old) voxels[offset + n] = number
    }
  }

  get notices(): string[] {
    return this.overlaps > 0
      ? [`Segments overlap (${countOf(this.overlaps, 'voxel')}). There, the lowest number counts.`]
      : []
  }
}
