import { deflateRawSync } from 'node:zlib'

/** Tag and value representation, from PS3.6. Kept apart from the reader's table, so that a slip in either shows. */
const TABLE = `MediaStorageSOPClassUID 00020002 UI, MediaStorageSOPInstanceUID 00020003 UI, TransferSyntaxUID 00020010 UI,
  FileMetaInformationGroupLength 00020000 UL, DirectoryRecordSequence 00041220 SQ, ReferencedFileID 00041500 CS,
  SpecificCharacterSet 00080005 CS, ImageType 00080008 CS, SOPClassUID 00080016 UI, SOPInstanceUID 00080018 UI,
  AcquisitionTime 00080032 TM, Modality 00080060 CS, Manufacturer 00080070 LO, SeriesDescription 0008103e LO,
  PrivateCreator 00090010 LO, PrivateBytes 00091001 OB, PrivateSequence 00091002 SQ, PatientName 00100010 PN,
  PatientID 00100020 LO, SliceThickness 00180050 DS, EchoTime 00180081 DS, SpacingBetweenSlices 00180088 DS,
  TriggerTime 00181060 DS, GantryDetectorTilt 00181120 DS, StudyInstanceUID 0020000d UI, SeriesInstanceUID 0020000e UI,
  SeriesNumber 00200011 IS, AcquisitionNumber 00200012 IS, InstanceNumber 00200013 IS,
  ImagePositionPatient 00200032 DS, ImageOrientationPatient 00200037 DS, TemporalPositionIdentifier 00200100 IS,
  SliceLocation 00201041 DS, FrameContentSequence 00209111 SQ, PlanePositionSequence 00209113 SQ,
  PlaneOrientationSequence 00209116 SQ, TemporalPositionIndex 00209128 UL, SamplesPerPixel 00280002 US,
  PhotometricInterpretation 00280004 CS, PlanarConfiguration 00280006 US, NumberOfFrames 00280008 IS, Rows 00280010 US,
  Columns 00280011 US, PixelSpacing 00280030 DS, BitsAllocated 00280100 US, BitsStored 00280101 US, HighBit 00280102 US,
  PixelRepresentation 00280103 US, PixelPaddingValue 00280120 US, RescaleIntercept 00281052 DS,
  RescaleSlope 00281053 DS, PixelMeasuresSequence 00289110 SQ, PixelValueTransformationSequence 00289145 SQ,
  IconImageSequence 00880200 SQ, SharedFunctionalGroupsSequence 52009229 SQ,
  StudyDate 00080020 DA, ContentTime 00080033 TM, StudyDescription 00081030 LO, PrivateUnsigned 00091003 UV,
  PrivateSigned 00091004 SV, PrivateLongs 00091005 OV, FrameTime 00181063 DS, SliceLocationVector 00182005 DS,
  FrameOfReferenceUID 00200052 UI, NominalPercentageOfCardiacPhase 00209241 FL, FrameIncrementPointer 00280009 AT,
  RepetitionTime 00180080 DS, SequenceName 00180024 SH, AcquisitionDate 00080022 DA,
  InversionTime 00180082 DS, ImageComments 00204000 LT, DetectorInformationSequence 00540022 SQ,
  SegmentationType 00620001 CS, SegmentSequence 00620002 SQ, SegmentNumber 00620004 US, SegmentLabel 00620005 LO,
  SegmentIdentificationSequence 0062000a SQ, ReferencedSegmentNumber 0062000b US, MaximumFractionalValue 0062000e US,
  PerFrameFunctionalGroupsSequence 52009230 SQ, PixelData 7fe00010 OW`
const ELEMENTS = new Map(TABLE.split(/,\s+/).map((entry) => [entry.split(' ')[0], entry.split(' ').slice(1)]))

export const SYNTAXES = {
  explicit: '1.2.840.10008.1.2.1',
  implicit: '1.2.840.10008.1.2',
  big: '1.2.840.10008.1.2.2',
  deflated: '1.2.840.10008.1.2.1.99'
}
export type Syntax = keyof typeof SYNTAXES
export interface Attributes {
  [keyword: string]: string | number | readonly number[] | ArrayBufferView | Attributes[] | undefined
}

function whole(value: number, width: number, syntax: Syntax) {
  const bytes = Buffer.alloc(width)
  bytes.writeUIntLE(width === 2 ? value & 0xffff : value >>> 0, 0, width)
  return syntax === 'big' ? bytes.reverse() : bytes
}

const tagBytes = (tag: string, syntax: Syntax) =>
  Buffer.concat([tag.slice(0, 4), tag.slice(4)].map((half) => whole(parseInt(half, 16), 2, syntax)))

function valueBytes(vr: string, value: Attributes[string], syntax: Syntax): Buffer {
  if (vr === 'SQ') {
    const mark = (tag: string, length: number) => [tagBytes(tag, syntax), whole(length, 4, syntax)]
    const items = (value as Attributes[]).map((item) => dataSet(item, syntax))
    return Buffer.concat([...items.flatMap((item) => [...mark('fffee000', item.length), item]), ...mark('fffee0dd', 0)])
  }
  if (vr === 'US' || vr === 'UL') return whole(value as number, vr === 'US' ? 2 : 4, syntax)
  if (vr === 'AT') return tagBytes(value as string, syntax)
  if (vr === 'FL') return whole(new Uint32Array(Float32Array.of(value as number).buffer)[0], 4, syntax)
  const text = (part: unknown) => (typeof part === 'number' ? Number(part.toFixed(6)) : part)
  const bytes = ArrayBuffer.isView(value)
    ? Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
    : Buffer.from([value].flat().map(text).join('\\'))
  const even = bytes.length % 2 ? Buffer.concat([bytes, Buffer.from(/UI|O./.test(vr) ? '\0' : ' ')]) : bytes
  return vr === 'OW' && syntax === 'big' ? even.swap16() : even
}

function dataSet(attributes: Attributes, syntax: Syntax): Buffer {
  const elements = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([keyword, value]) => ({ tag: ELEMENTS.get(keyword)![0], vr: ELEMENTS.get(keyword)![1], value }))
    .sort((a, b) => parseInt(a.tag, 16) - parseInt(b.tag, 16))
  return Buffer.concat(
    elements.flatMap(({ tag, vr, value }) => {
      const bytes = valueBytes(vr, value, syntax)
      const long = /SQ|O.|[SU]V/.test(vr)
      const name = syntax === 'implicit' ? '' : long ? `${vr}\0\0` : vr
      const length = whole(vr === 'SQ' ? -1 : bytes.length, long || syntax === 'implicit' ? 4 : 2, syntax)
      return [tagBytes(tag, syntax), Buffer.from(name), length, bytes]
    })
  )
}

/** A DICOM file. A `bare` one is the data set alone, without preamble and meta header. */
export function dicomFile(attributes: Attributes, syntax: Syntax = 'explicit', bare = false) {
  const body = dataSet(attributes, syntax)
  if (bare) return body
  const identity = {
    MediaStorageSOPClassUID: attributes.SOPClassUID,
    MediaStorageSOPInstanceUID: attributes.SOPInstanceUID
  }
  const meta = dataSet({ ...identity, TransferSyntaxUID: SYNTAXES[syntax] }, 'explicit')
  const length = dataSet({ FileMetaInformationGroupLength: meta.length }, 'explicit')
  return Buffer.concat([
    Buffer.alloc(128),
    Buffer.from('DICM'),
    length,
    meta,
    syntax === 'deflated' ? deflateRawSync(body) : body
  ])
}
