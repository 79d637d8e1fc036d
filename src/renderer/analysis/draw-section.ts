import type { Station } from '../../shared/protocol/route'
import { isOutsideLumen } from '../../shared/vessel/stretch'
import { columnsAlong, sectionFrame } from '../../shared/volume/bearings'
import { sampleAcross, type RouteFrame } from '../../shared/volume/straighten'
import { addScaled, cross, dot, scale, type Vec3 } from '../../shared/volume/vec3'
import { directionLetters } from '../views/geometry/planes'
import { INKS } from './quantities'
import { OUTSIDE_COLOUR, paintValues, sampleCount, strokeLine, writeLabel, type Sheet, type Subject } from './sheet'

const OUTLINE_COLOUR = '#2fe0a8'
const CUT_COLOUR = '#ffffff'

/** The plane across the route at a station, `fieldMm` wide on a square sheet, with its outline and diameters. */
export function drawSection(sheet: Sheet, subject: Subject, station: Station, fieldMm: number): void {
  const { volume, route, bearings, window, turnDeg } = subject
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
  drawLumen(sheet, station, onSheet)
  drawBearings(sheet, frame, fieldMm)
  const remark = isOutsideLumen(route, station.alongMm) ? 'Outside the lumen' : !station.section && 'No outline here'
  if (remark) writeLabel(sheet, remark, size / 2, 24, 'center', OUTSIDE_COLOUR)
}

function drawLumen(sheet: Sheet, { tangent, normal, section }: Station, onSheet: (offsetMm: Vec3) => number[]): void {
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
  strokeLine(sheet, chord(Math.max(...widths)), INKS.greatest.dark)
  strokeLine(sheet, chord(Math.min(...widths)), INKS.least.dark)
  strokeLine(sheet, [...wall, wall[0]], OUTLINE_COLOUR)
}

function drawBearings(sheet: Sheet, { u, v }: RouteFrame, fieldMm: number): void {
  const size = sheet.width
  writeLabel(sheet, directionLetters(scale(v, -1)), size / 2, 8, 'center')
  writeLabel(sheet, directionLetters(v), size / 2, size - 7, 'center')
  writeLabel(sheet, directionLetters(scale(u, -1)), 3, size / 2 - 10, 'left')
  writeLabel(sheet, directionLetters(u), size - 3, size / 2 - 10, 'right')
  const barMm = [50, 20, 10, 5, 2].find((mm) => mm <= fieldMm / 3.5) ?? 1
  const bar = [6, 6 + (size * barMm) / fieldMm].map((x) => [x, size - 6])
  strokeLine(sheet, bar, '#fff')
  writeLabel(sheet, `${barMm} mm`, 6, size - 15, 'left')
}
