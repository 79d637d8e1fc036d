import type { Vec3 } from './vec3'

/** Radiological convention: axial from the feet, coronal from the front, sagittal from the patient's left. */
export const ANATOMICAL: Record<'axial' | 'coronal' | 'sagittal', { readonly right: Vec3; readonly down: Vec3 }> = {
  axial: { right: [1, 0, 0], down: [0, 1, 0] },
  coronal: { right: [1, 0, 0], down: [0, 0, -1] },
  sagittal: { right: [0, 1, 0], down: [0, 0, -1] }
}

/** A direction's letters, strongest first: `L`, or `LP` when it leans more than 15° towards the back. */
export function directionLetters(direction: Vec3): string {
  return direction
    .map((part, lps) => ({ strength: Math.abs(part), letter: (part > 0 ? 'LPS' : 'RAI')[lps] }))
    .filter(({ strength }) => strength > Math.sin(Math.PI / 12))
    .sort((a, b) => b.strength - a.strength)
    .map(({ letter }) => letter)
    .join('')
}

/** False for the formats of ordinary pictures, which have no patient's sides to name. */
export function hasPatientSpace(format: string): boolean {
  return !/png|tiff|jpeg|bmp/i.test(format)
}
