import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { gzipBlocks } from '../../src/main/io/exports/volumes/gzip'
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
