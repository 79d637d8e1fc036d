import { clamp } from '../../../shared/statistics'
import { cross, type Vec3 } from '../../../shared/volume/vec3'
import type { Orientation } from './camera'

const DEGREES_A_RADIAN = 180 / Math.PI

/**
 * The positioner's angles as DICOM defines them, for a detector that stands where the viewer does: the primary one is
 * positive towards the patient's left (LAO), and the secondary one towards the head (cranial).
 */
export function cArmAngles([x, y, z]: Vec3): { primaryDeg: number; secondaryDeg: number } {
  const level = Math.hypot(x, y) > 1e-6
  return {
    primaryDeg: level ? Math.atan2(-x, y) * DEGREES_A_RADIAN : 0,
    secondaryDeg: Math.asin(clamp(-z, -1, 1)) * DEGREES_A_RADIAN
  }
}

export function cArmText(sight: Vec3): string {
  const { primaryDeg, secondaryDeg } = cArmAngles(sight)
  const [primary, secondary] = [primaryDeg, secondaryDeg].map(Math.round)
  return `${primary < 0 ? 'RAO' : 'LAO'} ${Math.abs(primary)}°, ${secondary < 0 ? 'caudal' : 'cranial'} ${Math.abs(secondary)}°`
}

/** The picture that a C-arm gives along a line of sight: the head is up. */
export function cArmOrientation(sight: Vec3): Orientation {
  const primary = cArmAngles(sight).primaryDeg / DEGREES_A_RADIAN
  const right: Vec3 = [Math.cos(primary), Math.sin(primary), 0]
  return { right, down: cross(sight, right) }
}
