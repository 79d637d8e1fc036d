import { readGreyScale } from '../../shared/vessel/learn/grey-scale'
import type { Modality, Range, Volume, Voxels } from '../../shared/volume/volume'
import { shortNumber } from './numbers'

export interface WindowPreset {
  readonly title: string
  readonly window: Range
}

/** What the views need to know of a scan's values. */
export interface GreyProfile {
  /** Whether the values are Hounsfield units, by the file's word or by their look. */
  readonly hounsfield: boolean
  /** In a CT, the value of water. */
  readonly water?: number
  /** The first is the window that the scan opens with. */
  readonly presets: readonly WindowPreset[]
  /** The values over which vessels go from just visible to brightest, for the 3D view. */
  readonly vessels: Range
}

const SAMPLES = 200_000
/** In 3D, a CT shows enhanced blood and what is denser. */
const VESSELS_HU: Range = [150, 700]

const byLevel = (title: string, level: number, width: number): WindowPreset => ({
  title,
  window: [level - width / 2, level + width / 2]
})

const CT_ANGIOGRAPHY = byLevel('CT angiography', 200, 800)
const CT_SOFT_TISSUE = byLevel('CT soft tissue', 50, 400)
const CT_OTHERS = [
  byLevel('CT stent and calcium', 400, 1500),
  byLevel('CT bone', 500, 2000),
  byLevel('CT lung', -600, 1500),
  byLevel('CT brain', 40, 80)
]

/** Sorted values from all over the scan, without those at its least value: that is padding or a zeroed background. */
function foregroundSample(voxels: Voxels, low: number): Float32Array {
  const count = Math.min(voxels.length, SAMPLES)
  // Steps of the golden ratio never fall into step with the rows or the slices.
  const offset = (n: number): number =>
    count < SAMPLES ? n : Math.floor(((n * 0.6180339887498949) % 1) * voxels.length)
  return Float32Array.from({ length: count }, (_, n) => voxels[offset(n)])
    .filter((value) => value > low)
    .sort()
}

/** Chooses windows from the modality and the values. Every window has its low end below its high end. */
export function profileGreys(volume: Volume, [low, high]: Range, modality: Modality): GreyProfile {
  const { voxels } = volume
  const sample = foregroundSample(voxels, low)
  const quantile = (share: number): number => sample[Math.floor(share * (sample.length - 1))] ?? high
  const shareIn = (from: number, to: number): number =>
    sample.filter((value) => value >= from && value <= to).length / (sample.length || 1)
  const full: Range = [low, high > low ? high : low + Math.max(1, Math.abs(low))]
  const orFull = (from: number, to: number): Range => (to > from ? [from, to] : full)
  const fullRange = { title: 'Full range', window: full }
  // A background, or the lower level of a two-level picture, stays black and apart from the dimmest foreground.
  const hasBackground = sample.length < 0.9 * Math.min(voxels.length, SAMPLES)
  const floor = hasBackground ? low : quantile(0.005)
  // In a CT that is not in HU, metal and bone would set the top, and leave the lumen dark.
  const { isCt, water, clippedTop } = readGreyScale(volume, modality)
  const ctTop = isCt || clippedTop !== undefined ? water + 700 : Infinity
  const automatic = { title: 'Automatic', window: orFull(floor, Math.min(quantile(0.999), ctTop)) }

  const looksLikeCt =
    low < -200 && shareIn(-200, 200) > 0.1 && shareIn(-Infinity, -1100) < 0.3 && shareIn(-800, -200) < 0.35
  const hounsfield = (modality === 'CT' && low < 0) || (modality === 'unknown' && looksLikeCt && high > 100)
  if (hounsfield) {
    const presets = [CT_ANGIOGRAPHY, CT_SOFT_TISSUE, ...CT_OTHERS, automatic, fullRange]
    return { hounsfield, water, presets, vessels: VESSELS_HU }
  }

  const angiography = { title: 'MR angiography', window: orFull(quantile(0.5), quantile(0.9995)) }
  const tissue = { title: 'MR soft tissue', window: orFull(floor, quantile(0.96)) }
  const mr = modality === 'CT' ? [] : [angiography, tissue]
  const ct = modality !== 'MR' && high > 255 ? [CT_ANGIOGRAPHY, CT_SOFT_TISSUE, ...CT_OTHERS] : []
  // Where nearly all has been zeroed, what is left is mostly vessel.
  const masked = sample.length < 0.1 * Math.min(voxels.length, SAMPLES)
  // Where a CT's metal and bone set the threshold, its lumen is nearly clear, and a click goes through to the spine.
  const clearest = isCt ? water + VESSELS_HU[0] : Infinity
  const vessels = orFull(Math.min(quantile(masked ? 0.55 : 0.9), clearest), quantile(0.997))
  return {
    hounsfield,
    water: isCt ? water : undefined,
    presets: [automatic, ...mr, ...ct, fullRange],
    vessels: vessels === full ? orFull((low + high) / 2, high) : vessels
  }
}

/** The window after a drag, given in shares of the view: right widens it, and down darkens the picture. */
export function draggedWindow([low, high]: Range, right: number, down: number): Range {
  const width = Math.max((high - low) * 2 ** (3 * right), 1e-6 * Math.max(Math.abs(low), Math.abs(high)))
  const level = (low + high) / 2 + 1.5 * down * (high - low)
  return [level - width / 2, level + width / 2]
}

/** A window's width and level, no finer than can be seen. */
export function windowText([low, high]: Range): string {
  const shown = (value: number): string => shortNumber(high - low >= 50 ? Math.round(value) : value)
  return `W ${shown(high - low)}  L ${shown((low + high) / 2)}`
}
