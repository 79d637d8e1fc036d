import type { Canvas } from './canvas'
import { tubeThrough, type Knot } from './spline'

const HU = { skin: 20, fat: -95, muscle: 50, disc: 85, vein: 110, kidney: 175, marrow: 230, cortex: 800 }
const VERTEBRA_PITCH_MM = 33

/** The sample's trunk without its arteries: skin, muscle, fat, kidneys, the vena cava and the bones. */
export function paintBody(canvas: Canvas): void {
  paintTrunk(canvas, 0, HU.skin)
  paintTrunk(canvas, 2, HU.fat)
  paintTrunk(canvas, 7, HU.muscle)
  paintTrunk(canvas, 12, HU.fat)
  const pair = (knots: Knot[], value: number): void => {
    const mirrored = knots.map(([x, y, z, radiusMm]): Knot => [-x, y, z, radiusMm])
    canvas.paintTubes([tubeThrough(knots, 4), tubeThrough(mirrored, 4)], value)
  }
  // prettier-ignore
  {
    pair([[22, 30, 110, 5], [28, 26, 40, 10], [44, 20, -10, 11], [62, 4, -60, 9], [60, -14, -125, 7]], HU.muscle)
    pair([[15, 44, 140, 8], [15, 43, 30, 9], [13, 45, -50, 6]], HU.muscle)
    pair([[44, 20, 108, 10], [55, 19, 96, 14], [56, 16, 78, 14], [48, 12, 64, 10]], HU.kidney)
    canvas.paintTubes([tubeThrough([[-20, -10, 140, 9], [-19, -10, 90, 9], [-17, -1, 40, 8], [-10, 5, 8, 6]], 5)], HU.vein)
    for (const [inset, value] of [[0, HU.cortex], [1.6, HU.marrow]]) {
      pair([[12, 38, -34, 7 - inset], [40, 42, -22, 6 - inset], [66, 22, -14, 5 - inset], [72, -4, -26, 4.5 - inset]], value)
      pair([[62, 22, -22, 4.5 - inset], [62, 20, -70, 6 - inset], [60, 8, -104, 10 - inset]], value)
    }
  }
  for (let level = -2; level <= 4; level++) paintVertebra(canvas, level * VERTEBRA_PITCH_MM)
}

/** An elliptic column with a waist. Each row is filled between its two edges, since this shape is most of the volume. */
function paintTrunk({ grid, values }: Canvas, insetMm: number, value: number): void {
  const { size, spacingMm, originLps } = grid
  for (let k = 0; k < size[2]; k++) {
    const waistMm = 4 * Math.exp(-(((originLps[2] + k * spacingMm[2] - 35) / 45) ** 2))
    const [halfWidthMm, halfDepthMm] = [85 - insetMm - waistMm, 60 - insetMm]
    for (let j = 0; j < size[1]; j++) {
      const y = (originLps[1] + j * spacingMm[1]) / halfDepthMm
      if (Math.abs(y) >= 1) continue
      const reachMm = halfWidthMm * (1 - Math.abs(y) ** 2.6) ** (1 / 2.6)
      const [from, to] = [-reachMm, reachMm].map((x) => Math.round((x - originLps[0]) / spacingMm[0]))
      const row = size[0] * (j + size[1] * k)
      values.fill(value, row + Math.max(from, 0), row + Math.min(to + 1, size[0]))
    }
  }
}

/** A waisted body of marrow in a shell, the disc above it, and the arch behind it. The lowest ones taper as a sacrum. */
function paintVertebra(canvas: Canvas, z: number): void {
  const taper = Math.min(1, 1 + z / 170)
  const y = 21 + 40 * (1 - taper)
  const drum = (centreZ: number, halfHeightMm: number, insetMm: number, value: number): void =>
    canvas.paintShape(
      [
        [-20, y - 16, centreZ - halfHeightMm],
        [20, y + 16, centreZ + halfHeightMm]
      ],
      (point) => {
        const upMm = Math.abs(point[2] - centreZ)
        const radiusMm = taper * (12 + 2 * (upMm / halfHeightMm) ** 2)
        return (
          Math.max(Math.sqrt((point[0] / 1.3) ** 2 + (point[1] - y) ** 2) - radiusMm, upMm - halfHeightMm) + insetMm
        )
      },
      value
    )
  drum(z + VERTEBRA_PITCH_MM / 2, 4.5, 0.5, HU.disc)
  drum(z, 12.5, 0, HU.cortex)
  drum(z, 12.5, 1.6, HU.marrow)
  if (taper < 1) return
  const arch = [-1, 1].flatMap((side) => [
    tubeThrough(
      [
        [9 * side, 30, z + 4, 3],
        [10 * side, 40, z + 2, 3],
        [0, 45, z - 2, 3],
        [0, 53, z - 8, 2.5]
      ],
      3
    ),
    tubeThrough(
      [
        [10 * side, 38, z + 3, 2.6],
        [28 * side, 40, z + 4, 2]
      ],
      2
    )
  ])
  canvas.paintTubes(arch, 0.75 * HU.cortex)
}
