import type { StepKind } from '../../../shared/distance/steps'
import type { RouteSettings } from '../../../shared/protocol/settings'

export interface Choice<Value extends string> {
  value: Value
  title: string
  subtitle: string
}

function choices<Value extends string>(
  texts: Record<Value, [title: string, subtitle: string]>
): Record<Value, Choice<Value>> {
  const entries = Object.entries<string[]>(texts).map(([value, [title, subtitle]]) => [
    value,
    { value, title, subtitle }
  ])
  return Object.fromEntries(entries)
}

export const COST_CHOICES = choices<RouteSettings['cost']>({
  vessel: ['Vessel', 'Keeps to the middle of the lumen'],
  graymat: ['GRAYMAT', 'Mean grey times step length: dark is cheap'],
  docs: ['DOCS', 'Grey difference plus step length'],
  wdocs: ['WDOCS', 'Length over the landscape of greys']
})

export const STEP_CHOICES = choices<StepKind>({
  mm: ['Millimetres', 'True lengths, from the voxel spacing'],
  unit: ['Unit', '1, √2, √3'],
  '3-4-5': ['3-4-5', 'Whole-number chamfer weights'],
  optimal: ['Optimal', 'The chamfer weights with the least error'],
  chessboard: ['Chessboard', '1, 1, 1'],
  cityblock: ['City block', '1, 2, 3']
})

export const GREY_CHOICES = choices<RouteSettings['grey']>({
  raw: ['As they are', 'The scan’s own values'],
  invert: ['Inverted', 'Bright becomes dark, so vessels are cheap'],
  gradient: ['Gradient magnitude', 'Edges are dear, as for region growing']
})
