// One gzip stream (RFC 1952) whose blocks are deflated side by side, as pigz does.
import { availableParallelism } from 'node:os'
import { promisify } from 'node:util'
import { constants, crc32, deflateRaw, deflateRawSync } from 'node:zlib'
import { deflateWords } from './deflate-words'

const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff])
const EMPTY_LAST_BLOCK = Buffer.from([3, 0])

/**
 * Higher levels take several times as long, and gain a few per cent on scans and distances. A window of 4 KiB still
 * holds the row before, and takes half the time of the whole 32.
 */
const WITH_MATCHES = { level: 1, windowBits: 12, memLevel: 9 }
/** A block is searched for matches if that makes a sample of it at most this share of the size. */
const WORTH_MATCHING = 0.9
const SAMPLE_PIECES = 7
const SAMPLE_PIECE_BYTES = 2048
/** Node deflates on its pool of four threads, which also writes the file. */
const MOST_UNDER_WAY = 4

const deflate = promisify(deflateRaw)

function isWorthMatching(block: Buffer): boolean {
  const pieces = Array.from({ length: SAMPLE_PIECES }, (_, n) => {
    const start = 4 * Math.floor(((n + 0.5) * block.length) / SAMPLE_PIECES / 4)
    return block.subarray(start, start + SAMPLE_PIECE_BYTES)
  })
  const sample = Buffer.concat(pieces)
  return deflateRawSync(sample, WITH_MATCHES).length <= WORTH_MATCHING * deflateWords(sample).length
}

async function deflateBlock(block: Buffer): Promise<Buffer> {
  if (block.length % 4 === 0 && !isWorthMatching(block)) return deflateWords(block)
  // A flush ends the block on a whole byte, so that the next can follow it.
  return deflate(block, { ...WITH_MATCHES, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: block.length + 4096 })
}

/** The gzip file of some blocks, which should be of a megabyte or more, and must not change afterwards. */
export async function* gzipBlocks(blocks: Iterable<Buffer>): AsyncGenerator<Buffer> {
  const underWay: Promise<Buffer>[] = []
  const room = Math.min(availableParallelism() + 1, MOST_UNDER_WAY)
  let [checksum, length] = [0, 0]
  yield HEADER
  for (const block of blocks) {
    // Given no bytes, `crc32` forgets the sum so far.
    if (block.length === 0) continue
    const deflated = deflateBlock(block)
    // If the file fails first, nobody is left to await this.
    deflated.catch(() => undefined)
    underWay.push(deflated)
    checksum = crc32(block, checksum)
    length += block.length
    yield* underWay.splice(0, underWay.length - room + 1)
  }
  yield* underWay
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE(checksum)
  trailer.writeUInt32LE(length % 2 ** 32, 4)
  yield Buffer.concat([EMPTY_LAST_BLOCK, trailer])
}
