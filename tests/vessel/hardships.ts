// Seeded variants of a scan whose routes are known, and the verdict on what the finder makes of each.
import { seededRandom } from '../../src/shared/random'
import { median } from '../../src/shared/statistics'
import type { OrientedScan } from '../../src/shared/vessel/aorta'
import { readGreyScale } from '../../src/shared/vessel/learn/grey-scale'
import { perAxis } from '../../src/shared/vessel/shape/cells'
import { arcLengths, type Curve } from '../../src/shared/volume/curve'
import { toIndex, toPatient, voxelCount } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import type { Range, Volume } from '../../src/shared/volume/volume'
import { againstTruth, coursesIn } from './automatic'
import { aneurysm, diseased, dissection, narrowing } from './diseases'
import { cropped, tilted, type Posed } from './poses'

/** A scan, its true routes with the right iliac first, the axis of its grid along the body, and the aorta's value. */
export interface Known {
  readonly scan: OrientedScan
  readonly truths: readonly Curve[]
  readonly longAxis: number
  readonly lumen: number
}

export function knownBy(scan: OrientedScan, routes: readonly { points: Curve }[]): Known {
  const { volume } = scan
  const truths = routes.map(({ points }) => points.filter((_, n) => n % 4 === 0))
  const places = truths[0].map((point) => toIndex(volume.grid, point))
  const spans = perAxis((axis) => {
    const mm = places.map((place) => place[axis] * volume.grid.spacingMm[axis])
    return Math.max(...mm) - Math.min(...mm)
  })
  const lumen = Math.round(median(places.map(([i, j, k]) => interpolate(volume, i, j, k))))
  return { scan, truths, longAxis: spans.indexOf(Math.max(...spans)), lumen }
}

type Between = (low: number, high: number) => number
type Change = (volume: Volume, known: Known, between: Between) => [Volume, string]

const isCt = ({ volume, modality }: OrientedScan) => readGreyScale(volume, modality).isCt

const TISSUE_HU = 45
const LEAST_CROP_MM = 100

/** Each slice the mean of so many. */
function thickened({ grid, voxels }: Volume, count: number): Volume {
  const area = grid.size[0] * grid.size[1]
  const size = perAxis((axis) => Math.floor(grid.size[axis] / (axis === 2 ? count : 1)))
  const means = new Float32Array(voxelCount(size))
  for (let k = 0; k < count * size[2]; k++) {
    const first = Math.floor(k / count) * area
    for (let n = 0; n < area; n++) means[first + n] += voxels[k * area + n] / count
  }
  const spacingMm = perAxis((axis) => grid.spacingMm[axis] * (axis === 2 ? count : 1))
  return { grid: { ...grid, size, spacingMm, originLps: toPatient(grid, [0, 0, (count - 1) / 2]) }, voxels: means }
}

const CHANGES = {
  disease(volume, { truths, scan }, between) {
    if (!isCt(scan)) return [volume, '']
    const line = truths[Math.floor(between(0, truths.length))]
    const lengthMm = arcLengths(line)[line.length - 1]
    const [inAorta, inIliac] = [between(0.05, 0.3) * lengthMm, between(0.7, 0.85) * lengthMm]
    const kind = Math.floor(between(0, truths.length + 1))
    const [size, share] = [between(18, 35), between(0.3, 1)]
    if (kind === 0)
      return [
        diseased(volume, line, [inAorta, inAorta + 80], aneurysm(size)),
        `aneurysm of ${(2 * size).toFixed(0)} mm`
      ]
    if (kind === 1)
      return [diseased(volume, line, [inAorta, lengthMm / 2], dissection(share)), `false lumen at ${share.toFixed(1)}`]
    return [diseased(volume, line, [inIliac, inIliac + 15], narrowing(1.5, true)), 'calcified stenosis']
  },
  crop(volume, { truths, longAxis }, between) {
    const { grid } = volume
    const places = truths.flat().map((point) => toIndex(grid, point))
    const [x, y, z] = [0, 1, 2].map((axis): Range => {
      const shares = places.map((place) => place[axis] / grid.size[axis])
      const [low, high, mm] = [Math.min(...shares), Math.max(...shares), 1 / (grid.size[axis] * grid.spacingMm[axis])]
      if (axis !== longAxis)
        return [Math.max(low - between(20, 120) * mm, 0), Math.min(high + between(20, 120) * mm, 1)]
      const length = between(LEAST_CROP_MM * mm, high - low)
      const from = between(Math.max(low, 0), Math.min(high + 20 * mm, 1) - length)
      return [from, from + length]
    })
    const [from, to] = [x, y, z][longAxis]
    return [cropped(volume, [x, y, z]).volume, `${from.toFixed(2)} to ${to.toFixed(2)}`]
  },
  contrast({ grid, voxels }, { scan, lumen, longAxis }, between) {
    const changed = new Float32Array(voxels)
    if (!isCt(scan)) {
      const [fade, stride] = [between(-1, 1), longAxis === 2 ? grid.size[0] * grid.size[1] : grid.size[0]]
      const gains = Array.from({ length: grid.size[longAxis] }, (_, n) => 3 ** ((fade * n) / grid.size[longAxis]))
      for (let n = 0; n < changed.length; n++) changed[n] *= gains[Math.floor(n / stride) % gains.length]
      return [{ grid, voxels: changed }, `gain ${(3 ** fade).toFixed(1)}`]
    }
    const hu = 130 * 4 ** between(0, 1)
    // Bone that is brighter than the lumen keeps its lead over it.
    const gain = Math.min((hu - TISSUE_HU) / (lumen - TISSUE_HU), 1.5)
    for (let n = 0; n < changed.length; n++)
      if (changed[n] > TISSUE_HU) changed[n] += (gain - 1) * (Math.min(changed[n], lumen) - TISSUE_HU)
    return [{ grid, voxels: changed }, `${(TISSUE_HU + gain * (lumen - TISSUE_HU)).toFixed(0)} HU`]
  },
  slices(volume, _, between) {
    const count = Math.round(between(3, 6) / volume.grid.spacingMm[2])
    return count > 1 ? [thickened(volume, count), `${(count * volume.grid.spacingMm[2]).toFixed(1)} mm`] : [volume, '']
  },
  noise({ grid, voxels }, { lumen, scan }, between) {
    const deviation = isCt(scan) ? between(10, 35) : between(0.03, 0.1) * lumen
    const table = Float32Array.from({ length: 100_003 }, () => between(-1, 1) + between(-1, 1) + between(-1, 1))
    const changed = new Float32Array(voxels)
    for (let n = 0; n < changed.length; n++) changed[n] += deviation * table[n % table.length]
    return [{ grid, voxels: changed }, `noise ${deviation.toFixed(0)}`]
  }
} satisfies Record<string, Change>

/** Most are cropped. Each other change comes to about one in three, and all are tilted by up to 15 degrees. */
export function variantOf(known: Known, seed: number): Posed & { readonly told: string } {
  const random = seededRandom(7919 * seed + 10 * Math.round(known.lumen / 10))
  const between: Between = (low, high) => low + (high - low) * random()
  let { volume } = known.scan
  const told: string[] = []
  for (const [name, change] of Object.entries(CHANGES)) {
    if (random() > (name === 'crop' ? 0.7 : 0.35)) continue
    const [changed, text] = change(volume, known, between)
    volume = changed
    if (text) told.push(text)
  }
  const about = perAxis(() => between(-1, 1))
  return { ...tilted(volume, about, between(0, 15)), told: told.join(', ') }
}

export const OUTCOMES = ['right', 'short, told', 'short, silent', 'refused', 'wrong, told', 'wrong, silent'] as const

/** A course is wrong if so much of it is in no true route, and short if it misses so much of one. */
const SLACK_MM = { stray: 30, missed: 40 }

export function outcomeOf({ scan, truths }: Known, posed: Posed) {
  const found = coursesIn({ ...scan, volume: posed.volume })
  const { lines, notices } = found
  const wanted = lines.length === 1 ? truths : truths.slice(0, lines.length)
  const fits = wanted.map((truth, side) => againstTruth(lines[Math.min(side, lines.length - 1)], truth, posed))
  const isWrong =
    lines.length > truths.length || fits.some(({ strayMm, isForwards }) => strayMm > SLACK_MM.stray || !isForwards)
  const fault = isWrong ? 'wrong' : fits.some(({ missedMm }) => missedMm > SLACK_MM.missed) ? 'short' : undefined
  const outcome: (typeof OUTCOMES)[number] =
    lines.length === 0
      ? 'refused'
      : fault
        ? `${fault}, ${notices.some((notice) => !notice.includes('swapped')) ? 'told' : 'silent'}`
        : 'right'
  return { outcome, fits, ...found }
}
