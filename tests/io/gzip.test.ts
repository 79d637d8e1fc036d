import { buffer } from 'node:stream/consumers'
import { constants, gunzipSync, gzipSync, inflateRawSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { deflateWords } from '../../src/main/io/exports/volumes/gzip/deflate-words'
import { gzipBlocks } from '../../src/main/io/exports/volumes/gzip/gzip'
import { seededRandom } from '../../src/shared/random'

const random = seededRandom(1)
const distances = Buffer.from(new Float32Array(2 ** 18).map((_, voxel) => voxel / 9 + random()).buffer)
const mask = Buffer.from(
  new Uint8Array(2 ** 20).map((_, voxel) => Number(Math.hypot((voxel % 512) - 200, ((voxel >> 9) % 512) - 300) < 90))
)

test('blocks of either kind make one gzip stream', async () => {
  const blocks = [Buffer.from('a header'), distances, mask, Buffer.alloc(0), mask, distances, distances.subarray(0, 6)]
  expect(gunzipSync(await buffer(gzipBlocks(blocks))).equals(Buffer.concat(blocks))).toBe(true)
})

test.each([
  ['a distance map', distances],
  ['a mask', mask]
])('%s is about as small as zlib makes it', async (_, block) => {
  expect((await buffer(gzipBlocks([block]))).length).toBeLessThan(1.12 * gzipSync(block, { level: 1 }).length)
})

test.each<[string, (word: number) => number]>([
  ['noise', () => 2 ** 32 * random()],
  ['zeros', () => 0],
  ['runs', (word) => (random() < 0.02 ? word : -1)],
  ['bytes so uneven that their codes would be too long', () => Math.clz32(2 ** 32 * random()) * 0x01010101],
  ['noise that the sample of the counts misses', (word) => (word % 17 === 1 ? word & 0x10 : 2 ** 32 * random())]
])('zlib inflates the deflated words of %s, of any length and alignment', (_, valueOf) => {
  const bytes = Buffer.from(new Uint32Array(2 ** 17 + 2).map((_, word) => valueOf(word)).buffer)
  for (const [start, words] of [0, 1, 2, 3, 500, 2 ** 16, 2 ** 17 + 1].map((count, n) => [n % 4, count])) {
    const block = bytes.subarray(start, start + 4 * words)
    expect(inflateRawSync(deflateWords(block), { finishFlush: constants.Z_SYNC_FLUSH }).equals(block)).toBe(true)
  }
})
