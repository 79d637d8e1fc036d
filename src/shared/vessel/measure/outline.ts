import { fitOval, LEAST_RADIUS_VOXELS, SLACK_VOXELS } from '../learn/circle-fit'
import { contrastOf, type Lumen } from '../learn/lumen'
import { castRays, type Plane } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import { calciumArcDeg } from './calcium'
import { HARMONICS, SECTION_RAYS } from './section'
import { median, middleOf, runsOf, solveLinear } from '../../statistics'
import { isFound, type Wall } from '../learn/wall'

/** A section with more of its wall unseen than this is not measured. */
const MOST_UNSEEN = 0.4
/** With more than this share of its rays leaving the volume, it is the volume's edge that hides the wall. */
const MOST_CUT = 0.1
/** A lumen this clearly flat is taken as it is. */
const CLEARLY_FLAT = 0.5
/** A wall may be a speck inside this share of the ellipse, less so many voxels, and a leak beyond this share and so many. */
const INSIDE = { share: 0.9, voxels: 0.5 }
const BEYOND = { share: 1.1, voxels: 0.25 }
/** A strong bright edge rises by this share of the contrast. */
const STRONG_RISE = 0.7
/** A leak's wall jumps by this share from one ray to the next. A sheet runs on to this many times the ellipse. */
const JUMP_SHARE = 0.25
const SHEET_RADII = 2.5
/** How far off the ellipse a wall may lie in each round, as a share of the radius. */
const LOOSENESS = [0.25, 0.12, 0.08]
/** The weight, in rays, that draws the ellipse towards a circle where little of the wall is seen. */
const ROUNDING = 0.3

/** The lumen's edge in one plane, or why there is none. */
export type Outline =
  { readonly radiiMm: number[]; readonly calciumDeg: number | null } | 'no lumen' | 'no wall' | 'cut'

/** Outlines the lumen about the plane's centre. Where the wall is unseen, it is bridged along the ellipse that fits the rest. */
export function outlineLumen(
  sampler: Sampler,
  plane: Plane,
  lumen: Lumen,
  radiusMm: number,
  withCalcium: boolean
): Outline {
  const walls = castRays(sampler, plane, lumen, radiusMm, SECTION_RAYS)
  const { voxelMm } = plane
  const cut = walls.filter((wall) => wall.kind === 'cut').length
  const failure = cut > MOST_CUT * SECTION_RAYS ? 'cut' : 'no wall'
  if (walls.filter(isFound).length < (1 - MOST_UNSEEN) * SECTION_RAYS) return failure
  if (!(median(walls.map((wall) => wall.mm)) > LEAST_RADIUS_VOXELS * voxelMm)) return 'no lumen'

  const mended =
    fitOval(walls).flatness > CLEARLY_FLAT ? walls.map((wall) => wall.mm) : mend(sampler, plane, lumen, radiusMm, walls)
  if (!mended) return failure
  const radiiMm = mended.map((mm, ray) =>
    middleOf(mended[(ray + SECTION_RAYS - 1) % SECTION_RAYS], mm, mended[(ray + 1) % SECTION_RAYS])
  )
  if (radiiMm.some((mm) => !(mm > 0))) return 'no wall'
  return { radiiMm, calciumDeg: withCalcium ? calciumArcDeg(sampler, plane, lumen, radiiMm) : null }
}

/** The distances to the wall without specks and leaks. Null if too little of it is seen. It changes `walls`. */
function mend(sampler: Sampler, plane: Plane, lumen: Lumen, radiusMm: number, walls: Wall[]): number[] | null {
  const { voxelMm } = plane
  const ellipse = fitEllipse(walls, voxelMm)
  // A wall well inside the rest may be a speck of noise. A plaque is still there when only a strong edge counts.
  const isDoubted = (wall: Wall, ray: number): boolean =>
    isFound(wall) && wall.mm < INSIDE.share * ellipse[ray] - INSIDE.voxels * voxelMm
  if (walls.some(isDoubted) && !lumen.range) {
    const contrast = contrastOf(lumen)
    const strict = { ...lumen, noise: contrast, ceiling: Math.max(lumen.ceiling, lumen.level + STRONG_RISE * contrast) }
    castRays(sampler, plane, strict, radiusMm, SECTION_RAYS).forEach((wall, ray) => {
      if (isDoubted(walls[ray], ray) && wall.mm > walls[ray].mm + voxelMm)
        walls[ray] = { mm: Math.min(wall.mm, ellipse[ray]), kind: 'dark' }
    })
  }
  const unseen = findLeaks(walls, ellipse, voxelMm)
  if (unseen.filter(Boolean).length > MOST_UNSEEN * SECTION_RAYS) return null
  // What runs on far to both sides is a sheet, such as a bone's cortex.
  const isFar = (ray: number): boolean =>
    unseen[ray % SECTION_RAYS] && walls[ray % SECTION_RAYS].mm > SHEET_RADII * ellipse[ray % SECTION_RAYS]
  if (walls.some((_, ray) => isFar(ray) && isFar(ray + SECTION_RAYS / 2))) return null
  return walls.map((wall, ray) =>
    unseen[ray] ? Math.min(ellipse[ray], wall.kind === 'cut' ? Infinity : wall.mm) : wall.mm
  )
}

function fitEllipse(walls: readonly Wall[], voxelMm: number): number[] {
  const typicalMm = median(walls.filter(isFound).map((wall) => wall.mm))
  let fitted = walls.map(() => typicalMm)
  for (const looseness of LOOSENESS) {
    const rows = HARMONICS[0].map((_, term) =>
      [0, 1, 2, 3, 4, 5].map((column): number => (column === term && term > 0 ? ROUNDING : 0))
    )
    walls.forEach((wall, ray) => {
      if (!isFound(wall)) return
      const misfit = (wall.mm - fitted[ray]) / (looseness * typicalMm + SLACK_VOXELS * voxelMm)
      const weight = 1 / (1 + misfit * misfit) ** (misfit > 0 ? 2 : 1)
      const terms = HARMONICS[ray]
      for (let row = 0; row < 5; row++) {
        for (let column = 0; column < 5; column++) rows[row][column] += weight * terms[row] * terms[column]
        rows[row][5] += weight * terms[row] * wall.mm
      }
    })
    const shape = solveLinear(rows)
    fitted = HARMONICS.map((terms) => terms.reduce((sum, term, n) => sum + term * shape[n], 0))
  }
  return fitted
}

/**
 * The rays that found no wall, or ran on into a branch or a neighbour. A bulge of the lumen itself has a wall that
 * runs on smoothly from ray to ray; a leak has a jump in it.
 */
function findLeaks(walls: readonly Wall[], ellipse: readonly number[], voxelMm: number): boolean[] {
  const beyond = walls.map(
    (wall, ray) => !isFound(wall) || wall.mm > BEYOND.share * ellipse[ray] + BEYOND.voxels * voxelMm
  )
  const start = Math.max(beyond.indexOf(false), 0)
  const turned = (n: number): number => (start + n + SECTION_RAYS) % SECTION_RAYS
  const leaks = walls.map(() => false)
  for (const [first, last] of runsOf(beyond.map((_, n) => beyond[turned(n)]))) {
    let isLeak = false
    for (let n = first; n <= last + 1; n++) {
      const [a, b] = [walls[turned(n - 1)], walls[turned(n)]]
      isLeak ||= !isFound(b) || Math.abs(a.mm - b.mm) > JUMP_SHARE * Math.min(a.mm, b.mm)
    }
    for (let n = first; n <= last; n++) leaks[turned(n)] = isLeak
  }
  return leaks
}
