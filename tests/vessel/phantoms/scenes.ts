import type { PointLps } from '../../../src/shared/volume/grid'
import { tubeAlong, type Tube } from '../../../src/shared/volume/phantom/canvas'
import { add, addScaled, cross, normalize, subtract } from '../../../src/shared/volume/vec3'

export type Between = (low: number, high: number) => number

/** What is in a phantom. Brightness is in units of the lumen's contrast: 0 is the background, 1 the lumen. */
export interface Scene {
  /** The route runs from `CLICKED[0]` to `CLICKED[1]` of its points. */
  vessel: Tube
  /** Painted before the vessel, and after it. */
  under?: [Tube[], number][]
  over?: [Tube[], number][]
  /** Where the second click is, if not in the vessel. */
  end?: PointLps
}

const POINTS = 121
export const CLICKED = [10, 110]
const bump = (t: number, width: number, at = 0.5) => Math.exp(-0.5 * ((t - at) / width) ** 2)
const lengthFor = (r: number) => 40 + 7 * r

/** A vessel that winds gently along z. */
function winding(r: number, between: Between, radius: (t: number) => number = () => r): Tube {
  const length = lengthFor(r)
  const [sway, phase] = [between(0.02, 0.06) * length, between(0, 6)]
  return tubeAlong(POINTS, (t) => [sway * Math.sin(6 * t + phase), 0.6 * sway * Math.cos(5 * t), length * t], radius)
}

/** The place `gap` mm outside the vessel's wall at point `n`, round the given angle. */
function beside({ centreline, radiiMm }: Tube, n: number, angle: number, gap: number): PointLps {
  const tangent = normalize(subtract(centreline[Math.min(n + 1, POINTS - 1)], centreline[Math.max(n - 1, 0)]))
  const u = normalize(cross(tangent, [0, 1, 0]))
  const out = addScaled(addScaled([0, 0, 0], u, Math.cos(angle)), cross(tangent, u), Math.sin(angle))
  return addScaled(centreline[n], out, radiiMm[n] + gap)
}

function alongside(vessel: Tube, angle: number, gap: number, radius: number): Tube {
  return tubeAlong(
    31,
    (t) => beside(vessel, Math.round(t * 120), angle, gap + radius),
    () => radius
  )
}

/** A half circle between two straight legs. */
function hairpin(r: number, bend: number, leg: number): Tube {
  const total = 2 * leg + Math.PI * bend
  const place = (t: number): PointLps => {
    const angle = Math.min(Math.max((t * total - leg) / bend, 0), Math.PI)
    return [-bend * Math.cos(angle), 0, bend * Math.sin(angle) - Math.abs(t * total - leg - angle * bend)]
  }
  return tubeAlong(POINTS, place, () => r)
}

function narrowed(r: number, between: Between): Tube {
  const [depth, width] = [between(0.3, 0.65), (between(0.6, 1.2) * r + 2) / lengthFor(r)]
  return winding(r, between, (t) => r * (1 - depth * bump(t, width)))
}

const ball = (centre: PointLps, radius: number): Tube => ({ centreline: [centre], radiiMm: [radius] })

/** Each gives a scene for a vessel of radius `r`, in mm. */
export const SCENES = {
  'U-bend': (r, between) => ({ vessel: hairpin(r, between(1.6, 3) * r + 2, 15 + between(2, 4) * r) }),
  helix: (r, between) => {
    const [coil, pitch] = [between(1.5, 2.5) * r + 3, between(3.5, 6) * r + 5]
    return {
      vessel: tubeAlong(
        POINTS,
        (t) => [coil * Math.cos(9 * t), coil * Math.sin(9 * t), (pitch * 9 * t) / 6.28],
        () => r
      )
    }
  },
  aneurysm: (r, between) => {
    const neck = Math.max(r / between(1.6, 2.6), 1)
    const vessel = winding(r, between, (t) => neck + (r - neck) * bump(t, 0.13))
    const thrombus = { ...vessel, radiiMm: vessel.radiiMm.map((mm, n) => mm + 0.5 * r * bump(n / 120, 0.13)) }
    return { vessel, under: [[[thrombus], 0.06]] }
  },
  stenosis: (r, between) => ({ vessel: narrowed(r, between) }),
  'touching bone': (r, between) => {
    const vessel = winding(r, between)
    const [angle, size] = [between(0, 6), 8 + r / 2]
    const bones = (inset: number) => [35, 60, 85].map((n) => ball(beside(vessel, n, angle, size - 0.3), size - inset))
    return {
      vessel,
      under: [
        [bones(0), between(1.6, 3)],
        [bones(between(1, 2)), between(0.6, 1.1)]
      ]
    }
  },
  'bright neighbour': (r, between) => {
    const vessel = winding(r, between)
    const neighbour = alongside(vessel, between(0, 6), between(0.3, 2), Math.min(between(1, 2) * r, r + 4))
    return { vessel, under: [[[neighbour], between(1.1, 1.8)]] }
  },
  'touching vein': (r, between) => {
    const vessel = winding(r, between)
    return { vessel, under: [[[alongside(vessel, between(0, 6), -0.1 * r, r + 2)], between(0.3, 0.6)]] }
  },
  'bone across a bend': (r, between) => {
    const bend = 2 * r + 8
    const bone = (inset: number) => [
      tubeAlong(
        2,
        (t) => [0, 0, -bend * (0.5 + t)],
        () => bend - r + 0.3 - inset
      )
    ]
    return {
      vessel: hairpin(r, bend, 2.5 * bend),
      under: [
        [bone(0), between(1.6, 3)],
        [bone(1.3), between(0.6, 1)]
      ]
    }
  },
  'chamber beside': (r, between) => {
    const vessel = winding(r, between)
    return { vessel, under: [[[ball(beside(vessel, 60, between(0, 6), 22 + between(1, 2)), 22)], between(0.9, 1.1)]] }
  },
  calcified: (r, between) => {
    const vessel = narrowed(r, between)
    const plaques = [25, 45, 58, 62, 80, 100].map((n) => {
      const [angle, arc, thickness] = [between(0, 6), between(0.5, 2), between(0.7, 1.6)]
      return tubeAlong(
        9,
        (t) => beside(vessel, n, angle + arc * t, 0.8 * thickness),
        () => thickness
      )
    })
    return { vessel, under: [[plaques, between(2.2, 4)]] }
  },
  stent: (r, between) => {
    const vessel = winding(r, between)
    const wires = [0, 1, 2, 3, 4].map((wire) =>
      tubeAlong(
        61,
        (t) => beside(vessel, 30 + Math.round(60 * t), 1.26 * wire + 7 * t, 0.6),
        () => 0.5
      )
    )
    return { vessel, under: [[wires, between(4, 7)]] }
  },
  branches: (r, between) => {
    const vessel = winding(r, between)
    const branches = [30, 52, 70, 92].map((n) => {
      const tip = add(beside(vessel, n, between(0, 6), 14 + r), [0, 0, between(-1, 1) * (8 + r)])
      const radius = between(0.3, 0.6) * r
      return { centreline: [vessel.centreline[n], tip], radiiMm: [radius, radius] }
    })
    return { vessel, under: [[branches, 1]] }
  },
  'far loop': (r, between) => ({ vessel: hairpin(r, 1.5 * r + between(3, 8), between(70, 100)) }),
  fading: (r, between) => ({ vessel: winding(r, between) }),
  'cut by the edge': (r, between) => ({ vessel: winding(r, between) }),
  '2D': (r, between) => ({ vessel: hairpin(r, between(2, 3) * r + 2, 15 + 3 * r) }),
  occlusion: (r, between) => {
    const vessel = winding(r, between)
    const half = Math.round(between(6, 18))
    const part = (from: number, to: number) => ({
      centreline: vessel.centreline.slice(from, to),
      radiiMm: vessel.radiiMm.slice(from, to).map((mm) => mm + 0.8)
    })
    return { vessel, over: [[[part(60 - half, 60 + half)], between(0, 0.08)]] }
  },
  'near-touching legs': (r, between) => ({ vessel: hairpin(r, r + between(0.6, 1.2), 25 + 4 * r) }),
  'stenosis by a vein': (r, between) => {
    const vessel = narrowed(r, between)
    const vein = alongside({ ...vessel, radiiMm: vessel.radiiMm.map(() => r) }, between(0, 6), 0.3, r + 2)
    return { vessel, under: [[[vein], between(0.5, 0.75)]] }
  },
  'two vessels': (r, between) => {
    const vessel = winding(r, between)
    const other = alongside(vessel, between(0, 6), between(1, 4), r)
    return { vessel, under: [[[other], between(0.7, 1.2)]], end: other.centreline[27] }
  },
  'wider, brighter vein': (r, between) => {
    const vessel = winding(r, between)
    const vein = alongside(vessel, between(0, 6), between(-0.05, 0.1) * r, Math.min(between(1.3, 1.8) * r, r + 5))
    return { vessel, under: [[[vein], between(1.25, 1.6)]] }
  },
  'dissection flap': (width, between) => {
    const r = 4 + width / 3
    const vessel = winding(r, between)
    const angle = between(0, 6)
    const falseLumen = alongside(vessel, angle, -1.7 * r, 1.7 * r)
    const flap = { ...vessel, radiiMm: vessel.radiiMm.map((mm) => mm + 1.4) }
    const tears = [25, 95].map((n) => ball(beside(vessel, n, angle, 0.7), 0.4 * r))
    return {
      vessel,
      under: [
        [[falseLumen], between(0.7, 1)],
        [[flap], between(0.05, 0.2)],
        [tears, 0.9]
      ]
    }
  },
  'off a chamber': (width, between) => {
    const r = 1 + width / 12
    const [size, wall] = [between(15, 22), between(1.5, 5)]
    const vessel = hairpin(r, size + wall + r, 8)
    const origin = { centreline: [[0, 0, 0], vessel.centreline[0]], radiiMm: [r, r] } as const
    return {
      vessel,
      under: [
        [[ball([0, 0, 0], size + wall - 0.5)], 0.2],
        [[ball([0, 0, 0], size), origin], between(0.9, 1.1)]
      ]
    }
  },
  'bony canal': (width, between) => {
    const r = 1.5 + width / 10
    const vessel = hairpin(r, between(2.5, 4) * r + 2, 25)
    const sleeve = (mm: number, from: number): Tube => ({
      centreline: vessel.centreline.slice(from, -from),
      radiiMm: vessel.radiiMm.slice(from, -from).map((radius) => radius + mm)
    })
    const gap = between(0.3, 1)
    return {
      vessel,
      under: [
        [[sleeve(gap + 4, 45)], between(2, 3.5)],
        [[sleeve(gap, 20)], 0.1]
      ]
    }
  }
} satisfies Record<string, (r: number, between: Between) => Scene>

export type Kind = keyof typeof SCENES
