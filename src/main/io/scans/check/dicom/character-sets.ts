import { decodeUnlabelled } from '../text-header'

/** For each ISO-IR number (DICOM PS3.3 C.12.1.1.2): its encoding, and the escape sequence that switches to it. */
const SETS: Record<string, readonly [encoding: string, escape?: string] | undefined> = {
  100: ['iso-8859-1', '-A'],
  101: ['iso-8859-2', '-B'],
  109: ['iso-8859-3', '-C'],
  110: ['iso-8859-4', '-D'],
  144: ['iso-8859-5', '-L'],
  127: ['iso-8859-6', '-G'],
  126: ['iso-8859-7', '-F'],
  138: ['iso-8859-8', '-H'],
  148: ['iso-8859-9', '-M'],
  203: ['iso-8859-15', '-b'],
  166: ['windows-874', '-T'],
  13: ['shift_jis', ')I'],
  149: ['euc-kr', '$)C'],
  58: ['gbk', '$)A'],
  192: ['utf-8'],
  18030: ['gb18030']
}
const ESCAPE = '\x1b'

/** Japanese two-byte sets are 7-bit. With the top bits set, and 0x8f before JIS X 0212, they are EUC-JP. */
function decodeJis(bytes: Buffer, supplementary: boolean): string {
  const euc = [...bytes].flatMap((byte, n) => (supplementary && n % 2 === 0 ? [0x8f, byte | 0x80] : [byte | 0x80]))
  return new TextDecoder('euc-jp').decode(Uint8Array.from(euc))
}

/** Decodes a text value by the file's Specific Character Set, following ISO 2022 escape sequences. */
export function decodeText(bytes: Buffer, characterSet: string): string {
  const [initial] = characterSet.split('\\')
  let encoding = /GBK/i.test(initial) ? 'gbk' : SETS[/(\d+)\s*$/.exec(initial)?.[1] ?? '']?.[0]
  const parts = bytes.toString('latin1').split(ESCAPE)
  const texts = parts.map((part, index) => {
    const escape = index === 0 ? '' : (/^[ -/]*[0-~]?/.exec(part)?.[0] ?? '')
    const run = Buffer.from(part.slice(escape.length), 'latin1')
    if (escape === '$B' || escape === '$(D') return decodeJis(run, escape === '$(D')
    encoding = Object.values(SETS).find((set) => set?.[1] === escape)?.[0] ?? encoding
    return encoding ? new TextDecoder(encoding).decode(run) : decodeUnlabelled(run)
  })
  return texts.join('')
}
