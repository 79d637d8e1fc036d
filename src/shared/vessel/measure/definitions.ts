import type { LumenSection, Measures } from '../../protocol/route'
import { ANGULATION_ARM_MM } from './measures'

export interface MeasureDefinition {
  readonly label: string
  /** Empty for a ratio. */
  readonly unit: string
  readonly definition: string
}

/** The fields that hold a measure. The others say where a measure was found, or hold the outline. */
export type MeasureName =
  Exclude<keyof Measures, `${string}AtMm` | `${string}Point`> | Exclude<keyof LumenSection, 'outlineMm'>

/** What each measure of a stretch, and of one section, means. The keys are the names of the fields. */
export const MEASURE_DEFINITIONS: Record<MeasureName, MeasureDefinition> = {
  lengthMm: { label: 'Length', unit: 'mm', definition: 'The distance along the route from one end to the other.' },
  chordMm: { label: 'Chord', unit: 'mm', definition: 'The distance between the two ends in a straight line.' },
  tortuosity: {
    label: 'Tortuosity index',
    unit: '',
    definition: 'Length divided by chord. A straight route has 1.'
  },
  meanCurvaturePerMm: {
    label: 'Mean curvature',
    unit: '/mm',
    definition:
      'The mean of the curvature along the route: how fast its direction turns, or 1 over the radius of the bend.'
  },
  maxCurvaturePerMm: {
    label: 'Greatest curvature',
    unit: '/mm',
    definition: 'The curvature at the tightest bend: 1 over its radius, from the turn between two chords of 3 mm.'
  },
  angulation: {
    label: 'Greatest angulation',
    unit: '°',
    definition:
      `The greatest change of direction between two straight arms that join a point of the route to the points ` +
      `${ANGULATION_ARM_MM} mm before and after it. 0° is straight; the angle between the arms is 180° less this.`
  },
  minDiameterMm: {
    label: 'Least diameter',
    unit: 'mm',
    definition:
      'The least of the least diameters of all sections across the route: the width of the lumen at its narrowest place.'
  },
  maxDiameterMm: {
    label: 'Greatest diameter',
    unit: 'mm',
    definition:
      'The greatest of the greatest diameters of all sections. It is of the lumen, without wall or thrombus. At a fork, ' +
      'which widens a section one way only, the least diameter counts instead.'
  },
  meanEquivalentDiameterMm: {
    label: 'Mean diameter',
    unit: 'mm',
    definition: 'The mean of the equivalent diameters of all sections but those at forks.'
  },
  minAreaMm2: { label: 'Least area', unit: 'mm²', definition: 'The least area of the lumen in any section.' },
  maxCalciumDeg: {
    label: 'Greatest calcium arc',
    unit: '°',
    definition: 'The greatest calcium arc of any section. CT only. Stent metal counts as calcium.'
  },
  doubtedMm: {
    label: 'In doubt',
    unit: 'mm',
    definition: 'How much of the length may be off course. All other measures include that part.'
  },
  areaMm2: {
    label: 'Area',
    unit: 'mm²',
    definition: 'The area inside the outline of the lumen, in the plane across the route.'
  },
  leastDiameterMm: {
    label: 'Least diameter',
    unit: 'mm',
    definition: 'The shortest line from wall to wall through the centre of the section.'
  },
  greatestDiameterMm: {
    label: 'Greatest diameter',
    unit: 'mm',
    definition: 'The longest line from wall to wall through the centre of the section.'
  },
  equivalentDiameterMm: {
    label: 'Equivalent diameter',
    unit: 'mm',
    definition: 'The diameter of a circle with the area of the section.'
  },
  calciumDeg: {
    label: 'Calcium arc',
    unit: '°',
    definition:
      'How much of the way round the wall, seen from the route, is clearly brighter than the lumen, all plaques ' +
      'added up. CT only. Stent metal counts as calcium.'
  }
}
