import type { Grid } from '../volume/grid'

export const STEP_KINDS = ['mm', 'unit', '3-4-5', 'optimal', 'chessboard', 'cityblock'] as const
export type StepKind = (typeof STEP_KINDS)[number]

/** The length of a step to a neighbour, at `stepIndex(dx, dy, dz)`. Entry 0 is unused. */
export type StepLengths = Float32Array

export function stepIndex(dx: number, dy: number, dz: number): number {
  return Math.abs(dx) + 2 * Math.abs(dy) + 4 * Math.abs(dz)
}

/** Lengths of a step along one, two and three axes at once, as Gedda lists them. */
const CHAMFER_WEIGHTS = {
  unit: [1, Math.SQRT2, Math.sqrt(3)],
  '3-4-5': [3, 4, 5],
  optimal: [0.9398, 1.3291, 1.6278],
  chessboard: [1, 1, 1],
  cityblock: [1, 2, 3]
}
const OPTIMAL_2D = [0.9604, 1.3583, 1.3583]

/** Only `mm` looks at the spacing. `optimal` has weights of its own for an image one voxel thick. */
export function stepLengths(kind: StepKind, grid: Pick<Grid, 'size' | 'spacingMm'>): StepLengths {
  return Float32Array.from({ length: 8 }, (_, index) => {
    const movedMm = grid.spacingMm.filter((_, axis) => index & (1 << axis))
    if (movedMm.length === 0) return 0
    if (kind === 'mm') return Math.hypot(...movedMm)
    const weights = kind === 'optimal' && grid.size.includes(1) ? OPTIMAL_2D : CHAMFER_WEIGHTS[kind]
    return weights[movedMm.length - 1]
  })
}
