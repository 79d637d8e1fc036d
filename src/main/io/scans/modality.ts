import { readGreyScale } from '../../../shared/vessel/learn/grey-scale'
import type { Scan } from './scan'

type Subject = Pick<Scan, 'volume' | 'modality'>

/** What the values are taken for, where neither the file nor the user names the modality. */
export function assumedModality({ volume, modality }: Subject): 'CT' | 'other' | undefined {
  if (modality !== 'unknown') return undefined
  return readGreyScale(volume, modality).isCt ? 'CT' : 'other'
}

/** For work that treats CT apart, as tracing does with bone, calcium and metal. */
export function modalityNotices(scan: Subject): string[] {
  const assumed = assumedModality(scan)
  if (!assumed) return []
  return [
    assumed === 'CT'
      ? 'The file names no modality. By its values it was taken for CT. If it is not, give --modality mr or other.'
      : 'The file names no modality. By its values it was not taken for CT. If it is CT, give --modality ct.'
  ]
}
