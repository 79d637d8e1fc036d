import type { Station } from '../protocol/route'
import { MEASURE_DEFINITIONS } from '../vessel/measure/definitions'

/** Okabe and Ito's colours, on black and on paper. The least and greatest diameter keep theirs in the section. */
export const INKS = {
  least: { dark: '#f0e442', light: '#d55e00' },
  greatest: { dark: '#56b4e9', light: '#0072b2' },
  plain: { dark: '#e4e8ed', light: '#30363d' }
} as const

export type Theme = keyof typeof INKS.plain

export interface Series {
  readonly definition: string
  /** For a legend under the quantity's title. */
  readonly short: string
  readonly ink: keyof typeof INKS
  value(station: Station): number | null | undefined
}

export interface Quantity {
  readonly title: string
  readonly unit: string
  readonly series: readonly Series[]
}

/** What can be plotted along a route. */
export const QUANTITIES = {
  diameter: {
    title: 'Diameter',
    unit: 'mm',
    series: [
      {
        definition: MEASURE_DEFINITIONS.leastDiameterMm.definition,
        short: 'Least',
        ink: 'least',
        value: (s) => s.section?.leastDiameterMm
      },
      {
        definition: MEASURE_DEFINITIONS.equivalentDiameterMm.definition,
        short: 'Equivalent',
        ink: 'plain',
        value: (s) => s.section?.equivalentDiameterMm
      },
      {
        definition: MEASURE_DEFINITIONS.greatestDiameterMm.definition,
        short: 'Greatest',
        ink: 'greatest',
        value: (s) => s.section?.greatestDiameterMm
      }
    ]
  },
  area: {
    title: 'Area',
    unit: 'mm²',
    series: [
      {
        definition: MEASURE_DEFINITIONS.areaMm2.definition,
        short: 'Area',
        ink: 'plain',
        value: (s) => s.section?.areaMm2
      }
    ]
  },
  curvature: {
    title: 'Curvature',
    unit: '/mm',
    series: [
      {
        definition: 'How fast the direction turns: 1 over the radius of the bend.',
        short: 'Curvature',
        ink: 'plain',
        value: (s) => s.curvaturePerMm
      }
    ]
  },
  calcium: {
    title: 'Calcium arc',
    unit: '°',
    series: [
      {
        definition: MEASURE_DEFINITIONS.calciumDeg.definition,
        short: 'Calcium arc',
        ink: 'plain',
        value: (s) => s.section?.calciumDeg
      }
    ]
  }
} as const satisfies Record<string, Quantity>
export type QuantityName = keyof typeof QUANTITIES
