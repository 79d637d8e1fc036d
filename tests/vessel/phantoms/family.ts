import { seededRandom } from '../../../src/shared/random'
import type { Curve } from '../../../src/shared/volume/curve'
import { blur } from '../../../src/shared/volume/blur'
import { contains, toIndex, toPatient, type Grid, type PointLps } from '../../../src/shared/volume/grid'
import { Canvas } from '../../../src/shared/volume/phantom/canvas'
import { addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../../src/shared/volume/vec3'
import type { Modality, Volume } from '../../../src/shared/volume/volume'
import { CLICKED, SCENES, type Between, type Kind, type Scene } from './scenes'

export interface Phantom {
  kind: Kind
  seed: number
  volume: Volume
  modality: Modality
  /** Clicks anywhere across the lumen, or just outside it. */
  from: PointLps
  to: PointLps
  /** The truth between the clicks. */
  centreline: Curve
  minDiameterMm: number
  /** The greatest width of a voxel across the vessel where it is that narrow. */
  voxelMm: number
  summary: string
}

const KINDS = Object.keys(SCENES) as Kind[]

/**
 * One of the family. The seed picks the width (2 to 35 mm), pixel (0.4 to 1 mm), slice (up to 3 mm), the grid's
 * direction and handedness, CT or MR values, contrast-to-noise ratio (6 to 30), blur and the clicks.
 */
export function makePhantom(kind: Kind, seed: number): Phantom {
  const random = seededRandom(1000 * seed + KINDS.indexOf(kind))
  const between: Between = (low, high) => low + (high - low) * random()
  const width = 2 * 17.5 ** random()
  const scene: Scene = SCENES[kind](width / 2, between)
  const { centreline, radiiMm } = scene.vessel
  const clicked = radiiMm.slice(CLICKED[0], CLICKED[1] + 1)
  const pixel = Math.min(between(width > 15 ? 0.8 : 0.5, 1), Math.max(0.8 * Math.min(...clicked), 0.4))
  const slice = Math.max(Math.min(pixel * between(0.8, 3), Math.min(...clicked)), 0.8 * pixel)
  const grid = gridAround(kind, scene, [pixel, pixel, slice], between)

  const canvas = new Canvas(grid, 0)
  for (const [tubes, brightness] of [...(scene.under ?? []), [[scene.vessel], 1] as const, ...(scene.over ?? [])])
    canvas.paintTubes(tubes, brightness)
  blur(canvas.values, grid.size, between(0.05, 0.2))
  if (kind === 'fading') fade(canvas, centreline, between)
  const ratio = 6 * 5 ** random()
  const noise = new Canvas(grid, 0)
  noise.addNoise(1, seed)
  // Real noise is shared between neighbours. This blur takes its deviation down to 0.56.
  blur(noise.values, grid.size, 0.1)
  const isMr = kind === 'fading' || (!/bone|bony|calcified|stent/.test(kind) && random() < 0.35)
  const contrast = isMr ? 10 ** between(-1, 3.5) : between(180, 550)
  const background = isMr ? contrast * between(0.05, 0.3) : between(-60, 60)
  const voxels = canvas.values.map((value, n) => background + contrast * (value + noise.values[n] / (0.56 * ratio)))
  const modality = random() < 0.35 ? 'unknown' : isMr ? 'MR' : 'CT'

  const tangentAt = (n: number) => normalize(subtract(centreline[n + 1], centreline[n - 1]))
  const [from, to] = CLICKED.map((n) => {
    const out = normalize(
      cross(tangentAt(n), kind === '2D' ? grid.axes[2] : [between(-1, 1), between(-1, 1), between(-1, 1)])
    )
    // Beside a neighbour, a click outside the wall could mean either vessel.
    const click = addScaled(
      centreline[n],
      out,
      between(0, /neighbour|vein|legs|two|flap/.test(kind) ? 0.8 * radiiMm[n] : radiiMm[n] + 1)
    )
    return contains(grid.size, toIndex(grid, click)) ? click : centreline[n]
  })
  const least = Math.min(...clicked)
  const across = (n: number) =>
    Math.max(
      ...grid.axes.map((axis, a) =>
        grid.size[a] > 1 ? grid.spacingMm[a] * Math.sqrt(1 - dot(axis, tangentAt(n)) ** 2) : 0
      ),
      pixel
    )
  const voxelMm = Math.max(...clicked.map((mm, n) => (mm < 1.02 * least ? across(n + CLICKED[0]) : 0)))
  const summary = `${kind} ${seed}: ${(2 * Math.max(...clicked)).toFixed(1)} mm, ${pixel.toFixed(2)} x ${slice.toFixed(2)} mm, ${isMr ? 'MR' : 'CT'} as ${modality}, CNR ${ratio.toFixed(0)}`
  return {
    kind,
    seed,
    volume: { grid, voxels },
    modality,
    from,
    to: scene.end ?? to,
    centreline: centreline.slice(CLICKED[0], CLICKED[1] + 1),
    minDiameterMm: 2 * least,
    voxelMm,
    summary
  }
}

/** A grid turned any way, which holds the vessel with a margin. */
function gridAround(kind: Kind, { vessel }: Scene, spacingMm: Vec3, between: Between): Grid {
  const tilt = kind === 'cut by the edge' || kind === 'far loop' ? 0.15 : 2
  const third = kind === '2D' ? ([0, 1, 0] as const) : normalize([between(-tilt, tilt), between(-tilt, tilt), 1])
  const first = normalize(cross(third, [between(-1, 1), between(-1, 1), between(-1, 1)]))
  const axes = [first, scale(cross(third, first), between(0, 1) < 0.5 ? 1 : -1), third] as const
  const spread = kind === 'off a chamber' ? 18 : 0
  const margin = spread + (/two vessels|flap|brighter vein/.test(kind) ? 3 : 1.3) * Math.max(...vessel.radiiMm) + 10
  const spans = axes.map((axis, a) => {
    const places = vessel.centreline.map((point) => dot(point, axis))
    if (a === 2 && kind === '2D') return [0, 0]
    if (a === 2 && kind === 'cut by the edge') return [places[CLICKED[0]], places[CLICKED[1]] + 0.5 * spacingMm[2]]
    return [Math.min(...places) - margin, Math.max(...places) + margin]
  })
  const [x, y, z] = spans.map(([low, high], a) => Math.floor((high - low) / spacingMm[a]) + 1)
  const originLps = axes.reduce<Vec3>((sum, axis, a) => addScaled(sum, axis, spans[a][0]), [0, 0, 0])
  return { size: [x, y, z], spacingMm, originLps, axes }
}

/** Makes the signal up to four times as strong at some place along the vessel as far from it. */
function fade({ grid, values }: Canvas, centreline: Curve, between: Between): void {
  const length = centreline[centreline.length - 1][2]
  const [peakAt, gain] = [between(0.3, 1) * length, between(2, 4)]
  const [origin, ...steps] = (
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1]
    ] as const
  ).map((index) => toPatient(grid, index)[2])
  let offset = 0
  for (let k = 0; k < grid.size[2]; k++) {
    for (let j = 0; j < grid.size[1]; j++) {
      for (let i = 0; i < grid.size[0]; i++, offset++) {
        const z = origin + i * (steps[0] - origin) + j * (steps[1] - origin) + k * (steps[2] - origin)
        values[offset] = (values[offset] + 0.1) * (1 + (gain - 1) * Math.exp(-(((z - peakAt) / (0.5 * length)) ** 2)))
      }
    }
  }
}
