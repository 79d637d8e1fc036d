/** The paper's labels for its methods, with the subscripts written on the line. */
// prettier-ignore
export const PAPER_METHODS = [
  'C', 'PL', 'PF', 'PLA', 'PFA',
  'H', 'HA', 'HLIN', 'HSUM', 'HPROD', 'HXOR',
  'F', 'FA', 'FSUM',
  'DL', 'DF', 'DLA', 'DSL',
  'UL', 'UF', 'ULA', 'USL',
  'HH', 'HHA'
] as const
export type PaperMethod = (typeof PAPER_METHODS)[number]

export const ALGORITHMS = ['tiles', ...PAPER_METHODS] as const
export type Algorithm = (typeof ALGORITHMS)[number]
