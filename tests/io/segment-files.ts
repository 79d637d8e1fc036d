import { axialGrid } from '../../src/shared/volume/grid'
import { dicomFile, type Attributes } from './dicom-encoding'
import { withData } from './image-files'

/** Frames of 15 pixels, so that those of single bits start within a byte. */
export const SCAN_GRID = axialGrid([5, 3, 8], [0.5, 1, 2], [-5, -4, 10])
const PIXELS = 15

/** The offsets that each segment marks: in slices 1 and 6, with one voxel in common. */
export const AORTA = [16, 17, 92, 104]
export const STENT = [17, 18]
export const labelsWith = (...segments: [number, number[]][]) =>
  Array.from({ length: 120 }, (_, n) => segments.find(([, offsets]) => offsets.includes(n))?.[0] ?? 0)

const sliceOf = (values: number[], slice: number) => values.slice(slice * PIXELS, (slice + 1) * PIXELS)

/** A DICOM SEG without its empty frames, from the top down. */
export function segFile(type: 'BINARY' | 'FRACTIONAL' | 'LABELMAP' = 'BINARY', measures: Attributes = {}) {
  const map = type === 'LABELMAP'
  const frames = [[1, 6], [1, 1], ...(map ? [] : [[2, 1]])]
  const values = frames.flatMap(([segment, slice]) =>
    sliceOf(map ? labelsWith([1, AORTA], [2, STENT]) : labelsWith([1, segment === 1 ? AORTA : STENT]), slice)
  )
  const bits = new Uint8Array(Math.ceil(values.length / 8))
  values.forEach((value, n) => (bits[n >> 3] |= value << (n % 8)))
  const pixels = { BINARY: bits, FRACTIONAL: values.map((value) => (value ? 60 : 40)), LABELMAP: values }[type]
  return dicomFile({
    ...{ SOPClassUID: '1.2.840.10008.5.1.4.1.1.66.4', Modality: 'SEG', SpecificCharacterSet: 'ISO_IR 192' },
    ...{ Rows: 3, Columns: 5, NumberOfFrames: frames.length, BitsAllocated: type === 'BINARY' ? 1 : 8 },
    ...{ SegmentationType: type, MaximumFractionalValue: type === 'FRACTIONAL' ? 100 : undefined },
    SegmentSequence: ['Aorta', 'Stent, größer'].map((SegmentLabel, n) => ({ SegmentNumber: n + 1, SegmentLabel })),
    SharedFunctionalGroupsSequence: [
      {
        PlaneOrientationSequence: [{ ImageOrientationPatient: [1, 0, 0, 0, 1, 0] }],
        PixelMeasuresSequence: [{ PixelSpacing: [1, 0.5], SliceThickness: 2, SpacingBetweenSlices: 2, ...measures }]
      }
    ],
    PerFrameFunctionalGroupsSequence: frames.map(([ReferencedSegmentNumber, slice]) => ({
      PlanePositionSequence: [{ ImagePositionPatient: [-5, -4, 10 + 2 * slice] }],
      SegmentIdentificationSequence: map ? undefined : [{ ReferencedSegmentNumber }]
    })),
    PixelData: Uint8Array.from(pixels)
  })
}

/** 3D Slicer's .seg.nrrd, with a layer for each segment. Versions before 4.11 name neither layer nor value. */
export function layeredFile(old = false) {
  const segments = ['Aorta', 'Stent, größer'].flatMap((name, n) => [
    `Segment${n}_Name:=${name}`,
    ...(old ? [] : [`Segment${n}_LabelValue:=1`, `Segment${n}_Layer:=${n}`])
  ])
  const header = [
    ...[
      'NRRD0004',
      'type: uchar',
      'dimension: 4',
      'sizes: 2 5 3 8',
      'kinds: list domain domain domain',
      'encoding: raw'
    ],
    ...['space: LPS', 'space directions: none (0.5,0,0) (0,1,0) (0,0,2)', 'space origin: (-5,-4,10)', ...segments]
  ]
  const second = labelsWith([1, STENT])
  return withData(
    `${header.join('\n')}\n\n`,
    Uint8Array.from(labelsWith([1, AORTA]).flatMap((value, n) => [value, second[n]]))
  )
}
