import type { Stroke } from './pen'

/** A stretch in doubt differs from a route in pattern and width, not in colour alone. */
export const IN_DOUBT: Stroke = { colour: '#ff5a5a', width: 7, dashes: [3, 3] }
