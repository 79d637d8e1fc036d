import type { Route } from '../../../../shared/protocol/route'
import { bearingsOf } from '../../../../shared/volume/bearings'
import { straighten } from '../../../../shared/volume/straighten'
import type { PendingFile } from '../../files/atomic-write'
import type { Scan } from '../../scans/scan'
import { volumeFile } from '../volumes/write-volume'

/** It stands first, and is short, so that it fits NIfTI's description of 79 characters. */
const COORDINATES = 'Straightened, not in patient space: x, y in mm from the route, z along it.'

/** The scan straightened about a route, for `writeAtomically`. At a turn of 0, x points as near left as it can. */
export function straightenedFile(
  path: string,
  { volume, modality }: Pick<Scan, 'volume' | 'modality'>,
  route: Route,
  turnDeg: number,
  provenance: string
): PendingFile {
  const straight = straighten(volume, route, { angleDeg: bearingsOf(route, volume.grid).angleDeg + turnDeg })
  return volumeFile(path, straight, `${COORDINATES} Turned ${turnDeg} degrees. ${provenance}`, { modality })
}
