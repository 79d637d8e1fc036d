import type { LumenSection } from '../../protocol/route'

export const SECTION_RAYS = 36
export const ANGLES = Array.from({ length: SECTION_RAYS }, (_, ray) => (2 * Math.PI * ray) / SECTION_RAYS)
const COS = ANGLES.map(Math.cos)
const SIN = ANGLES.map(Math.sin)
/** The terms of an off-centre ellipse, near enough, for each ray. */
export const HARMONICS = ANGLES.map((angle) => [
  1,
  Math.cos(angle),
  Math.sin(angle),
  Math.cos(2 * angle),
  Math.sin(2 * angle)
])

/** The distance from the point (x, y) to an outline, on the same rays. Null if the point is not inside it. */
export function outlineFrom(corners: readonly (readonly [number, number])[], x: number, y: number): number[] | null {
  const radiiMm = ANGLES.map(() => Infinity)
  const angles = corners.map(([cx, cy]) => (Math.atan2(cy - y, cx - x) / (2 * Math.PI)) * SECTION_RAYS)
  corners.forEach(([ax, ay], n) => {
    const next = (n + 1) % corners.length
    const [ex, ey] = [corners[next][0] - ax, corners[next][1] - ay]
    const turn = ((angles[next] - angles[n] + 1.5 * SECTION_RAYS) % SECTION_RAYS) - SECTION_RAYS / 2
    for (
      let step = Math.ceil(angles[n] + Math.min(turn, 0) - 1e-9);
      step <= angles[n] + Math.max(turn, 0) + 1e-9;
      step++
    ) {
      const ray = (step + 2 * SECTION_RAYS) % SECTION_RAYS
      const mm = ((ax - x) * ey - (ay - y) * ex) / (COS[ray] * ey - SIN[ray] * ex)
      if (mm >= 0 && mm < radiiMm[ray]) radiiMm[ray] = mm
    }
  })
  return radiiMm.includes(Infinity) ? null : radiiMm
}

export function cornersOf(radiiMm: readonly number[]): [x: number, y: number][] {
  return radiiMm.map((mm, ray) => [mm * COS[ray], mm * SIN[ray]])
}

/** The measures of an outline. Its diameters pass through the centre of its area, wherever the rays began. */
export function measureSection(outlineMm: number[], calciumDeg: number | null): LumenSection {
  const sum = (term: (mm: number, ray: number) => number): number =>
    outlineMm.reduce((total, mm, ray) => total + term(mm, ray), 0)
  const squares = sum((mm) => mm * mm)
  const [x, y] = [COS, SIN].map((part) => ((2 / 3) * sum((mm, ray) => mm ** 3 * part[ray])) / squares)
  const centred = outlineFrom(cornersOf(outlineMm), x, y) ?? outlineMm
  const diameters = centred.slice(0, SECTION_RAYS / 2).map((mm, ray) => mm + centred[ray + SECTION_RAYS / 2])
  const areaMm2 = (Math.PI * squares) / SECTION_RAYS
  return {
    areaMm2,
    leastDiameterMm: Math.min(...diameters),
    greatestDiameterMm: Math.max(...diameters),
    equivalentDiameterMm: 2 * Math.sqrt(areaMm2 / Math.PI),
    calciumDeg,
    outlineMm
  }
}
