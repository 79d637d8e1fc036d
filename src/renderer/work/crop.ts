import type { ScanSelection } from '../../shared/protocol/scan'
import type { Size3 } from '../../shared/volume/grid'

export type CropBox = NonNullable<ScanSelection['crop']>

/** Some refusals name `--crop` only for a converted copy of the file. */
export const cropWouldHelp = (refusal: string): boolean => /(with |\()--crop/.test(refusal)

/** The scan's size, where the reader's refusal names it, and the crop that the refusal suggests. */
export function cropInRefusal(refusal: string): { size?: Size3; box: CropBox } {
  const named = /too large: (\d+)x(\d+)x(\d+)/.exec(refusal)?.slice(1).map(Number)
  const example = /--crop (\d*:\d*),(\d*:\d*),(\d*:\d*)/.exec(refusal)?.slice(1)
  const [i, j, k] = [0, 1, 2].map((axis) => {
    const [first, after] = (example?.[axis] ?? ':').split(':')
    return [Number(first), Number(after) || (named?.[axis] ?? 1)] as const
  })
  return { size: named && [named[0], named[1], named[2]], box: [i, j, k] }
}
