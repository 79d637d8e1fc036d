import { isUtf8 } from 'node:buffer'
import { InputError } from '../../../shared/errors'
import { lineAt } from './written-points'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

const NOT_TEXT = /[^\P{Cc}\t\n\v\f\r\u0080-\u009f]/u

/** From the byte-order mark or, without one, from where the zero bytes of digits and Latin letters fall. */
function encodingOf(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le'
  if (a === 0 && b === 0) return 'utf-32be'
  if (a === 0xff && b === 0xfe) return 'utf-16le'
  if (a === 0xfe && b === 0xff) return 'utf-16be'
  const head = bytes.subarray(0, 512)
  const zerosAt = (parity: number): number => head.filter((byte, n) => byte === 0 && n % 2 === parity).length
  if (Math.max(zerosAt(0), zerosAt(1)) <= head.length / 8) return 'utf-8'
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be'
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const codes = Array.from({ length: bytes.length >> 2 }, (_, n) => view.getUint32(4 * n, littleEndian))
  return codes.map((code) => String.fromCodePoint(code > 0x10ffff ? 0 : code)).join('')
}

/** Windows-1252, but for the letters that are good UTF-8, as in a file that was edited with two programs. */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252')
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\x80-\xff]+/g, (run) => {
      const piece = Buffer.from(run, 'latin1')
      // Without `stream`, some versions of Node decode this code page as Latin-1, and lose its dashes and quotation marks.
      return isUtf8(piece) ? piece.toString() : legacy.decode(piece, { stream: true })
    })
}

/** Whether the bytes, which may be only the start of a file, are text in an encoding that `decodeText` reads. */
export function looksLikeText(bytes: Uint8Array): boolean {
  return !NOT_TEXT.test(decode(bytes).text)
}

function decode(bytes: Uint8Array): { text: string; guessed: boolean } {
  const encoding = encodingOf(bytes)
  let text = encoding.startsWith('utf-32')
    ? decodeUtf32(bytes, encoding === 'utf-32le')
    : new TextDecoder(encoding).decode(bytes)
  const guessed = encoding === 'utf-8' && !isUtf8(bytes)
  if (guessed) text = decodeMixed(bytes)
  // Joined files hold further byte-order marks, and DOS tools end a file with Ctrl-Z.
  text = text.replace(/[\uFEFF\u200B\u200E\u200F]/g, '').replace(/\r\r?\n|\r/g, '\n')
  const end = text.lastIndexOf('\x1a')
  return { text: end >= 0 && end >= text.length - 2 ? text.slice(0, end) : text, guessed }
}

/**
 * The text of a file in UTF-8, UTF-16 or UTF-32, with line feeds. Anything else is read as Windows-1252, with a
 * notice: numbers are the same in every code page, so only labels can suffer.
 */
export function decodeText(bytes: Uint8Array): { text: string; notices: string[] } {
  const { text, guessed } = decode(bytes)
  const at = text.search(NOT_TEXT)
  if (at >= 0) {
    throw new InputError(
      `line ${lineAt(text, at)} holds the control code ${text.charCodeAt(at)}, which is not text. ` +
        `Remove it, or save the points as CSV, .mrk.json or .fcsv.`
    )
  }
  const notice = 'it is not UTF-8, so it was read as Windows-1252. If its labels look wrong, save it as UTF-8.'
  return { text, notices: guessed ? [notice] : [] }
}
