import { arcLengths, pointAlong, type Curve } from '../../../shared/volume/curve'
import type { PointLps } from '../../../shared/volume/grid'
import { lerp } from '../../../shared/volume/vec3'
import { depthMm, type Camera } from './camera'

/** The pieces of a curve that lie within `reachMm` of the camera's plane, cut where they leave it. */
export function piecesInPlane(curve: Curve, camera: Camera, reachMm: number): PointLps[][] {
  const depths = curve.map((point) => depthMm(camera, point))
  const pieces: PointLps[][] = Math.abs(depths[0]) <= reachMm ? [[curve[0]]] : []
  for (let n = 1; n < curve.length; n++) {
    const [from, to] = [depths[n - 1], depths[n]]
    if (Math.min(from, to) > reachMm || Math.max(from, to) < -reachMm) continue
    const crossing = (side: number): PointLps =>
      lerp(curve[n - 1], curve[n], (Math.sign(side) * reachMm - from) / (to - from))
    if (Math.abs(from) > reachMm) pieces.push([crossing(from)])
    pieces[pieces.length - 1].push(Math.abs(to) > reachMm ? crossing(to) : curve[n])
  }
  return pieces
}

/** The part of a curve between two distances along it. */
export function stretchOf(curve: Curve, fromMm: number, toMm: number): PointLps[] {
  const lengths = arcLengths(curve)
  const between = curve.filter((_, n) => lengths[n] > fromMm && lengths[n] < toMm)
  return [pointAlong(curve, lengths, fromMm), ...between, pointAlong(curve, lengths, toMm)]
}
