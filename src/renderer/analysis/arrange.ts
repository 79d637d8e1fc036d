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
