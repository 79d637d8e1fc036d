export type Rgb = readonly [red: number, green: number, blue: number]

interface Palette {
  readonly title: string
  /** Evenly spaced colours, from the low end to the high end. */
  readonly stops: string
  /** How often the colours repeat over the range. */
  readonly cycles: number
}

/**
 * Viridis and magma (van der Walt and Smith) and cividis (Nuñez, Anderton and Renslow) rise steadily in lightness, so
 * they read the same with any colour vision. The cyclic greys show the geodesic fronts, as in Gedda's first figure.
 */
export const PALETTES = {
  viridis: { title: 'Viridis', stops: '440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725', cycles: 1 },
  magma: { title: 'Magma', stops: '000004 1d1147 51127c 832681 b73779 e75263 fc8961 fec488 fcfdbf', cycles: 1 },
  cividis: { title: 'Cividis', stops: '00224e 1a386f 434e6c 61656f 7d7c78 9b9476 bcae6c dec958 fee838', cycles: 1 },
  cyclic: { title: 'Cyclic greys (the paper’s)', stops: '000000 ffffff', cycles: 16 }
} as const satisfies Record<string, Palette>
export type PaletteName = keyof typeof PALETTES

/** Reads `#rrggbb` or `rrggbb`. */
export function parseColour(hex: string): Rgb {
  const value = parseInt(hex.slice(-6), 16)
  return [value >> 16, (value >> 8) & 255, value & 255]
}

/** The palette's colour at a share of its range, from 0 to 1. */
export function paletteColour(name: PaletteName, share: number): Rgb {
  const stops = PALETTES[name].stops.split(' ').map(parseColour)
  const place = (share >= 1 ? 1 : (Math.max(share, 0) * PALETTES[name].cycles) % 1) * (stops.length - 1)
  const below = Math.min(Math.floor(place), stops.length - 2)
  const mix = (part: number): number =>
    Math.round(stops[below][part] + (stops[below + 1][part] - stops[below][part]) * (place - below))
  return [mix(0), mix(1), mix(2)]
}
