import dicomParser, { type ByteArrayParser, type DataSet, type Element } from 'dicom-parser'
import { decodeText } from './character-sets'
import { DICTIONARY, type Keyword } from './dictionary'

const BINARY = { US: [2, 'readUint16'], UL: [4, 'readUint32'], FL: [4, 'readFloat'], FD: [8, 'readDouble'] } as const
/** Only so much of a value is read, but for a list of numbers, which may have 16 characters and a mark for each. */
const VALUE_BYTES = 1024
const NUMBER_BYTES = 17

/** The attributes of a data set or sequence item, by keyword. An empty or malformed value counts as absent. */
export class Tags {
  constructor(
    private readonly bytes: Buffer,
    private readonly elements: DataSet['elements'],
    private readonly order: ByteArrayParser
  ) {}

  has(keyword: Keyword): boolean {
    return DICTIONARY[keyword][0] in this.elements
  }

  /** For codes, UIDs and numbers, which are ASCII. */
  text(keyword: Keyword, most?: number): string | undefined {
    const bytes = this.bytesFor(keyword, most)
    return bytes?.toString('latin1').replaceAll('\0', '').trim() || undefined
  }

  /** Text for people, in the file's character set, on one line. */
  prose(keyword: Keyword, file: Tags = this): string | undefined {
    const bytes = this.bytesFor(keyword)
    const text = bytes && decodeText(bytes, file.text('SpecificCharacterSet') ?? '')
    return text?.replace(/\p{Cc}+/gu, ' ').trim() || undefined
  }

  /** Exactly `count` finite numbers. Some writers use their locale's decimal comma. */
  numbers(keyword: Keyword, count: number): number[] | undefined {
    const values = this.text(keyword, VALUE_BYTES + NUMBER_BYTES * count)
      ?.split('\\')
      .map((part) => (part.trim() ? Number(part.replace(',', '.')) : NaN))
    return values?.length === count && values.every(Number.isFinite) ? values : undefined
  }

  number(keyword: Keyword): number | undefined {
    const vr = DICTIONARY[keyword][1]
    if (!vr) return this.numbers(keyword, 1)?.[0]
    const bytes = this.bytesFor(keyword)
    if (vr === 'AT') {
      return bytes && bytes.length >= 4
        ? this.order.readUint16(bytes, 0) * 2 ** 16 + this.order.readUint16(bytes, 2)
        : undefined
    }
    const [width, read] = BINARY[vr]
    return bytes && bytes.length >= width ? this.order[read](bytes, 0) : undefined
  }

  items(keyword: Keyword): Tags[] {
    const element: Element | undefined = this.elements[DICTIONARY[keyword][0]]
    if (element?.vr === 'UN' && !element.items) this.parseUnknownSequence(element)
    return (element?.items ?? []).map(({ dataSet }) => new Tags(this.bytes, dataSet?.elements ?? {}, this.order))
  }

  /** A program that does not know a sequence passes it on as bytes, in the implicit syntax. */
  private parseUnknownSequence(element: Element): void {
    try {
      dicomParser.readSequenceItemsImplicit(
        new dicomParser.ByteStream(this.order, this.bytes, element.dataOffset),
        element
      )
    } catch {
      element.items = []
    }
  }

  private bytesFor(keyword: Keyword, most = VALUE_BYTES): Buffer | undefined {
    const element: Element | undefined = this.elements[DICTIONARY[keyword][0]]
    return element && this.bytes.subarray(element.dataOffset, element.dataOffset + Math.min(element.length, most))
  }
}
