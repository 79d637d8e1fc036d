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

export const START_COLOUR = '#ffffff'
export const NO_GO_COLOUR = COLOURS.Vermilion
export const RULER_COLOUR = COLOURS.Yellow

/** An id, with a name and if possible a colour that none of the others has. */
export function newIdentity(
  noun: string,
  others: readonly { name: string; colour: string }[]
): { id: string; name: string; colour: string } {
  const colours = Object.values(COLOURS)
  const unused = colours.find((colour) => others.every((other) => other.colour !== colour))
  let number = others.length + 1
  while (others.some((other) => other.name === `${noun} ${number}`)) number++
  return {
    id: crypto.randomUUID(),
    name: `${noun} ${number}`,
    colour: unused ?? colours[others.length % colours.length]
  }
}
