import { z } from 'zod'
import { ALGORITHMS } from '../distance/algorithms'
import { COSTS } from '../distance/costs'
import { GENERATED_IMAGES, IMAGES, MAX_SEEDS, STUDIES } from '../distance/compare/choices'
import { STEP_KINDS } from '../distance/steps'
import { scanSelectionSchema } from './scan'
import { distanceSettingsSchema } from './settings'

const side = z.int().positive()
const sizeSchema = z.tuple([side, side, side]).readonly()

/** `buckets`, `arity` and `precompute` go to those of `methods` that take them. The studies set their own. */
export const compareRequestSchema = distanceSettingsSchema
  .pick({ grey: true, window: true, buckets: true, arity: true, precompute: true })
  .extend({
    /** `scan` is the open scan, or its `crop`. */
    images: z
      .array(z.enum(IMAGES))
      .min(1)
      .default([...GENERATED_IMAGES]),
    /** Of the generated images. The default is a quarter of the paper's 960 x 1164 each way. */
    size: sizeSchema.default([240, 291, 1]),
    crop: scanSelectionSchema.shape.crop,
    /** Rescales the greys to whole numbers from 0 to 255, as the paper's were. */
    eightBit: z.boolean().default(false),
    /** DOCS with 3-4-5 steps is what all of the methods can take. */
    costs: z.array(z.enum(COSTS)).min(1).default(['docs']),
    steps: z.enum(STEP_KINDS).default('3-4-5'),
    methods: z.array(z.enum(ALGORITHMS)).default([...ALGORITHMS]),
    studies: z.array(z.enum(STUDIES)).default([]),
    /** How many points of the paper's grid to use, each for a transform of its own. */
    seedCount: z.int().min(1).max(MAX_SEEDS).optional(),
    /** For one transform by one method. */
    timeLimitSeconds: z.number().positive().optional()
  })
export type CompareRequest = z.output<typeof compareRequestSchema>
export type CompareInput = z.input<typeof compareRequestSchema>

const figure = z.number().nullable()

/** One method with one choice of options. A figure is null where the method does not have it, or did not finish. */
const measurementSchema = z.object({
  study: z.enum(['methods', ...STUDIES]),
  method: z.enum(ALGORITHMS),
  /** The count that was used, whether it was asked for or is the default. */
  buckets: figure,
  arity: figure,
  precompute: z.boolean(),
  status: z.enum(['done', 'timeout', 'refused']),
  /** The mean for one transform, from greys in memory to distances in memory. */
  seconds: figure,
  /** The part of `seconds` before the search: building the graph, and the table of weights if there is one. */
  setupSeconds: figure,
  /** Nodes taken off the queue or passed by a scan. After a timeout, this and the next two are the tallies so far. */
  visitsPerVoxel: figure,
  peakQueue: figure,
  /** The peak of the queue, the tracker and the table of weights. The image and the distance map are not counted. */
  memoryBytes: figure,
  /** The share of voxels, from 0 to 1, that differ from the tile engine's result. */
  wrongShare: figure,
  /** The method could not rule out errors, whether or not it made any. */
  approximate: z.boolean(),
  note: z.string()
})
export type Measurement = z.infer<typeof measurementSchema>

/** The queue during one transform: for each snapshot, the share of voxels done, and the entries in each bucket. */
const spreadSchema = z.array(z.object({ done: z.number(), counts: z.array(z.number()) }))
export type Spread = z.infer<typeof spreadSchema>

/** One image under one cost. */
const compareCaseSchema = z.object({
  image: z.enum(IMAGES),
  size: sizeSchema,
  /** Whether the greys were rescaled to 8 bits. */
  eightBit: z.boolean(),
  cost: z.enum(COSTS),
  steps: z.enum(STEP_KINDS),
  seedCount: z.int(),
  timeLimitSeconds: z.number(),
  measurements: z.array(measurementSchema),
  /** Empty unless that study was run. */
  spread: spreadSchema
})
export type CompareCase = z.infer<typeof compareCaseSchema>

export const compareResultSchema = z.object({ cases: z.array(compareCaseSchema), notices: z.array(z.string()) })
export type CompareResult = z.infer<typeof compareResultSchema>
