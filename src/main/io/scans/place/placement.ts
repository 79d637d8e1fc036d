import type { Size3 } from '../../../../shared/volume/grid'
import type { SliceStack } from '../../../../shared/volume/slice-stack'
import { cross, dot, norm, normalize, scale, type Vec3 } from '../../../../shared/volume/vec3'

export type Steps = readonly [Vec3, Vec3, Vec3]

const LEAST_SPACING_MM = 1e-9
const GREATEST_MM = 1e9

const isSpacing = (mm: number): boolean => mm > LEAST_SPACING_MM && mm < GREATEST_MM

/**
 * The stack with these steps, or undefined if they span no volume. A single slice needs no usable third step:
 * it gets the slice's normal.
 */
export function stackOf(size: Size3, originLps: Vec3, [i, j, k]: Steps): SliceStack | undefined {
  const normal = cross(normalize(i), normalize(j))
  const upright = Math.abs(dot(normal, normalize(k)))
  const third = size[2] === 1 && !(upright > 0.999_999) ? scale(normalize(normal), isSpacing(norm(k)) ? norm(k) : 1) : k
  const usable =
    [i, j, third].every((step) => isSpacing(norm(step))) &&
    originLps.every((mm) => Math.abs(mm) < GREATEST_MM) &&
    Math.abs(dot(normal, normalize(third))) > 0.05
  return usable ? { size, originLps, steps: [i, j, third] } : undefined
}

/** A stack along the LPS axes at the origin, for a file that gives no more than its spacing, if that. */
export function assumedStack(size: Size3, spacingMm: readonly number[]): { stack: SliceStack; notice: string } {
  const given = [0, 1, 2].map((axis) => isSpacing(Math.abs(spacingMm[axis])))
  const [x, y, z] = given.map((known, axis) => (known ? Math.abs(spacingMm[axis]) : 1))
  const spaced = given.every((known, axis) => known || size[axis] === 1)
  return {
    // prettier-ignore
    stack: { size, originLps: [0, 0, 0], steps: [[x, 0, 0], [0, y, 0], [0, 0, z]] },
    notice:
      'The file does not say how it lies in the patient. LPS axes were assumed, so left and right may be swapped' +
      (spaced ? '.' : `, and a spacing of ${[x, y, z].join(' x ')} mm, so lengths may be wrong.`)
  }
}

/** Multiplies each coordinate by its factor: a change of unit, or from RAS to LPS. */
export function scaleEach(vector: readonly number[], factors: Vec3): Vec3 {
  return [vector[0] * factors[0] + 0, vector[1] * factors[1] + 0, vector[2] * factors[2] + 0]
}

export const RAS_TO_LPS: Vec3 = [-1, -1, 1]
