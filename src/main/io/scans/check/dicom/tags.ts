import dicomParser, { type ByteArrayParser, type DataSet, type Element } from 'dicom-parser'
import { decodeText } from './character-sets'
import { DICTIONARY, type Keyword } from './dictionary'

const BINARY = { US: [2, 'readUint16'], UL: [4, 'readUint32'], FD: [8, 'readDouble'] } as const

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
  text(keyword: Keyword): string | undefined {
    const bytes = this.bytesFor(keyword)
    return bytes?.toString('latin1').replaceAll('\0', '').trim() || undefined
  }

  /** Text for people, in the file's character set, on one line. */
  prose(keyword: Keyword): string | undefined {
    const bytes = this.bytesFor(keyword)
    const text = bytes && decodeText(bytes, this.text('SpecificCharacterSet') ?? '')
    return text?.replace(/\p{Cc}+/gu, ' ').trim() || undefined
  }

  /** Exactly `count` finite numbers. Some writers use their locale's decimal comma. */
  numbers(keyword: Keyword, count: number): number[] | undefined {
    const values = this.text(keyword)
      ?.split('\\')
      .map((part) => (part.trim() ? Number(part.replace(',', '.')) : NaN))
    return values?.length === count && values.every(Number.isFinite) ? values : undefined
  }

  number(keyword: Keyword): number | undefined {
    const vr = DICTIONARY[keyword][1]
    if (!vr) return this.numbers(keyword, 1)?.[0]
    const [width, read] = BINARY[vr]
    const bytes = this.bytesFor(keyword)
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

  private bytesFor(keyword: Keyword): Buffer | undefined {
    const element: Element | undefined = this.elements[DICTIONARY[keyword][0]]
    return element && this.bytes.subarray(element.dataOffset, element.dataOffset + Math.min(element.length, 1024))
  }
}
