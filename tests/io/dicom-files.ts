import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { addScaled, type Vec3 } from '../../src/shared/volume/vec3'
import { dicomFile, type Attributes, type Syntax } from './dicom-encoding'

/** The patient of all made-up scans. Being linear, it is known everywhere, and interpolation leaves it as it is. */
export const field = ([x, y, z]: Vec3) => 4 * x + 10 * y + 6 * z

export const PATIENT = { PatientName: 'Secret^Sam', PatientID: 'ID4711' }
export const CORNER: Vec3 = [-5, -4, 10]

let instances = 0

/** A CT slice of `field`, plus `lift`. Its pixels follow the geometry and the rescale that `changes` give. */
export function ctSlice(changes: Attributes = {}, lift = 0): Attributes {
  const slice = {
    ...PATIENT,
    ImageType: 'ORIGINAL\\PRIMARY\\AXIAL',
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.2',
    SOPInstanceUID: `2.25.3.${++instances}`,
    Modality: 'CT',
    SeriesDescription: 'Arterial',
    StudyInstanceUID: '2.25.1',
    SeriesInstanceUID: `2.25.2.${changes.SeriesNumber ?? 1}`,
    SeriesNumber: 1,
    SliceThickness: 2,
    ImagePositionPatient: CORNER,
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    PixelSpacing: [1, 0.5],
    Rows: 10,
    Columns: 12,
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    BitsAllocated: 16,
    BitsStored: 16,
    HighBit: 15,
    PixelRepresentation: 1,
    RescaleIntercept: -1024,
    RescaleSlope: 1,
    ...changes
  }
  if ('PixelData' in changes) return slice
  const [a, b, c, d, e, f] = slice.ImageOrientationPatient
  const pixels = new Int16Array(slice.Rows * slice.Columns).map((_, n) => {
    const inRow = addScaled(slice.ImagePositionPatient, [a, b, c], (n % slice.Columns) * slice.PixelSpacing[1])
    const place = addScaled(inRow, [d, e, f], Math.floor(n / slice.Columns) * slice.PixelSpacing[0])
    return Math.round((field(place) + lift - slice.RescaleIntercept) / slice.RescaleSlope)
  })
  return { ...slice, PixelData: pixels }
}

/** Slices at these heights above `CORNER`, numbered in that order. */
export function ctSlices(heights: number[], changes: Attributes | ((index: number) => Attributes) = {}, lift = 0) {
  return heights.map((height, index) => {
    const own = typeof changes === 'function' ? changes(index) : changes
    return ctSlice(
      { InstanceNumber: index + 1, ImagePositionPatient: addScaled(CORNER, [0, 0, 1], height), ...own },
      lift
    )
  })
}

export const evenHeights = (count: number, stepMm = 2) => Array.from({ length: count }, (_, n) => n * stepMm)

/** The slices as the frames of one Enhanced CT file. */
export function enhanced(slices: Attributes[]): Attributes {
  const { ImageOrientationPatient, PixelSpacing, SliceThickness, ...rest } = slices[0]
  const moved = { ImagePositionPatient: undefined, RescaleSlope: undefined, RescaleIntercept: undefined }
  return {
    ...rest,
    ...moved,
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.2.1',
    TemporalPositionIndex: undefined,
    NumberOfFrames: slices.length,
    SharedFunctionalGroupsSequence: [
      {
        PlaneOrientationSequence: [{ ImageOrientationPatient }],
        PixelMeasuresSequence: [{ PixelSpacing, SliceThickness }]
      }
    ],
    PerFrameFunctionalGroupsSequence: slices.map(
      ({ ImagePositionPatient, RescaleSlope, RescaleIntercept, TemporalPositionIndex }) => ({
        FrameContentSequence: [{ TemporalPositionIndex }],
        PlanePositionSequence: [{ ImagePositionPatient }],
        PixelValueTransformationSequence: [{ RescaleSlope, RescaleIntercept }]
      })
    ),
    PixelData: Buffer.concat(slices.map(({ PixelData }) => new Uint8Array((PixelData as Int16Array).buffer)))
  }
}

/** Writes a file for each slice, as IM0, IM1 and so on, and gives the folder. */
export function writeSeries(folder: string, slices: Attributes[], syntax?: Syntax, bare?: boolean) {
  mkdirSync(folder, { recursive: true })
  slices.forEach((slice, index) => writeFileSync(join(folder, `IM${index}`), dicomFile(slice, syntax, bare)))
  return folder
}
