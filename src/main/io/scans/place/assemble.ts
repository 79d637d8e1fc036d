import type { Monitor } from '../../../../shared/monitor'
import { boxSize, cropGrid, describeBox, fitBox, wholeBox, type Box } from '../../../../shared/volume/crop'
import { voxelCount } from '../../../../shared/volume/grid'
import { planResampling, resampleStack } from '../../../../shared/volume/resample'
import { gridOf, isRegular, shearDeg } from '../../../../shared/volume/slice-stack'
import { valueRange } from '../../../../shared/volume/volume'
import { unsupported } from '../../files/faults'
import { checkVoxelLimit, describeSize, MAX_AXIS } from '../../files/limits'
import { releaseItk } from '../load/itk'
import type { Scan } from '../scan'
import type { Content, StoredImage } from '../stored-image'
import { replaceNonFinite } from './non-finite'

/**
 * Reads an image's voxels onto a perpendicular, even grid, resampling only if they are not on one. `crop` is in that
 * grid's indices, and only the voxels that it needs are held. Limits are checked before anything is allocated.
 */
export async function assemble(
  image: StoredImage,
  crop: Box | undefined,
  content: Content,
  monitor: Monitor
): Promise<Scan> {
  const { name, stack, format, modality, description, frameCount, frame, series, files } = image
  const whole = gridOf(stack)
  const box = crop ? fitBox(crop, whole.size) : wholeBox(whole.size)
  const grid = cropGrid(whole, box)
  const cropped = voxelCount(grid.size) < voxelCount(whole.size)
  checkVoxelLimit(cropped ? `The crop of ${name}` : name, grid.size)
  if (Math.max(...whole.size, ...stack.size) > MAX_AXIS) {
    const detail = `at ${describeSize(whole.size)} voxels, an axis is longer than ${MAX_AXIS.toLocaleString('en')}`
    throw unsupported(name, detail, 'Check its header.')
  }
  const plan = isRegular(stack) ? undefined : planResampling(stack, grid, image.widestGapMm)
  if (plan) checkVoxelLimit(`The part of ${name} to be resampled`, boxSize(plan.source))

  monitor.sized?.(grid.size)
  const stored = await image.read(plan?.source ?? box, monitor)
  releaseItk(stored.voxels.length)
  const floats = stored.voxels instanceof Float32Array ? valueRange(stored.voxels) : undefined
  const isFinite = floats?.every(Number.isFinite) ?? true
  const notices = [...image.notices, ...stored.notices, ...(isFinite ? [] : replaceNonFinite(stored.voxels, content))]
  const voxels = plan ? resampleStack(plan, stored.voxels, content, monitor) : stored.voxels
  if (shearDeg(stack) > 0) {
    notices.push(
      `The slices are sheared by ${shearDeg(stack).toFixed(1)}°, as by a gantry tilt. They were resampled to a ` +
        `perpendicular grid of ${describeSize(whole.size)} voxels, which voxel indices refer to.`
    )
  }
  if (cropped) {
    notices.push(
      `Only ${describeBox(box)} of ${describeSize(whole.size)} voxels was read. ` +
        'Voxel indices count from the corner of this part; positions in mm are unchanged.'
    )
  }
  const about = { format, modality, description, frameCount, frame, series, resampled: plan !== undefined }
  const unoriented = !image.placed || Boolean(image.unoriented)
  const range = isFinite && !plan ? floats : undefined
  return {
    volume: { grid, voxels },
    range,
    ...about,
    unoriented,
    reader: stored.reader,
    notices,
    files: [...new Set(files)]
  }
}
