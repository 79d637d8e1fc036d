import type { CompareCase, CompareInput } from '../../protocol/compare'
import { METHOD_INFO } from '../classic/method-info'

/** Several times what a good queue needs in 3D, so that only the hopeless methods are cut short. */
const LIMIT_SECONDS_A_VOXEL = 4e-6
const SMALL_IMAGE_VOXELS = 250_000
const LARGE_IMAGE_VOXELS = 10_000_000

/** The seeds and the time limit for an image of so many voxels, where the request leaves them open. */
export function planOf(
  request: Pick<CompareInput, 'seedCount' | 'timeLimitSeconds'>,
  voxels: number
): Pick<CompareCase, 'seedCount' | 'timeLimitSeconds'> {
  return {
    // A small image is timed more than once, to steady its figures.
    seedCount: request.seedCount ?? (voxels < SMALL_IMAGE_VOXELS ? 3 : 1),
    timeLimitSeconds: request.timeLimitSeconds ?? Math.max(2, Math.ceil(voxels * LIMIT_SECONDS_A_VOXEL))
  }
}

/** What to tell the user before a run with methods that may never finish, or on a large image, or ''. */
export function slowWarning(request: CompareInput, voxels: number): string {
  const slow = (request.methods ?? []).filter((method) => method !== 'tiles' && METHOD_INFO[method].slow)
  const { timeLimitSeconds } = planOf(request, voxels)
  const millions = Math.round(voxels / 1e6)
  return [
    slow.length > 0 &&
      `${slow.join(', ')} can run for hours, so each transform is stopped after ${timeLimitSeconds} s.`,
    voxels > LARGE_IMAGE_VOXELS && `With ${millions} million voxels this will take long; a crop is quicker.`
  ]
    .filter(Boolean)
    .join(' ')
}
