import type { CorrectedStation } from '../planning/corrections'
import { columnsAlong, sectionFrame } from '../volume/bearings'
import { sampleAcross } from '../volume/straighten'
import { addScaled, cross, dot, scale, type Vec3 } from '../volume/vec3'
import { DOUBT_COLOUR, DOUBT_TITLES, doubtAt } from './doubts'
import { INKS, type Theme } from './quantities'
import { drawBearings, paintValues, sampleCount, strokeLine, type Sheet, type Subject } from './sheet'

const OUTLINE_COLOUR = '#2fe0a8'
export const CORRECTED_COLOUR = '#ff8ad8'
const CUT_COLOUR = '#ffffff'

/** The plane across the route at a station, `fieldMm` wide on a square sheet, with its outline and diameters. */
export function drawSection(
  sheet: Sheet,
  subject: Subject,
  station: CorrectedStation,
  fieldMm: number,
  theme: Theme = 'dark'
): void {
  const { volume, route, bearings, window, turnDeg, inPatient } = subject
  const size = sheet.width
  const frame = sectionFrame(route, bearings, station.alongMm)
  const side = sampleCount(volume, fieldMm, size * sheet.density)
  const values = new Float32Array(side * side)
  sampleAcross(volume, frame, fieldMm / side, side, values)
  paintValues(sheet, [side, side], window, (column, row) => values[row * side + column])

  const onSheet = (offsetMm: Vec3): number[] =>
    [frame.u, frame.v].map((axis) => size * (0.5 + dot(offsetMm, axis) / fieldMm))
  const { down } = columnsAlong(route, bearings, turnDeg)(station.alongMm)
  for (const sign of [1, -1]) {
    const tick = [0.36, 0.42].map((share) => onSheet(scale(down, sign * share * fieldMm)))
    strokeLine(sheet, tick, CUT_COLOUR)
  }
  drawLumen(sheet, station, onSheet, theme)
  drawBearings(sheet, frame.u, frame.v, fieldMm, inPatient)
  const doubt = doubtAt(route, station.alongMm)
  const remarks = [
    doubt && [DOUBT_TITLES[doubt.kind], DOUBT_COLOUR],
    !doubt && !station.section && ['No outline here', DOUBT_COLOUR],
    station.atFork && ['At a fork', CUT_COLOUR],
    station.corrected && ['Corrected by hand', CORRECTED_COLOUR]
  ].filter((remark) => !!remark)
  remarks.forEach(([text, colour], n) => sheet.label(text, size / 2, 24 + 13 * n, 'center', colour))
}

function drawLumen(
  sheet: Sheet,
  { tangent, normal, section, corrected }: CorrectedStation,
  onSheet: (offsetMm: Vec3) => number[],
  theme: Theme
): void {
  if (!section) return
  const rays = section.outlineMm.length
  const wall = section.outlineMm.map((mm, ray) => {
    const angle = (2 * Math.PI * ray) / rays
    return onSheet(addScaled(scale(normal, mm * Math.cos(angle)), cross(tangent, normal), mm * Math.sin(angle)))
  })
  const opposite = (ray: number): number => (ray + (rays >> 1)) % rays
  const widths = section.outlineMm.map((mm, ray) => mm + section.outlineMm[opposite(ray)])
  const chord = (widthMm: number): number[][] =>
    [widths.indexOf(widthMm)].flatMap((ray) => [wall[ray], wall[opposite(ray)]])
  strokeLine(sheet, chord(Math.max(...widths)), INKS.greatest[theme])
  strokeLine(sheet, chord(Math.min(...widths)), INKS.least[theme])
  strokeLine(sheet, [...wall, wall[0]], corrected ? CORRECTED_COLOUR : OUTLINE_COLOUR)
}
