type FieldType = 'Uint8' | 'Int16' | 'Int32' | 'BigInt64' | 'Float32' | 'Float64'
type Place = readonly [offset: number, type: FieldType]

/** The place of each field in a NIfTI-1 and a NIfTI-2 header, from nifti1.h and nifti2.h. */
// prettier-ignore
const FIELDS = {
  headerSize: [[0, 'Int32'], [0, 'Int32']],
  dim: [[40, 'Int16'], [16, 'BigInt64']],
  datatype: [[70, 'Int16'], [12, 'Int16']],
  bitpix: [[72, 'Int16'], [14, 'Int16']],
  pixdim: [[76, 'Float32'], [104, 'Float64']],
  voxOffset: [[108, 'Float32'], [168, 'BigInt64']],
  slope: [[112, 'Float32'], [176, 'Float64']],
  intercept: [[116, 'Float32'], [184, 'Float64']],
  units: [[123, 'Uint8'], [500, 'Int32']],
  qformCode: [[252, 'Int16'], [344, 'Int32']],
  sformCode: [[254, 'Int16'], [348, 'Int32']],
  quaternion: [[256, 'Float32'], [352, 'Float64']],
  qoffset: [[268, 'Float32'], [376, 'Float64']],
  srow: [[280, 'Float32'], [400, 'Float64']]
} as const satisfies Record<string, readonly [Place, Place]>
type Field = keyof typeof FIELDS

const WIDTHS = { Uint8: 1, Int16: 2, Int32: 4, BigInt64: 8, Float32: 4, Float64: 8 }

export const HEADER_BYTES = { 1: 348, 2: 540 } as const
export const NIFTI1_MAGIC_AT = 344
/** The code of a header extension that holds plain text. */
export const COMMENT_EXTENSION = 6

/** The numbers of a NIfTI or Analyze header, by name. */
export class NiftiFields {
  private readonly view: DataView

  constructor(
    readonly bytes: Buffer,
    readonly version: 1 | 2,
    readonly littleEndian: boolean
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  /** Undefined unless the bytes start with the size of such a header, in either byte order. */
  static of(bytes: Buffer): NiftiFields | undefined {
    if (bytes.length < 4) return undefined
    for (const version of [1, 2] as const) {
      if (bytes.readInt32LE() === HEADER_BYTES[version]) return new NiftiFields(bytes, version, true)
      if (bytes.readInt32BE() === HEADER_BYTES[version]) return new NiftiFields(bytes, version, false)
    }
    return undefined
  }

  /** `n+1` or `n+2` for a single file, `ni1` or `ni2` for a pair, and anything else for Analyze. */
  get magic(): string {
    const at = this.version === 1 ? NIFTI1_MAGIC_AT : 4
    return this.bytes.toString('latin1', at, at + 3)
  }

  get(field: Field, index = 0): number {
    const [offset, type] = FIELDS[field][this.version - 1]
    return Number(this.view[`get${type}`](offset + index * WIDTHS[type], this.littleEndian))
  }

  list(field: Field, count: number, from = 0): number[] {
    return Array.from({ length: count }, (_, index) => this.get(field, from + index))
  }

  /** For NIfTI-1, which is all that is written. */
  set(field: Field, ...values: number[]): void {
    const [offset, type] = FIELDS[field][0]
    values.forEach((value, index) => this.view[`set${type}`](offset + index * WIDTHS[type], value, this.littleEndian))
  }
}
