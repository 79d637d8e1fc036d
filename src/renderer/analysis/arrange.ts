import { MARGINS } from './plot'

export interface Box {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

/**
 * Shares a room between the straightened view and the plot, their margins included. The view is never stretched, and
 * shows at least `fieldMm` across. They stand one above the other on one axis, unless the route is too short for that.
 */
export function arrange(width: number, height: number, lengthMm: number, fieldMm: number): { picture: Box; plot: Box } {
  const margins = MARGINS.left + MARGINS.right
  const widthFor = (pictureHeight: number): number => Math.round((pictureHeight * lengthMm) / fieldMm) + margins
  const tallest = Math.round(0.56 * height)
  if (widthFor(height) < 0.6 * width) {
    const pictureWidth = Math.max(widthFor(height), margins + 1)
    return {
      picture: { left: 0, top: 0, width: pictureWidth, height },
      plot: { left: pictureWidth, top: 0, width: width - pictureWidth, height }
    }
  }
  const shared = Math.min(widthFor(tallest), width)
  const needed = ((shared - margins) * fieldMm) / lengthMm
  const pictureHeight = Math.round(Math.min(Math.max(needed, 0.45 * height), tallest))
  const left = Math.floor((width - shared) / 2)
  return {
    picture: { left, top: 0, width: shared, height: pictureHeight },
    plot: { left, top: pictureHeight, width: shared, height: height - pictureHeight }
  }
}

/** In a room this high, the curved view stands above the other two, where it has the whole width. */
const STACKING_PIXELS = 340
const CURVED_SHARE = 0.44
const GAP_PIXELS = 4

/** As `arrange`, with the curved view as well. */
export function arrangeWithCurved(
  width: number,
  height: number,
  lengthMm: number,
  fieldMm: number
): { picture: Box; plot: Box; curved: Box } {
  const stacked = height >= STACKING_PIXELS
  const [left, top] = stacked ? [0, Math.round(CURVED_SHARE * height)] : [Math.round(CURVED_SHARE * width), 0]
  const moved = (box: Box): Box => ({ ...box, left: box.left + left, top: box.top + top })
  const { picture, plot } = arrange(width - left, height - top, lengthMm, fieldMm)
  const size = stacked ? { width: width - MARGINS.right, height: top - GAP_PIXELS } : { width: left, height }
  return { picture: moved(picture), plot: moved(plot), curved: { left: 0, top: 0, ...size } }
}
