/** Okabe and Ito's colours, which stay apart for colour-blind readers. Black is left out, as the views are black. */
export const COLOURS = {
  Orange: '#e69f00',
  'Sky blue': '#56b4e9',
  Green: '#009e73',
  Yellow: '#f0e442',
  Purple: '#cc79a7',
  Vermilion: '#d55e00',
  Blue: '#0072b2'
} as const

/** None of them is a route's, so that a seed is never taken for a route's end. */
export const SEED_COLOURS = {
  Magenta: '#ff4fa3',
  Lime: '#a6e22e',
  Violet: '#9d7bff',
  Turquoise: '#1fe0d0',
  Sand: '#e6c9a8',
  Slate: '#8fa3b8'
} as const

export const START_COLOUR = '#ffffff'
export const NO_GO_COLOUR = COLOURS.Vermilion
export const RULER_COLOUR = COLOURS.Yellow
export const LANDMARK_COLOUR = '#d9ccff'
export const REFERENCE_COLOUR = '#7dffb0'
export const SHEATH_COLOUR = '#ff6b8b'
export const TREE_COLOUR = '#8fe9ff'

/** A numbered name that none of the others has. */
export function unusedName(noun: string, others: readonly { name: string }[]): string {
  let number = others.length + 1
  while (others.some((other) => other.name === `${noun} ${number}`)) number++
  return `${noun} ${number}`
}

/** An id, with a name and if possible a colour that none of the others has. */
export function newIdentity(
  noun: 'Route' | 'Group',
  others: readonly { name: string; colour: string }[]
): { id: string; name: string; colour: string } {
  const colours: string[] = Object.values(noun === 'Route' ? COLOURS : SEED_COLOURS)
  const unused = colours.find((colour) => others.every((other) => other.colour !== colour))
  return {
    id: crypto.randomUUID(),
    name: unusedName(noun, others),
    colour: unused ?? colours[others.length % colours.length]
  }
}
