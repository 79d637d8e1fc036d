import type { PlacedLandmark } from '../../shared/planning/landmarks'
import { nearestVoxel, toIndex, type Grid, type PointLps } from '../../shared/volume/grid'
import type { Vec3 } from '../../shared/volume/vec3'

export const DISCLAIMER = 'Research software, not a medical device'

const SIGNIFICANT = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 4 })

export const figure = (value: number): string => SIGNIFICANT.format(value)
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en-GB')} ${count === 1 ? noun : plural}`
export const sizeText = (size: readonly number[]): string => size.join(' × ')
export const spacingText = (spacingMm: Vec3): string =>
  `${spacingMm.map((mm) => Number(mm.toPrecision(3))).join(' × ')} mm`
export const voxelText = (grid: Grid, point: PointLps): string =>
  `voxel ${nearestVoxel(toIndex(grid, point)).join(', ')}`

const leastText = (mm: number | null): string => (mm === null ? '' : `Ø ${mm.toFixed(1)} · `)

export const landmarkText = ({ leastDiameterMm, atMm }: PlacedLandmark): string =>
  `${leastText(leastDiameterMm)}at ${atMm.toFixed(1)} mm`

/** The least diameter and the length of a route or a stretch, for a row of a list. */
export const sizesText = ({ minDiameterMm, lengthMm }: { minDiameterMm: number | null; lengthMm: number }): string =>
  `${leastText(minDiameterMm)}${lengthMm.toFixed(1)} mm`

/** The start of a file name that every system accepts. */
export function fileStem(description: string): string {
  const bare = description.replace(/\.(nii(\.gz)?|nrrd|nhdr|mh[ad]|hdr|img|dcm|zip|png|tiff?)$/i, '')
  const words = bare.match(/[\p{L}\p{N}_]+/gu) ?? ['scan']
  return words.join('-').slice(0, 60)
}

/** Drops the sentences and asides of a message that only make sense on the command line. */
export function inWindowWords(message: string): string {
  return message
    .replace(
      /\(--window LO,HI\)|with --window LO,HI/,
      (flag) => `${flag[0] === '(' ? '' : 'with a window '}in the expert settings`
    )
    .replace(/ \(--[a-z-]+\)| with --crop(?=\.)/g, '')
    .replace(/ [A-Z][^.]*with --(crop|frame|series)\b[^.]*\./g, '')
    .replace(/--crop/g, 'Crop')
}

export function timeText(isoTime: string): string {
  return new Date(isoTime).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
}
