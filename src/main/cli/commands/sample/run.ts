import { version } from '../../../../../package.json'
import { arcLengths } from '../../../../shared/volume/curve'
import { nearestVoxel, toIndex, type PointLps } from '../../../../shared/volume/grid'
import { samplePhantom } from '../../../../shared/volume/phantom/sample'
import { checkTarget, writeAtomically } from '../../../io/files/atomic-write'
import { checkVolumeName, volumeFile } from '../../../io/exports/volumes/write-volume'
import { printJson, printText } from '../../terminal'

export async function runSample(path: string, json: boolean): Promise<void> {
  checkVolumeName(path)
  await checkTarget(path, [])
  const { volume, start, ends, centrelines, minDiametersMm } = samplePhantom()
  const provenance = `The sample CTA phantom of Greyway ${version}, in HU. It is generated, and shows no patient.`
  await writeAtomically([volumeFile(path, volume, provenance, { modality: 'CT' })])

  const voxelOf = (point: PointLps): readonly number[] => nearestVoxel(toIndex(volume.grid, point))
  if (!json) {
    const points = [`--from ${voxelOf(start).join()}`, ...ends.map((end) => `--to ${voxelOf(end).join()}`)]
    return printText(`Wrote ${path}. To trace both iliac arteries, give it to greyway route with ${points.join(' ')}`)
  }
  printJson({
    coordinateSystem: 'LPS',
    start,
    startVoxel: voxelOf(start),
    routes: ends.map((end, n) => ({
      end,
      endVoxel: voxelOf(end),
      lengthMm: arcLengths(centrelines[n]).at(-1),
      minDiameterMm: minDiametersMm[n],
      points: centrelines[n]
    }))
  })
}
