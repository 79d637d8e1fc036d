import type { Route } from '../protocol/route'
import type { Bearings } from '../volume/bearings'
import { directionLetters } from '../volume/directions'
import { scale, type Vec3 } from '../volume/vec3'
import type { Range, Volume } from '../volume/volume'

/**
 * What a picture is drawn on: a canvas in the window, and SVG in the report. Sizes are in CSS pixels, each of which has
 * `density` real ones each way.
 */
export interface Sheet {
  readonly width: number
  readonly height: number
  readonly density: number
  /** Stretches an image of `columns` x `rows` pixels over the whole sheet. */
  paint(rgba: Uint8ClampedArray<ArrayBuffer>, columns: number, rows: number): void
  line(points: readonly (readonly number[])[], colour: string, width: number, dash?: number[]): void
  box(x: number, y: number, width: number, height: number, colour: string): void
  /** Text that can be read on any grey, white by default. `y` is its middle. */
  label(text: string, x: number, y: number, align: 'left' | 'center' | 'right', colour?: string): void
}

/** What the pictures of a route are made from. */
export interface Subject {
  readonly volume: Volume
  readonly route: Route
  readonly bearings: Bearings
  readonly window: Range
  readonly turnDeg: number
  /** False for an ordinary picture, which has no patient's sides to name. */
  readonly inPatient?: boolean
}

/** Not a grey, so that no one takes the end of the scan for air. */
const BEYOND_SCAN = [20, 28, 44]

/** Fills the sheet with `columns` x `rows` values of the scan, from black to white over the window. */
export function paintValues(
  sheet: Sheet,
  [columns, rows]: readonly [number, number],
  [low, high]: Range,
  valueAt: (column: number, row: number) => number
): void {
  const rgba = new Uint8ClampedArray(4 * columns * rows)
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += 4) {
      const grey = (255 * (valueAt(column, row) - low)) / (high - low)
      if (Number.isNaN(grey)) rgba.set(BEYOND_SCAN, at)
      else rgba[at] = rgba[at + 1] = rgba[at + 2] = grey
      rgba[at + 3] = 255
    }
  }
  sheet.paint(rgba, columns, rows)
}

/** How many samples cover a length: one a real pixel, but no more than four a voxel. */
export function sampleCount({ grid }: Volume, lengthMm: number, pixels: number): number {
  return Math.max(1, Math.round(Math.min(pixels, (4 * lengthMm) / Math.min(...grid.spacingMm))))
}

/** A line through points, with a dark edge so that it shows on a bright lumen too. */
export function strokeLine(
  sheet: Sheet,
  points: readonly (readonly number[])[],
  colour: string,
  dash: number[] = [],
  edge = '#0008'
): void {
  sheet.line(points, edge, 2.2, dash)
  sheet.line(points, colour, 1.2, dash)
}

/** The patient's directions at the edges of a square sheet that is `fieldMm` wide, and a scale bar. */
export function drawBearings(sheet: Sheet, right: Vec3, down: Vec3, fieldMm: number, inPatient = true): void {
  const size = sheet.width
  drawScale(sheet, size / fieldMm)
  if (!inPatient) return
  sheet.label(directionLetters(scale(down, -1)), size / 2, 9, 'center')
  sheet.label(directionLetters(down), size / 2, size - 8, 'center')
  sheet.label(directionLetters(scale(right, -1)), 3, size / 2 - 10, 'left')
  sheet.label(directionLetters(right), size - 3, size / 2 - 10, 'right')
}

/** A scale bar in the bottom left corner. */
export function drawScale(sheet: Sheet, pixelsPerMm: number): void {
  const barMm = [100, 50, 20, 10, 5, 2].find((mm) => mm * pixelsPerMm <= Math.min(sheet.width / 3.5, 100)) ?? 1
  const bar = [6, 6 + barMm * pixelsPerMm].map((x) => [x, sheet.height - 6])
  strokeLine(sheet, bar, '#fff')
  sheet.label(`${barMm} mm`, 6, sheet.height - 15, 'left')
}
