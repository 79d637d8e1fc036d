import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { readAnatomy, type Anatomy } from './anatomy'
import type { Blood } from './blood'
import { follow } from './follow'
import { findSeeds } from './seeds'
import { aortaAmong, findTrunks } from './trunk'

const STAGE = 'Finding the aorta'
/** Narrow enough for a diseased iliac. The count bounds the time that the heart and the organs can take. */
const WITH_BRANCHES = { leastRadiusMm: 1.7, mostLinks: 1000 }

/** The aorta's course as rings, without a route. Nothing if the scan shows none. */
export function locateAorta(blood: Blood, monitor: Monitor): Anatomy | undefined {
  const seeds = findSeeds(blood, (fraction) => monitor.progress(STAGE, 0.4 * fraction))
  const trunks = findTrunks(blood, seeds, (fraction) => monitor.progress(STAGE, 0.4 + 0.4 * fraction))
  const trunk = aortaAmong(blood, trunks)
  if (!trunk) return undefined
  let links = 0
  const tick = (): void => monitor.progress(STAGE, 0.8 + (0.2 * links++) / WITH_BRANCHES.mostLinks)
  return readAnatomy(trunk, follow(blood, trunk.seed, WITH_BRANCHES, tick))
}

export function noAorta(): InputError {
  return new InputError(
    'No aorta was found: the scan shows no long, round vessel of its width that is filled with contrast. ' +
      'It may be of another part of the body, or without contrast. Give the points yourself.'
  )
}
