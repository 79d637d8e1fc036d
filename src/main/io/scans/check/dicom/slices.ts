import { cross, norm, normalize, type Vec3 } from '../../../../../shared/volume/vec3'
import type { PixelFormat } from '../../load/dicom/pixel-format'
import { damaged } from '../../../files/faults'
import type { Keyword } from './dictionary'
import type { Tags } from './tags'

/** One frame of one file. */
export interface Slice {
  readonly format: PixelFormat
  readonly frame: number
  readonly instanceUid: string
  readonly instanceNumber?: number
  /** The centre of its first pixel, and the unit directions along a row and down a column. */
  readonly position?: Vec3
  readonly orientation?: readonly [Vec3, Vec3]
  /** Between columns, then between rows. */
  readonly pixelMm?: readonly [number, number]
  readonly locationMm?: number
  readonly thicknessMm?: number
  /** The nominal distance to the next slice. */
  readonly pitchMm?: number
  /** Set where that distance is given as negative: against the normal. */
  readonly backwards: boolean
  /** Set where its file says that the frames are moments. */
  readonly timed: boolean
  readonly slope: number
  readonly intercept: number
  readonly role: 'slice' | 'scout' | 'projection'
  /** What may tell it from another slice at the same place, in the order of `PHASE_KINDS`. */
  readonly phaseKeys: readonly (number | string | undefined)[]
  /** When it was taken, by several clocks, the most trusted first. */
  readonly times: readonly (number | undefined)[]
  /** In a segmentation, the segment that it marks. */
  readonly segment?: number
  readonly notices: readonly string[]
}

export const PHASE_KINDS = [
  'kinds of image',
  'echoes',
  'time points',
  'cardiac phases',
  'diffusion weights',
  'stacks',
  'reconstructions',
  'acquisitions',
  'cardiac phases',
  'breathing phases',
  'echoes',
  'inversion times',
  'flip angles',
  'tube voltages',
  'contrast phases',
  'kinds of image',
  'sequences'
] as const

const SCOUT = /LOCALIZER|SCOUT|TOPOGRAM/i
const PROJECTION = /PROJECTION|COLLAPSE|(^|[\\_ ])(MIP|MINIP|MAX_IP|MIN_IP|PJN|VRT)($|[\\_ ])/i
const FRAME_TIME_TAGS = [0x0018_1063, 0x0018_1065]
const SECONDARY_CAPTURE = '1.2.840.10008.5.1.4.1.1.7'

/** Files that must name a frame time, whatever they hold, are volumes if they also give a spacing. */
function isTimed(tags: Tags): boolean {
  const pointer = tags.number('FrameIncrementPointer')
  const spaced = Boolean(tags.number('SpacingBetweenSlices'))
  if (pointer === undefined) return tags.has('FrameTime') && !spaced
  const forForm = tags.text('Modality') === 'XA' || tags.text('SOPClassUID')?.startsWith(SECONDARY_CAPTURE)
  return FRAME_TIME_TAGS.includes(pointer) && !(forForm && spaced)
}

const positive = (mm: number | undefined): number | undefined =>
  mm && Math.abs(mm) < 1e6 && Math.abs(mm) > 1e-6 ? Math.abs(mm) : undefined

function orientationOf(cosines: number[] | undefined): Slice['orientation'] {
  if (!cosines) return undefined
  const [across, down] = [0, 3].map((at) => normalize([cosines[at], cosines[at + 1], cosines[at + 2]]))
  return norm(cross(across, down)) > 0.5 ? [across, down] : undefined
}

function noticesOf(tags: Tags, { photometric }: PixelFormat): string[] {
  const notes: [boolean, string][] = [
    [
      photometric === 'MONOCHROME1',
      'The image is MONOCHROME1: low values are meant to be shown bright. They were kept as stored.'
    ],
    [
      tags.text('LossyImageCompression') === '01',
      'The images went through lossy compression, which changes their values.'
    ],
    [tags.has('ModalityLUTSequence'), 'The file’s modality look-up table was not applied: the values are as stored.'],
    [
      /MOSAIC|VFRAME|\bGRID\b/.test(tags.text('ImageType') ?? ''),
      'This is a mosaic, and was read as one sheet of tiles, so positions in it are not the patient’s. ' +
        'Convert it with dcm2niix to get a volume.'
    ],
    [
      !tags.has('PixelSpacing') && tags.has('ImagerPixelSpacing'),
      'The pixel spacing is that at the detector, so lengths in the patient are smaller than shown.'
    ]
  ]
  return notes.filter(([applies]) => applies).map(([, notice]) => notice)
}

/** A file's frames. In an enhanced file, each attribute comes from the frame's own group, or else the shared one. */
export function slicesOf(tags: Tags, format: PixelFormat): Slice[] {
  const [shared] = tags.items('SharedFunctionalGroupsSequence')
  const perFrame = tags.items('PerFrameFunctionalGroupsSequence')
  const notices = noticesOf(tags, format)
  const timed = isTimed(tags)
  const locations = tags.numbers('SliceLocationVector', format.frameCount)
  // Nuclear medicine keeps its geometry with the detector.
  const [detector] = tags.items('DetectorInformationSequence')
  return Array.from({ length: format.frameCount }, (_, frame): Slice => {
    const group = (sequence: Keyword): Tags => perFrame[frame]?.items(sequence)[0] ?? shared?.items(sequence)[0] ?? tags
    const [measures, rescale] = [group('PixelMeasuresSequence'), group('PixelValueTransformationSequence')]
    const content = group('FrameContentSequence')
    const type =
      group('MRImageFrameTypeSequence').text('FrameType') ??
      group('CTImageFrameTypeSequence').text('FrameType') ??
      tags.text('ImageType')
    const position =
      group('PlanePositionSequence').numbers('ImagePositionPatient', 3) ?? detector?.numbers('ImagePositionPatient', 3)
    const cosines =
      group('PlaneOrientationSequence').numbers('ImageOrientationPatient', 6) ??
      detector?.numbers('ImageOrientationPatient', 6)
    const pitchMm = measures.number('SpacingBetweenSlices') ?? tags.number('SpacingBetweenSlices')
    const cardiac = group('CardiacSynchronizationSequence')
    const spacing =
      measures.numbers('PixelSpacing', 2) ?? tags.numbers('PixelSpacing', 2) ?? tags.numbers('ImagerPixelSpacing', 2)
    const [rowMm, columnMm] = (spacing ?? []).map(positive)
    const [slope, intercept] = (['RescaleSlope', 'RescaleIntercept'] as const).map((keyword) => {
      const value = rescale.number(keyword)
      if (value === undefined && rescale.text(keyword))
        throw damaged(format.file.name, `its ${keyword} is not a number`)
      return value
    })
    return {
      format,
      frame,
      instanceUid: tags.text('SOPInstanceUID') ?? '',
      instanceNumber: tags.number('InstanceNumber'),
      position: position?.every((mm) => Math.abs(mm) < 1e9) ? [position[0], position[1], position[2]] : undefined,
      orientation: orientationOf(cosines),
      pixelMm: rowMm && columnMm ? [columnMm, rowMm] : undefined,
      locationMm: locations?.[frame] ?? tags.number('SliceLocation'),
      thicknessMm: positive(measures.number('SliceThickness')),
      pitchMm: positive(pitchMm),
      backwards: (pitchMm ?? 0) < 0,
      timed,
      slope: slope || 1,
      intercept: intercept ?? 0,
      role: SCOUT.test(type ?? '') ? 'scout' : PROJECTION.test(type ?? '') ? 'projection' : 'slice',
      phaseKeys: [
        type,
        group('MREchoSequence').number('EffectiveEchoTime') ?? tags.number('EchoTime'),
        content.number('TemporalPositionIndex') ?? tags.number('TemporalPositionIdentifier'),
        cardiac.number('NominalCardiacTriggerDelayTime') ?? tags.number('TriggerTime'),
        group('MRDiffusionSequence').number('DiffusionBValue'),
        content.text('StackID'),
        `${tags.text('ConvolutionKernel')} ${measures.number('SliceThickness')}`,
        tags.number('AcquisitionNumber'),
        cardiac.number('NominalPercentageOfCardiacPhase'),
        group('RespiratorySynchronizationSequence').number('NominalPercentageOfRespiratoryPhase'),
        tags.number('EchoNumbers'),
        tags.number('InversionTime'),
        tags.number('FlipAngle'),
        tags.number('KVP'),
        tags.text('ContrastBolusAgent'),
        // Where CT scanners write a cardiac phase or an energy.
        `${tags.text('SeriesDescription')} ${tags.text('ImageComments')} ${tags.text('ScanOptions')?.match(/TP\d+PC/)}`,
        `${tags.text('SequenceName')} ${tags.number('RepetitionTime')} ${tags.text('ComplexImageComponent')}`
      ],
      times: [
        tags.number('AcquisitionDate'),
        tags.number('AcquisitionTime'),
        content.number('FrameAcquisitionDateTime') ?? tags.number('AcquisitionDateTime'),
        tags.number('FrameReferenceTime'),
        tags.number('ContentTime')
      ],
      segment: group('SegmentIdentificationSequence').number('ReferencedSegmentNumber'),
      notices
    }
  })
}
