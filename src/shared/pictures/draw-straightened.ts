import { columnsAlong } from '../volume/bearings'
import { sampleLine } from '../volume/straighten'
import { scale } from '../volume/vec3'
import { OUTSIDE_COLOUR, paintValues, sampleCount, type Sheet, type Subject } from './sheet'

/**
 * The cut through the route, laid straight from left to right over the whole sheet, at one scale both ways.
 * Stretches outside the lumen get a bar above and below.
 */
export function drawStraightened(sheet: Sheet, { volume, route, bearings, window, turnDeg }: Subject): void {
  const { width, height, density } = sheet
  const pixelsPerMm = width / route.lengthMm
  const heightMm = height / pixelsPerMm
  const columns = sampleCount(volume, route.lengthMm, width * density)
  const rows = sampleCount(volume, heightMm, height * density)
  const values = new Float32Array(columns * rows)
  const columnAt = columnsAlong(route, bearings, turnDeg)
  for (let column = 0; column < columns; column++) {
    const { centre, down } = columnAt(((column + 0.5) * route.lengthMm) / columns)
    sampleLine(volume, centre, scale(down, heightMm / rows), values.subarray(column * rows, (column + 1) * rows))
  }
  paintValues(sheet, [columns, rows], window, (column, row) => values[column * rows + row])

  for (const { fromMm, toMm } of route.outsideLumen) {
    const [left, length] = [fromMm * pixelsPerMm, Math.max((toMm - fromMm) * pixelsPerMm, 2)]
    for (const top of [0, height - 4]) sheet.box(left, top, length, 4, OUTSIDE_COLOUR)
    if (length > 90) sheet.label('Outside the lumen', left + length / 2, 13, 'center', OUTSIDE_COLOUR)
  }
}
