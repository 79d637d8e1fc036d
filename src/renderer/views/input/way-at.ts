import { nearestOnCurve, type Curve } from '../../../shared/volume/curve'
import { waysOffered, type Way } from '../../actions/ways'
import { toPixel, type Camera, type Pixel } from '../geometry/camera'
import { piecesInPlane } from '../geometry/lines'

const REACH_PIXELS = 6

/** The way that is drawn nearest to a pixel, if one is within reach. */
export function wayAt(camera: Camera, reachMm: number, [x, y]: Pixel): Way | undefined {
  const onScreen = (curve: Curve): Curve => curve.map((point) => [...toPixel(camera, point), 0])
  let found: Way | undefined
  let least = REACH_PIXELS
  for (const way of waysOffered()) {
    for (const piece of way.inEverySlice ? [way.points] : piecesInPlane(way.points, camera, reachMm)) {
      const apart = nearestOnCurve(onScreen(piece), [x, y, 0]).distanceMm
      if (apart < least) [found, least] = [way, apart]
    }
  }
  return found
}
