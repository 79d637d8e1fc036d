import { ALGORITHMS, type Algorithm } from '../../../shared/distance/algorithms'
import { MAX_ARITY, MAX_BUCKETS, METHOD_INFO } from '../../../shared/distance/classic/method-info'
import { GENERATED_IMAGES, MAX_SEEDS, type GeneratedImage, type Study } from '../../../shared/distance/compare/choices'
import type { Cost } from '../../../shared/distance/costs'
import type { CompareInput, CompareRequest } from '../../../shared/protocol/compare'
import { boxSize, type Box, type IndexRange } from '../../../shared/volume/crop'
import { toIndex, voxelCount, type Grid, type PointLps, type Size3 } from '../../../shared/volume/grid'

/** The paper's are 960 x 1164 and 256 x 256 x 100. */
export const SIZES = {
  '240 x 291': [240, 291, 1],
  '480 x 582': [480, 582, 1],
  '960 x 1164': [960, 1164, 1],
  '48 x 48 x 48': [48, 48, 48],
  '256 x 256 x 100': [256, 256, 100]
} as const satisfies Record<string, Size3>

/** A number field gives '' or null when it is empty. */
type NumberField = number | '' | null

export const NUMBER_FIELDS = {
  seedCount: { label: `Seeds, of ${MAX_SEEDS}`, least: 1, greatest: MAX_SEEDS },
  timeLimitSeconds: { label: 'Time limit (s)', least: 1, greatest: 86_400 },
  buckets: { label: 'Buckets', least: 1, greatest: MAX_BUCKETS },
  arity: { label: 'Heap arity', least: 2, greatest: MAX_ARITY }
}
export type NumberName = keyof typeof NUMBER_FIELDS

export interface CompareForm
  extends Pick<CompareRequest, 'steps' | 'grey' | 'eightBit'>, Record<NumberName, NumberField> {
  /** `generated` is all three kinds. */
  source: 'generated' | GeneratedImage | 'scan' | 'crop'
  size: keyof typeof SIZES
  cropSide: number
  costs: Cost[]
  methods: Algorithm[]
  studies: Study[]
  precompute: boolean
}

export function emptyForm(): CompareForm {
  return {
    source: 'noise',
    size: '240 x 291',
    cropSide: 48,
    costs: ['docs'],
    methods: [...ALGORITHMS],
    studies: [],
    steps: '3-4-5',
    grey: 'raw',
    eightBit: false,
    seedCount: null,
    timeLimitSeconds: null,
    buckets: null,
    arity: null,
    precompute: false
  }
}

export function usesScan({ source }: CompareForm): boolean {
  return source === 'scan' || source === 'crop'
}

/** Whether any chosen method has a use for the field. The form greys out the others, and leaves them out. */
export function applies({ methods }: CompareForm, name: NumberName | 'precompute'): boolean {
  if (name === 'seedCount' || name === 'timeLimitSeconds') return true
  return methods.some((method) => method !== 'tiles' && METHOD_INFO[method].options[name])
}

function numberIn(form: CompareForm, name: NumberName): number | undefined {
  const value = form[name]
  return typeof value === 'number' && applies(form, name) ? value : undefined
}

/** Why the form cannot be run, or ''. */
export function faultOf(form: CompareForm): string {
  if (form.methods.length + form.studies.length === 0) return 'Choose at least one method or side study.'
  for (const [name, { label, least, greatest }] of Object.entries(NUMBER_FIELDS)) {
    const value = numberIn(form, name as NumberName)
    if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= greatest)) {
      return `${label}: give a whole number from ${least} to ${greatest}, or leave it empty.`
    }
  }
  return ''
}

export function requestOf(form: CompareForm, scan: { grid: Grid; crosshair: PointLps } | null): CompareInput {
  const { source, costs, studies, steps, grey, eightBit } = form
  return {
    images: source === 'generated' ? [...GENERATED_IMAGES] : [source === 'crop' ? 'scan' : source],
    size: SIZES[form.size],
    crop: source === 'crop' && scan ? cubeAround(scan.grid, scan.crosshair, form.cropSide) : undefined,
    costs,
    methods: ALGORITHMS.filter((method) => form.methods.includes(method)),
    studies,
    steps,
    grey,
    eightBit,
    seedCount: numberIn(form, 'seedCount'),
    timeLimitSeconds: numberIn(form, 'timeLimitSeconds'),
    buckets: numberIn(form, 'buckets'),
    arity: numberIn(form, 'arity'),
    precompute: form.precompute && applies(form, 'precompute')
  }
}

/** How many voxels each image of the request has. */
export function voxelsOf({ images, size, crop }: CompareInput, scanGrid: Grid | undefined): number {
  const extent = crop ? boxSize(crop) : images?.includes('scan') ? scanGrid?.size : size
  return extent ? voxelCount(extent) : 0
}

/** Near an edge the cube is moved inwards, and it is cut only where the scan is thinner than it. */
function cubeAround(grid: Grid, centre: PointLps, side: number): Box {
  const [i, j, k] = toIndex(grid, centre).map((index, axis): IndexRange => {
    const length = Math.min(side, grid.size[axis])
    const start = Math.min(Math.max(Math.round(index - length / 2), 0), grid.size[axis] - length)
    return [start, start + length]
  })
  return [i, j, k]
}
