import { clamp } from '../../statistics'
import { add, distance, dot, lerp, norm, normalize, scale, subtract, type Vec3 } from '../../volume/vec3'
import { aboveRoot, descentBeyond, findArch } from './arch'
import type { Blood } from './blood'
import { courseFrom, joined, lengthOf, mirrored, radiusOf, straightnessOf, stretchOf } from './course'
import type { Link } from './link'
import { findFork, SURE_LIKENESS, type AorticFork } from './fork'
import { externalCourse, toFemoral } from './iliac'
import { withoutStrangeEnd } from './strange'
import type { Trunk } from './trunk'

/** The aorta, in the direction of flow. */
export interface Anatomy {
  /** From the root or the top to the fork, or as far as it could be followed. */
  readonly aorta: readonly Link[]
  /** The top of the arch, if the scan holds it. */
  readonly arch?: Link
  /** How far the start lies below that. */
  readonly belowArchMm?: number
  /** Without a fork, the part of the aorta beyond a place that is somewhat like one. */
  readonly pastFaintFork?: readonly Link[]
  /** The right and the left iliac, from the fork on. */
  readonly iliacs?: readonly [Link[], Link[]]
  /** False where the anatomy contradicts the patient space of the file. */
  readonly liesAsFiled: boolean
}

const [LEFT, BACK, HEAD]: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]] // prettier-ignore
/** The aorta runs within this cosine of the body's axis, taken over its length. */
const UPRIGHT = 0.6
/** A trunk that is shorter than this, with a chord of less than this share of its length, tells nothing of that axis. */
const ARCH_ALONE = { lengthMm: 200, chord: 0.85 }
/** The limbs have parted once their centres are this far apart. */
const PARTED_MM = 25
/** An end is near the edge if one of its last rings points at that, within this length and a radius beyond the end. */
const NEAR_EDGE = { rings: 5, mm: 6 }
/** A fork at the end that both the file and the other signs take for the upper one must be this like the aorta's. */
const AGAINST_ALL = { descent: -0.5, likeness: 0.7 }

/** Tells the ends of the aorta apart, by its arch, its fork or its taper, and by the patient space where that fits. */
export function readAnatomy(blood: Blood, trunk: Trunk, roots: readonly [Link, Link]): Anatomy {
  const ways = roots.map((root) => courseFrom(root))
  const axis = axisOf(trunk.links)
  const isArchAlone = lengthOf(trunk.links) < ARCH_ALONE.lengthMm && straightnessOf(trunk.links) < ARCH_ALONE.chord
  const isUpright = isArchAlone || Math.abs(dot(axis, HEAD)) > UPRIGHT
  const bodyAxis = isUpright ? HEAD : axis
  const readings = [joined(ways[0], ways[1]), joined(ways[1], ways[0])].map((course) => {
    const arch = findArch(course, bodyAxis, isUpright ? HEAD : undefined)
    // Only the links from the seed on have their branches in the direction of the course.
    const from = Math.max(
      course.findIndex(({ alongMm }) => alongMm === 0),
      arch?.top ?? 0
    )
    const fork = findFork(
      course.slice(from),
      (at) => course.slice(0, from + at + 1),
      blood.tissue,
      isUpright ? LEFT : undefined
    )
    // The two lumens of a dissection part in the chest as well.
    const isAgainstAll = isUpright && !arch && descentOf(course, trunk, true) < AGAINST_ALL.descent
    const holds = fork && fork.likeness > (isAgainstAll ? AGAINST_ALL.likeness : SURE_LIKENESS)
    const faint = fork && course[from + fork.at]
    return { course, arch, faint, fork: holds ? { ...fork, at: from + fork.at } : undefined }
  })
  const worth = readings.map(({ course, arch, fork }) =>
    arch
      ? descentBeyond(course, arch, isUpright ? BACK : undefined)
      : 4 * (fork?.likeness ?? 0) + descentOf(course, trunk, isUpright)
  )
  const { course, arch, faint, fork } = readings[worth[0] >= worth[1] ? 0 : 1]

  const first = arch
    ? arch.top + 1 - aboveRoot(mirrored(course.slice(0, arch.top + 1)), course.slice(arch.top)).length
    : 0
  const toEnd = fork ? course.slice(first, fork.at + 1) : trimmed(blood, course.slice(first), 1)
  const aorta = arch ? toEnd : trimmed(blood, toEnd, -1)
  const lowest = fork ? course[course.length - 1] : aorta[aorta.length - 1]
  const up = arch?.up ?? normalize(subtract(aorta[0].centre, lowest.centre))
  const liesAsFiled = isUpright && dot(up, HEAD) > 0 && dot(trunk.setting.spine, BACK) > -UPRIGHT
  const front = liesAsFiled
    ? scale(BACK, -1)
    : norm(trunk.setting.spine) > UPRIGHT
      ? scale(trunk.setting.spine, -1)
      : scale(BACK, 0)
  const pastFaint = faint && !fork ? aorta.filter(({ alongMm }) => alongMm >= faint.alongMm) : []
  return {
    aorta,
    arch: arch && course[arch.top],
    belowArchMm: arch && dot(subtract(course[arch.top].centre, aorta[0].centre), up),
    pastFaintFork: pastFaint.length > 1 ? pastFaint : undefined,
    iliacs: fork && iliacsOf(blood, fork, front),
    liesAsFiled
  }
}

/** A course without a strange end: its last, or with a `way` of -1 its first. */
function trimmed(blood: Blood, course: readonly Link[], way: 1 | -1): Link[] {
  const count = withoutStrangeEnd(way > 0 ? course : mirrored(course)).length
  return toEdge(blood, way > 0 ? course.slice(0, count) : course.slice(-count), way)
}

/** A course whose end counts as at the edge if it is near it. An edge that cuts at a slant spoils the last rings, and turns them. */
function toEdge(blood: Blood, course: readonly Link[], way: 1 | -1): Link[] {
  const at = way > 0 ? course.length - 1 : 0
  const last = way > 0 ? course.slice(-NEAR_EDGE.rings) : course.slice(0, NEAR_EDGE.rings)
  const isNear = last.some(
    ({ centre, axis, radiusMm }) =>
      blood.edgeMm(centre, scale(axis, way), radiusMm) - distance(centre, course[at].centre) < NEAR_EDGE.mm + radiusMm
  )
  return course.with(at, { ...course[at], atEdge: course[at].atEdge || isNear })
}

/** The mean direction of a stretch, whichever way each part of it runs. */
function axisOf(links: readonly Link[]): Vec3 {
  let axis = links[links.length >> 1].axis
  for (let round = 0; round < 4; round++) {
    const pulls = links.map((link) => scale(link.axis, dot(link.axis, axis) * link.stepMm))
    axis = normalize(pulls.reduce(add))
  }
  return axis
}

/**
 * Above 0 if a course runs down the body: towards the feet, away from the lungs, and to its narrower end. An aneurysm
 * turns the taper round, so that outweighs the file's patient space only together with the lungs.
 */
function descentOf(course: readonly Link[], { links, setting }: Trunk, isUpright: boolean): number {
  const half = course.length >> 1
  const taper = clamp(2 * Math.log(radiusOf(course.slice(0, half + 1)) / radiusOf(course.slice(half))), -0.4, 0.4)
  const chordOf = (part: readonly Link[]): Vec3 => subtract(part[0].centre, part[part.length - 1].centre)
  const lungs = setting.lungFirst * Math.sign(dot(chordOf(course), chordOf(links)))
  return (isUpright ? Math.sign(dot(chordOf(course), HEAD)) / 2 : 0) + taper + clamp(lungs, -0.4, 0.4)
}

function iliacsOf(blood: Blood, { limbs }: AorticFork, front: Vec3): [Link[], Link[]] {
  const [one, other] = limbs.map((limb) => courseFrom(limb))
  const outwards = normalize(subtract(farEndOf(one, other), farEndOf(other, one)))
  const courses = limbs.map((limb, n) => externalCourse(limb, front, scale(outwards, n === 0 ? 1 : -1)))
  const nearest = (link: Link): Link =>
    courses[1].reduce((a, b) => (distance(a.centre, link.centre) < distance(b.centre, link.centre) ? a : b))
  const last = courses[0].findLast((link) => distance(link.centre, nearest(link).centre) < PARTED_MM) ?? courses[0][0]
  const parting = lerp(last.centre, nearest(last).centre, 0.5)
  const [a, b] = courses.map((course) => toEdge(blood, toFemoral(course, parting), 1))
  return dot(outwards, LEFT) < 0 ? [a, b] : [b, a]
}

/** The place on a limb that is as far along as the other limb goes. Limbs that cross are named by where they end. */
function farEndOf(limb: readonly Link[], other: readonly Link[]): Vec3 {
  const stretch = stretchOf(limb, 0, Math.min(lengthOf(other), 250))
  return stretch[stretch.length - 1].centre
}
