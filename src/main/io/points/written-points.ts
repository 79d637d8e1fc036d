import type { Space } from '../../../shared/volume/locate'

/** A point as its file gives it, before it is placed in a scan. */
export interface WrittenPoint {
  /** Three, or two for a 2D image. */
  readonly coordinates: readonly number[]
  readonly label: string
  /** Where it stands in the file, such as "line 4". */
  readonly where: string
  /** The coordinate system that the file names for it. `mm` leaves open whether that is LPS or RAS. */
  readonly stated?: Space | 'mm'
}

export interface WrittenPoints {
  readonly points: readonly WrittenPoint[]
  /** A program wrote the coordinate system, so it holds even if the user names another. */
  readonly authoritative: boolean
  readonly notices: readonly string[]
}

export const SPACE_NAMES = { voxel: 'voxel indices', lps: 'LPS mm', ras: 'RAS mm', mm: 'millimetres' } as const

export function unplacedNotices(count: number): string[] {
  return count > 0 ? [`points that had not been placed were left out: ${count}.`] : []
}

/** A piece of a file, short enough for a message. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`
}

/** The line, counted from 1, that holds a character. */
export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length
}
