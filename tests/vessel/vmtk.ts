import { readFileSync } from 'node:fs'
import type { TracedScan } from '../../src/shared/vessel/trace'
import type { PointLps } from '../../src/shared/volume/grid'
import { distance } from '../../src/shared/volume/vec3'
import { distancesTo, requestFor, tracerFor } from './tracing'

/** Nearer to an end than this, vmtk's inscribed sphere is held small by the cap that closes its surface, not by the wall. */
const CAP_MM = 5

/** Traces between the ends of each of vmtk's centrelines, and gives the differences from it. */
export function againstVmtk(scan: TracedScan, centrelinesPath: string) {
  const lines: { points: PointLps[]; radiiMm: number[]; lengthMm: number }[] = JSON.parse(
    readFileSync(centrelinesPath, 'utf8')
  ).lines
  return lines.map(({ points, radiiMm, lengthMm }) => {
    const [route] = tracerFor(scan).trace(requestFor(points[0], [points.at(-1)!])).routes
    const clear = radiiMm.filter((_, n) =>
      [points[0], points.at(-1)!].every((end) => distance(points[n], end) > CAP_MM)
    )
    return {
      ...distancesTo(points, route.points),
      lengthPercent: 100 * (route.lengthMm / lengthMm - 1),
      diameterMm: route.minDiameterMm! - 2 * Math.min(...clear)
    }
  })
}
