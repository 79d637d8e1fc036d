import { expect, test } from 'vitest'
import { lumenMask, read, route, surface, tree } from '../../src/main/library/library.entry'
import { sharedPath } from '../support/folders'
import { facetsOf, inspect, maskVolumeMm3 } from '../support/meshes'
import { readCases } from '../vessel/real-cases'

const angiogram = (name: string) => read(sharedPath('angiograms', name))

/** The mask, once the surface has been held against it. */
async function checkedLumen(scan, traced) {
  const mask = await lumenMask(scan, traced)
  const { badEdges, volumeMm3 } = inspect(facetsOf(await surface(scan, traced)))
  expect(badEdges).toBe(0)
  expect(Math.abs(volumeMm3 / maskVolumeMm3(mask) - 1)).toBeLessThan(0.05)
  return mask
}

async function caseLumen(id: string) {
  const { scan: name, from, to } = readCases(sharedPath('angiograms')).find((one) => one.id === id)!
  const scan = await angiogram(name)
  return checkedLumen(scan, await route(scan, { from, to }))
}

/** All of a slice that a disc 10 mm wide can reach within it: the aorta, and none of its branches. */
function withoutBranches(slice: Uint8Array, { size: [width], spacingMm: [stepMm] }) {
  const reach = Math.floor(5 / stepMm)
  const steps = Array.from({ length: 2 * reach + 1 }, (_, n) => n - reach)
  const disc = steps.flatMap((y) => steps.flatMap((x) => (Math.hypot(x, y) * stepMm <= 5 ? x + y * width : [])))
  const kept = new Uint8Array(slice.length)
  slice.forEach((value, at) => {
    if (value && disc.every((step) => slice[at + step])) for (const step of disc) kept[at + step] = 1
  })
  return kept
}

test("the aorta's mask has a Dice of 0.9 with that of the people of 3D-IRCADb", async () => {
  const { grid, voxels } = await caseLumen('abdomen-venous/aorta')
  const drawn = (await angiogram('abdomen-venous-lumen.nii.gz')).voxels
  const area = grid.size[0] * grid.size[1]
  let [both, sum] = [0, 0]
  for (let first = 0; first < voxels.length; first += area) {
    const ours = voxels.subarray(first, first + area)
    if (!ours.includes(1)) continue
    withoutBranches(drawn.subarray(first, first + area), grid).forEach((theirs, at) => {
      both += theirs * ours[at]
      sum += theirs + ours[at]
    })
  }
  console.log(`Dice ${((2 * both) / sum).toFixed(3)}`)
  expect((2 * both) / sum).toBeGreaterThanOrEqual(0.9)
})

test('the lumen of both iliacs from --auto is closed', async () => {
  const scan = await angiogram('iliac-cta.nii.gz')
  await checkedLumen(scan, await route(scan, { auto: true }))
})

test('the lumen of a tree in slices of 5 mm is closed', async () => {
  const scan = await angiogram('abdomen-arterial.nii.gz')
  await checkedLumen(scan, await tree(scan))
})
