import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { earlierReading } from '../../src/main/io/cases/earlier-readings'
import { diskFile } from '../../src/main/io/files/input-file'
import { readNiftiHeader } from '../../src/main/io/scans/check/nifti'
import { chooseReader } from '../../src/main/io/scans/load/choose-reader'
import { readScan } from '../../src/main/io/scans/read-scan'
import { cropVolume } from '../../src/shared/volume/crop'
import { scratchFolder } from '../support/folders'
import { expectField, expectNotice, saved } from './checks'
import { ctSlices, writeSeries } from './dicom-files'
import { GRID, metaHeader, nifti, niftiHeader, nrrdHeader, RAW, VALUES, withData } from './image-files'
import { HTJ2K_VALUES, htj2kFile, writtenByItk } from './itk-files'

const CROP = [[1, 5], [0, 4], [0, 3]] as const // prettier-ignore
const ARRAYS = [Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array, Float32Array, Float64Array]

/** A crop goes to the streaming reader. */
async function expectAlike(path: string, reader = 'itk-wasm') {
  const [whole, part] = [await readScan([path]), await readScan([path], { crop: CROP })]
  expect([whole.reader, part.reader]).toEqual([reader, 'stream'])
  expect([...part.volume.voxels]).toEqual([...cropVolume(whole.volume, CROP).voxels])
  return whole
}

describe('itk-wasm and the streaming reader give the same volume', () => {
  test.each(['nii.gz', 'nrrd', 'mha', 'vtk'])('for .%s of each type', async (ending) => {
    for (const Values of ARRAYS) {
      const values = new Values(VALUES.length).map((_, n) => VALUES[n] * (Values.name[0] === 'U' ? 1 : -1.25))
      expect([...(await expectAlike(await writtenByItk(ending, values))).volume.voxels]).toEqual([...values])
    }
  })

  test.each([
    ['mgh', [Uint8Array, Int16Array, Int32Array, Float32Array]],
    ['gipl', [Uint8Array, Int8Array, Uint16Array, Int16Array, Float32Array, Float64Array]]
  ])('for .%s of each type', async (ending, arrays) => {
    for (const Values of arrays) {
      const values = new Values(VALUES)
      expect([...(await expectAlike(await writtenByItk(ending, values))).volume.voxels]).toEqual([...values])
    }
  })

  test.each(['explicit', 'implicit', 'big', 'deflated'] as const)('for %s DICOM', async (syntax) => {
    const slices = ctSlices([0, 2, 4], (n) => ({ RescaleIntercept: -100 * n }))
    expectField(await expectAlike(writeSeries(scratchFolder(), slices, syntax)))
  })
})

test('what ITK would change or cannot read is streamed', async () => {
  await expectAlike(saved('a.nii', Buffer.concat([niftiHeader({}, { version: 2 }), RAW])), 'stream')
  const header = await readNiftiHeader(await diskFile(saved('a.nii', nifti())), [])
  const values = Object.assign(Float32Array.from(VALUES), { 7: Infinity })
  const { reader, volume } = await readScan([saved('a.nii', nifti({ datatype: [16] }, values))])
  expect([2 ** 28, 2 ** 28 + 1].map((voxels) => chooseReader(header, voxels, false))).toEqual(['itk-wasm', 'stream'])
  expect([reader, volume.voxels[7]]).toEqual(['stream', Math.max(...VALUES)])
})

test.each([true, false])('DICOM in HTJ2K gives what was compressed (signed: %s)', async (signed) => {
  const { volume } = await readScan([saved('a.dcm', htj2kFile(signed))])
  expect([...volume.voxels]).toEqual([...HTJ2K_VALUES].map((value) => value - (signed ? 32_768 : 0)))
})

describe('further formats', () => {
  test('MGH and MGZ lie where ITK put them', async () => {
    const path = await writtenByItk('mgh')
    for (const file of [path, saved('a.mgz', gzipSync(readFileSync(path)))]) expectField(await readScan([file]))
  })

  test('MINC is in RAS, which ITK leaves as it is', async () => {
    const { volume, reader } = await readScan([await writtenByItk('mnc')])
    const turned = ([x, y, z]: readonly number[]) => [-x, -y, z] as const
    const [i, j, k] = volume.grid.axes.map(turned)
    expectField({
      volume: { ...volume, grid: { ...volume.grid, originLps: turned(volume.grid.originLps), axes: [i, j, k] } }
    })
    expect([volume.grid.size, reader]).toEqual([GRID.size, 'itk-wasm'])
  })

  test.each(['vtk', 'gipl'])('.%s has a place, but no directions, and says so', async (ending) => {
    const path = await writtenByItk(ending)
    const scan = await readScan([path])
    expect(scan).toMatchObject({
      unoriented: true,
      volume: { grid: { spacingMm: GRID.spacingMm, originLps: GRID.originLps } }
    })
    expect(scan.notices).toEqual([expect.stringContaining('left and right may be swapped')])
    await expect(readScan([saved('cut', readFileSync(path).subarray(0, -9))])).rejects.toThrow(/cut short/)
  })

  test.each(['SCALARS a short\nLOOKUP_TABLE default', 'SCALARS a short 1', 'FIELD FieldData 2\na 1 60 short'])(
    'VTK as text, with %j and a second array',
    async (array) => {
      const header = '# vtk DataFile Version 5.1\n\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 5 4 3\nPOINT_DATA 60\n'
      const text = `${header}${array}\n${VALUES.join(' ')}\nSCALARS b float\n`.replaceAll('\n', '\r\n')
      expect([...(await readScan([saved('a.vtk', text)])).volume.voxels]).toEqual([...VALUES])
    }
  )

  test.each([
    ['# vtk DataFile Version 3.0\nmodel\nASCII\nDATASET POLYDATA\n', /POLYDATA, which is no volume/],
    ['<?xml version="1.0"?>\n<VTKFile type="ImageData">', /VTK’s XML/],
    ['CDF\x01\0\0\0\0', /MINC 1.*mincconvert/]
  ])('%j is refused as what it is', async (start, cause) => {
    await expect(readScan([saved('a', start)])).rejects.toThrow(cause)
  })
})

describe('headers that were written by hand', () => {
  test('data beyond what the header calls for get a notice', async () => {
    expectNotice(await readScan([saved('a.nrrd', withData(nrrdHeader(), Buffer.concat([RAW, RAW])))]), /more data/)
    const folder = scratchFolder()
    saved('a.raw', Buffer.concat([RAW, RAW]), folder)
    expectNotice(await readScan([saved('a.mhd', metaHeader({ HeaderSize: '-1' }, 'a.raw'), folder)]), /more data/)
  })

  test('packed NRRD data may be whatever comes last', async () => {
    const header = nrrdHeader({ encoding: 'gzip', 'byte skip': '-1' })
    expectField(await readScan([saved('a.nrrd', withData(header, gzipSync(nifti())))]))
  })

  test('an NRRD’s first axis may be time', async () => {
    const [, directions] = /directions: (.*)/.exec(nrrdHeader())!
    const changes = {
      dimension: '4',
      sizes: '2 5 4 3',
      space: 'LPST',
      'space origin': '(-5,4,10,0)',
      'space directions': `(0,0,0,1) ${directions.replaceAll(')', ',0)')}`
    }
    const data = Int16Array.from([...VALUES].flatMap((value) => [value, value + 500]))
    expectField(
      await readScan([saved('a.nrrd', withData(nrrdHeader(changes), new Uint8Array(data.buffer)))], { frame: 1 }),
      500
    )
  })

  test('an NRRD’s axis without a spacing is not in space', async () => {
    const header =
      'NRRD0004\ntype: short\nendian: little\nencoding: raw\ndimension: 4\nsizes: 2 5 2 3\nspacings: nan 1 2 3\n\n'
    const { frameCount, volume } = await readScan([saved('a.nrrd', withData(header))])
    expect([frameCount, volume.grid.size, volume.grid.spacingMm]).toEqual([2, [5, 2, 3], [1, 2, 3]])
  })

  test('a MetaImage may be in micrometres, or lack its directions', async () => {
    const small = metaHeader({ DistanceUnits: 'um', Offset: '-5000 4000 10000', ElementSpacing: '2500 5000 2000' })
    expectField(await readScan([saved('a.mha', withData(small))]))
    const labelled = metaHeader({ AnatomicalOrientation: 'ASL' }).replace(/TransformMatrix.*\n/, '')
    expectNotice(await readScan([saved('a.mha', withData(labelled))]), /AnatomicalOrientation \(ASL\).*left and right/)
  })
})

test('a case that was made on a calibrated TIFF, with pixels of 1 mm, finds it so again', async () => {
  const path = saved('a.tif', readFileSync(new URL('../fixtures/tiff/imagej-signed.tif', import.meta.url)))
  const scan = await readScan([path], { crop: CROP })
  const calibrated = { ...scan, volume: { ...scan.volume, grid: { ...GRID, size: scan.volume.grid.size } } }
  const earlier = await earlierReading(calibrated, { crop: CROP }, (selection) => readScan([path], selection))
  expect(earlier?.volume).toEqual(scan.volume)
})
