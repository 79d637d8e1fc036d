import type { Solve, Terrain, TileEngine } from '../distance/problem'
import { stepLengths } from '../distance/steps'
import { InputError } from '../errors'
import { unmonitored, type Monitor } from '../monitor'
import type { LumenSection, Route, RouteRequest, Station } from '../protocol/route'
import type { MethodSettings, RouteSettings } from '../protocol/settings'
import { contains, fromOffset, toIndex, toOffset, toPatient, type PointLps } from '../volume/grid'
import { interpolate } from '../volume/interpolate'
import { locateVoxel } from '../volume/locate'
import { add, addScaled, cross, distance, type Vec3 } from '../volume/vec3'
import type { Modality, Range, Volume } from '../volume/volume'
import { arcLengths, normalTo, resample, tangentAt } from './curve'
import { measureStretch } from './measures'
import { smoothCurve } from './smoothing'

export interface TracedScan {
  readonly volume: Volume
  readonly modality: Modality
  readonly mask?: Uint8Array
}

export interface Solvers {
  readonly tiles: TileEngine
  solverFor(settings: MethodSettings): Solve
}

const RAYS = 32

/** Traces routes in one scan. */
export class RouteTracer {
  constructor(
    private readonly scan: TracedScan,
    private readonly solvers: Solvers
  ) {}

  trace(request: RouteRequest, monitor: Monitor = unmonitored): { routes: Route[]; notices: string[] } {
    const { grid, voxels } = this.scan.volume
    const level = voxels[locateVoxel(grid, request.from, 'The start')]
    const lumen: Range = request.settings.lumen ?? [0.6 * level, 2 * level + 1]
    const grey = new Uint8Array(voxels.length)
    for (let n = 0; n < grey.length; n++) grey[n] = voxels[n] >= lumen[0] && voxels[n] <= lumen[1] ? 1 : 200
    const terrain: Terrain = {
      size: grid.size,
      grey,
      cost: 'graymat',
      steps: stepLengths('mm', grid),
      mask: this.scan.mask
    }
    const routes = request.ends.map(({ to, via }) => {
      const stops = [request.from, ...via, to].map((point) => locateVoxel(grid, point, 'A point'))
      let cost = 0
      const path = stops.slice(1).flatMap((end, leg) => {
        const { distances } = this.solvers.solverFor(request.settings)(
          { ...terrain, seeds: [stops[leg]], targets: [end] },
          monitor
        )
        if (distances[end] === Infinity) throw new InputError('The end cannot be reached from the start.')
        cost += distances[end]
        const voxels = [end]
        while (distances[voxels[0]] > 0) {
          const around = Array.from({ length: 27 }, (_, n) =>
            add(fromOffset(grid.size, voxels[0]), add(fromOffset([3, 3, 3], n), [-1, -1, -1]))
          )
          const offsets = around
            .filter((index) => contains(grid.size, index))
            .map((index) => toOffset(grid.size, index))
          voxels.unshift(offsets.reduce((a, b) => (distances[b] < distances[a] ? b : a)))
        }
        return voxels
      })
      let points = resample(
        path.map((voxel) => toPatient(grid, fromOffset(grid.size, voxel))),
        0.5
      )
      for (let pass = 0; pass < 3; pass++) {
        const centred = this.stations(points, lumen).map(({ tangent, normal, section }, n) =>
          (section?.outlineMm ?? []).reduce(
            (sum, mm, ray) => addScaled(sum, rayOf(tangent, normal, ray), (2 * mm) / RAYS),
            points[n]
          )
        )
        points = resample(
          smoothCurve(centred, () => 10),
          0.5
        )
      }
      const stations = this.stations(points, lumen)
      return {
        ...measureStretch({ points, stations }, 0, Infinity),
        points,
        stations,
        cost,
        lumen,
        outsideLumen: [],
        warnings: []
      }
    })
    return { routes, notices: [] }
  }

  preview(request: RouteRequest, monitor?: Monitor): PointLps[] {
    return this.trace({ ...request, ends: request.ends.slice(0, 1) }, monitor).routes[0].points
  }

  snap(point: PointLps, settings: RouteSettings): PointLps {
    if (settings.snap) locateVoxel(this.scan.volume.grid, point, 'The point')
    return point
  }

  close(): void {}

  private stations(points: PointLps[], lumen: Range): Station[] {
    const lengths = arcLengths(points)
    let normal: Vec3 = [1, 0, 0]
    return points.map((point, n) => {
      const tangent = tangentAt(points, n, 4)
      normal = normalTo(tangent, normal)
      const curvaturePerMm =
        distance(tangentAt(points, Math.max(n - 3, 0), 3), tangentAt(points, Math.min(n + 3, points.length - 1), 3)) / 3
      return {
        alongMm: lengths[n],
        tangent,
        normal,
        curvaturePerMm,
        section: this.section(point, tangent, normal, lumen)
      }
    })
  }

  private section(point: PointLps, tangent: Vec3, normal: Vec3, [low, high]: Range): LumenSection | null {
    const { volume, modality } = this.scan
    let calcified = 0
    const outlineMm = Array.from({ length: RAYS }, (_, ray) => {
      for (let mm = 0; mm < 14; mm += 0.25) {
        const value = interpolate(
          volume,
          ...(toIndex(volume.grid, addScaled(point, rayOf(tangent, normal, ray), mm)) as Vec3)
        )
        if (value > high) calcified++
        if (value < low || value > high) return mm
      }
      return 14
    })
    if (outlineMm[0] === 0) return null
    const chords = outlineMm.map((mm, ray) => mm + outlineMm[(ray + RAYS / 2) % RAYS])
    const areaMm2 = outlineMm.reduce((sum, mm) => sum + (Math.PI * mm * mm) / RAYS, 0)
    return {
      areaMm2,
      leastDiameterMm: Math.min(...chords),
      greatestDiameterMm: Math.max(...chords),
      equivalentDiameterMm: 2 * Math.sqrt(areaMm2 / Math.PI),
      calciumDeg: modality === 'CT' ? (360 * calcified) / RAYS : null,
      outlineMm
    }
  }
}

function rayOf(tangent: Vec3, normal: Vec3, ray: number): Vec3 {
  const angle = (2 * Math.PI * ray) / RAYS
  return addScaled(addScaled([0, 0, 0], normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle))
}
