import type { Stroke } from './pen'

/** A stretch outside the lumen differs from a route in pattern and width, not in colour alone. */
export const OUTSIDE_LUMEN: Stroke = { colour: '#ff5a5a', width: 7, dashes: [3, 3] }
