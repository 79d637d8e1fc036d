// Which voxels look like the middle of a vessel, by their surroundings alone. A threshold cannot tell: bone has the
// lumen's values too. But its cortex is a sheet and its marrow is uneven, so little of it is a core.
import { addScaled, cross, normalize, scale, type Vec3 } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Shares, Stencil } from './shares'

export const NO_CORE = 1
/** Level with the lumen all around: the inside of a wide vessel. */
export const PLATEAU = 2
/** Darker all around some axis: the middle of a thin vessel, which the scanner's blur may have dimmed. */
export const RIDGE = 3

/** A plateau's least share. Enhanced organs and marrow mostly stay below it. */
const PLATEAU_FROM = 0.7
/** In CT, more than this share is calcium, metal or bone, if it is also this far above the lumen, which varies. */
const GREATEST_SHARE = 1.4
const LUMEN_VARIES_HU = 100
/** A single voxel is glare at this much more, which noise seldom adds. */
const GLARE_MARGIN = 0.2
/** A ridge has this share at least, and stands so many deviations of the noise above the background. */
const RIDGE_FROM = 0.3
const RIDGE_NOISES = 3
/** Its ring is below this part of its own share. */
const RING_BELOW = 0.6
const RING_POINTS = 12
/**
 * Round a ridge as bright as a plateau, so many points in a row may lie on a neighbour: a sheet has two such rows.
 * Not in CT, where the edge of every vertebra would pass.
 */
const MOST_ON_NEIGHBOUR = 3

// In the shares' units. Between them, the ball and the rings fit vessels of every width.
const BALL_RADIUS = 2
const RING_RADII = [2.5, 4.5]
const GLARE_RADII = [2, 3.5]
/**
 * A vessel that lies in two thick slices is no plateau, and where the rings reach only one slice away, no ridge either.
 * There is then a wide ring, of this radius in slices. So wide a vessel is hardly dimmed, unlike a vein beside it.
 */
const WIDE_RING_SLICES = 2.4
const WIDE_RIDGE_FROM = 0.85

const LATTICE_AXES = Array.from({ length: 13 }, (_, n) =>
  normalize([(n % 3) - 1, (Math.floor(n / 3) % 3) - 1, Math.floor(n / 9) - 1])
)

export class Cores {
  /** In MR nothing is brighter than blood. */
  readonly greatestShare: number
  private readonly leastRidge: number
  private readonly mostLit: number
  private readonly kinds: Uint8Array
  private readonly ball: Stencil
  private readonly rings: Stencil[]
  private readonly withWideRings: Stencil[]
  private readonly shells: Stencil[]
  private readonly near = new Int32Array(2 * LATTICE_AXES.length)

  constructor(
    { grid, isCt, volume }: Sampler,
    { lumen }: Anchor,
    private readonly shares: Shares
  ) {
    const contrast = contrastOf(lumen)
    this.greatestShare = isCt ? Math.max(GREATEST_SHARE, 1 + LUMEN_VARIES_HU / contrast) : Infinity
    this.leastRidge = Math.max(RIDGE_FROM, (RIDGE_NOISES * lumen.noise) / contrast)
    this.kinds = new Uint8Array(volume.voxels.length)

    const flat = grid.size.lastIndexOf(1)
    this.mostLit = isCt || flat >= 0 ? 0 : MOST_ON_NEIGHBOUR
    const axes = LATTICE_AXES.filter((axis) => flat < 0 || axis[flat] === 0)
    const directions = axes.flatMap((axis) => [axis, scale(axis, -1)])
    this.ball = shares.stencil(directions, BALL_RADIUS)
    this.shells = GLARE_RADII.map((radius) => shares.stencil(directions, radius))
    const sliceUnits = Math.max(...grid.spacingMm.filter((_, axis) => grid.size[axis] > 1)) / shares.unitMm
    const ringsOf = (radius: number): Stencil[] => axes.map((axis) => shares.stencil(ringAbout(axis, flat), radius))
    const isThick = Math.round(Math.max(...RING_RADII) / sliceUnits) < 2
    this.rings = RING_RADII.flatMap(ringsOf)
    this.withWideRings = isThick ? [...this.rings, ...ringsOf(WIDE_RING_SLICES * sliceUnits)] : this.rings
  }

  kindOf(voxel: number): number {
    return (this.kinds[voxel] ||= this.classify(voxel))
  }

  /** Whether calcium, metal or bone is near. */
  isBesideGlare(voxel: number): boolean {
    const { shares, near } = this
    return this.shells.some((shell) =>
      near
        .subarray(0, shares.place(shell, voxel, near))
        .some((other) => shares.sharpAt(other) > this.greatestShare + GLARE_MARGIN)
    )
  }

  private classify(voxel: number): number {
    const { shares } = this
    const share = shares.at(voxel)
    if (share > this.greatestShare) return NO_CORE
    const isBright = share >= PLATEAU_FROM
    if (isBright && this.isLevel(voxel)) return PLATEAU
    if (share < this.leastRidge || shares.sharpAt(voxel) < Math.min(shares.peakAt(voxel), 1) / 2) return NO_CORE
    const mostLit = isBright ? this.mostLit : 0
    const rings = share >= WIDE_RIDGE_FROM ? this.withWideRings : this.rings
    for (const ring of rings) if (this.isDark(ring, voxel, RING_BELOW * share, mostLit)) return RIDGE
    return NO_CORE
  }

  private isLevel(voxel: number): boolean {
    const { shares, near } = this
    for (let n = shares.place(this.ball, voxel, near) - 1; n >= 0; n--) {
      const share = shares.at(near[n])
      if (share < PLATEAU_FROM || share > this.greatestShare) return false
    }
    return true
  }

  private isDark(ring: Stencil, voxel: number, below: number, mostLit: number): boolean {
    const { shares, near } = this
    const count = shares.place(ring, voxel, near)
    let lit = 0
    let rows = 0
    let wasLit = shares.at(near[count - 1]) > below
    for (let n = 0; n < count; n++) {
      const isLit = shares.at(near[n]) > below
      if (isLit && (++lit > mostLit || (!wasLit && ++rows > 1))) return false
      wasLit = isLit
    }
    return true
  }
}

/** Directions at right angles to an axis, in order. An image that is `flat` along one of its axes has two. */
function ringAbout(axis: Vec3, flat: number): Vec3[] {
  const other = flat >= 0 ? flat : Math.abs(axis[2]) < 0.9 ? 2 : 0
  const u = normalize(cross(axis, [Number(other === 0), Number(other === 1), Number(other === 2)]))
  if (flat >= 0) return [u, scale(u, -1)]
  return Array.from({ length: RING_POINTS }, (_, n) => {
    const angle = (2 * Math.PI * n) / RING_POINTS
    return addScaled(scale(u, Math.cos(angle)), cross(axis, u), Math.sin(angle))
  })
}
