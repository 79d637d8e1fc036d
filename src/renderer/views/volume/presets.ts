import { lerp } from '../../../shared/volume/vec3'
import type { Range } from '../../../shared/volume/volume'
import { parseColour, type Rgb } from '../palettes'

/** For each index axis, the part that the 3D view shows, in shares of the volume's size. */
export type Crop = readonly [Range, Range, Range]
// prettier-ignore
export const UNCROPPED: Crop = [[0, 1], [0, 1], [0, 1]]

interface Preset {
  readonly title: string
  /** Rising. A place is a share of the vessels' range of values: 0 is just visible, and 1 is brightest. */
  readonly stops: readonly (readonly [place: number, colour: string, opacityPerMm: number])[]
}

// prettier-ignore
export const VOLUME_PRESETS = {
  vessels: { title: 'Vessels', stops: [[0, '6e241c', 0], [0.15, 'b0503c', 0.2], [0.45, 'd9a080', 0.6], [1, 'f2ead8', 0.9]] },
  translucent: { title: 'Translucent', stops: [[0, '56606c', 0], [0.25, '9aa6b2', 0.04], [1, 'f4f6f8', 0.16]] },
  tissue: { title: 'With soft tissue', stops: [[-0.4, '5a4034', 0], [-0.2, '8a6450', 0.006], [0, '8a4030', 0.012], [0.2, 'c0604a', 0.25], [1, 'f2ead8', 0.9]] },
  mip: { title: 'Maximum intensity (MIP)', stops: [[-0.3, '000000', 1], [1.3, 'ffffff', 1]] }
} as const satisfies Record<string, Preset>
export type VolumePreset = keyof typeof VOLUME_PRESETS

/** A point of a transfer function. */
export interface TransferStop {
  readonly value: number
  readonly colour: Rgb
  readonly opacityPerMm: number
}

/** A preset's transfer function for a scan whose vessels span the given values. */
export function transferStops(preset: VolumePreset, [low, high]: Range, shift: number): TransferStop[] {
  return VOLUME_PRESETS[preset].stops.map(([place, colour, opacityPerMm]) => ({
    value: low + (place + shift) * (high - low),
    colour: parseColour(colour),
    opacityPerMm
  }))
}

/** The colour and opacity of a value. Beyond the stops they are those of the nearest one. */
export function transferAt(stops: readonly TransferStop[], value: number): Omit<TransferStop, 'value'> {
  const above = stops.findIndex((stop) => stop.value >= value)
  if (above <= 0) return stops[above === 0 ? 0 : stops.length - 1]
  const [a, b] = [stops[above - 1], stops[above]]
  const share = (value - a.value) / (b.value - a.value)
  return {
    colour: lerp(a.colour, b.colour, share),
    opacityPerMm: a.opacityPerMm + (b.opacityPerMm - a.opacityPerMm) * share
  }
}

/** Phong's terms, for a light at the viewer. */
export const LIGHTING = { ambient: 0.35, diffuse: 0.7, specular: 0.15, specularPower: 16 }

/** How far the threshold can be moved either way. */
export const MOST_SHIFT = 0.6

/** The values that any preset can tell apart, for a scan whose vessels span the given ones. */
export function shownValues([low, high]: Range): Range {
  return [low - (0.4 + MOST_SHIFT) * (high - low), high + (0.3 + MOST_SHIFT) * (high - low)]
}
