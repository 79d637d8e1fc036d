export const GENERATED_IMAGES = ['noise', 'photo', 'ball'] as const
export type GeneratedImage = (typeof GENERATED_IMAGES)[number]

export const IMAGES = [...GENERATED_IMAGES, 'scan'] as const
export type CompareImage = (typeof IMAGES)[number]

export const IMAGE_TITLES: Record<CompareImage, string> = {
  noise: 'Noise',
  photo: 'Photograph-like',
  ball: 'Ball',
  scan: 'Scan'
}

export const STUDIES = ['arity', 'buckets', 'spread', 'precompute', 'static'] as const
export type Study = (typeof STUDIES)[number]

export const STUDY_TITLES: Record<Study | 'methods', string> = {
  methods: 'Methods',
  arity: 'Heap arity',
  buckets: 'Bucket count',
  spread: 'Bucket spread',
  precompute: 'Precomputed weights',
  static: 'Static queues'
}

/** The points of the paper's grid. */
export const MAX_SEEDS = 49
