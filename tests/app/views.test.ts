import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { pixelsApart, toPixel } from '../../src/renderer/views/geometry/camera'
import { nearestVoxel, toIndex, toPatient } from '../../src/shared/volume/grid'
import { add, cross, distance, dot, normalize, scale } from '../../src/shared/volume/vec3'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { cameraOf, clickPoint, decodePng, dragPoint, hoverPoint, onPage, pixelsOf } from '../support/views'
import { placeOf, readout, viewOf, volumeRendered } from '../support/views'
import { button, choose, download, savedCase, undoAll } from '../support/window'
import { volumeOf } from '../vessel/variants'

// Oblique, left-handed, anisotropic, and stored sagittally.
const first = normalize([0.15, 1, 0.2])
const second = normalize(cross([1, 0.1, -0.1], first))
const axes = [first, second, scale(cross(first, second), -1)] as const
const grid = { size: [60, 44, 24], spacingMm: [0.8, 1.1, 2], originLps: [30, -70, 110], axes } as const
const middle = toPatient(grid, [29.5, 21.5, 11.5])
/** A ball to the patient's left, front and head of the middle, on a voxel. */
const ballVoxel = nearestVoxel(toIndex(grid, add(middle, [11, -12, 10])))
const ball = toPatient(grid, ballVoxel)

const folder = scratchFolder()
const path = join(folder, 'oblique.nrrd')
let app, page

beforeAll(async () => {
  const volume = volumeOf(grid, (i, j, k) => (distance(toPatient(grid, [i, j, k]), ball) < 5 ? 600 : -100))
  await writeAtomically([volumeFile(path, volume, 'A ball', { modality: 'CT' })])
  ;({ page } = app = await launchApp({ path }))
  await page.getByText('Click the start').waitFor()
  await button(page, 'Show the crosshair').click()
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

/** The centre of what is bright in a view, within 7 mm of where the ball should be. Captions are farther off. */
async function ballSeenIn(id, isBright = (rgb) => Math.min(...rgb) > 150) {
  const camera = await cameraOf(page, id)
  const expected = toPixel(camera, ball)
  const near = (await pixelsOf(page, id))
    .where(isBright)
    .filter((at) => pixelsApart(at, expected) * camera.mmPerPixel < 7)
  const centre = [0, 1].map((part) => near.reduce((sum, pixel) => sum + pixel[part], 0) / near.length)
  return {
    camera,
    centre,
    offMm: pixelsApart(centre, expected) * camera.mmPerPixel,
    mm2: near.length * camera.mmPerPixel ** 2
  }
}

describe('an oblique, left-handed volume', () => {
  test.each([
    ['axial', [1, 0, 0], [0, 1, 0], [1, -1]],
    ['coronal', [1, 0, 0], [0, 0, -1], [1, -1]],
    ['sagittal', [0, 1, 0], [0, 0, -1], [-1, -1]]
  ])('is shown as radiologists expect in the %s view, round and in place', async (id, right, down, quarter) => {
    await hoverPoint(page, id, ball)
    await expect.poll(() => readout(page)).toEqual({ voxel: ballVoxel, value: 600 })
    const { camera, centre, offMm, mm2 } = await ballSeenIn(id)
    expect(Math.min(dot(camera.right, right), dot(camera.down, down))).toBeGreaterThan(0.9)
    expect([Math.sign(centre[0] - camera.width / 2), Math.sign(centre[1] - camera.height / 2)]).toEqual(quarter)
    expect(offMm).toBeLessThan(0.3)
    expect(Math.abs(mm2 / (25 * Math.PI) - 1)).toBeLessThan(0.25)
  })

  test('stays in place when zoomed and panned', async () => {
    const before = await cameraOf(page, 'axial')
    await hoverPoint(page, 'axial', ball)
    await page.keyboard.down('Control')
    await page.mouse.wheel(0, -240)
    await page.keyboard.up('Control')
    await page.mouse.down({ button: 'middle' })
    await page.mouse.move(...(await onPage(page, 'axial', [before.width / 2, before.height / 2])), { steps: 2 })
    await page.mouse.up({ button: 'middle' })
    const { camera, centre, offMm } = await ballSeenIn('axial')
    expect(camera.mmPerPixel).toBeLessThan(0.9 * before.mmPerPixel)
    expect(pixelsApart(centre, [before.width / 2, before.height / 2])).toBeLessThan(4)
    expect(offMm).toBeLessThan(0.3)
    await button(page, 'Fit the axial view').click()
  })

  test('a window preset gives the grey that its width and level say', async () => {
    await button(page, /^Window:/).click()
    await button(page, /^CT bone/).click()
    await page.keyboard.press('Escape')
    await page.keyboard.press('R')
    await hoverPoint(page, 'axial', ball)
    const [grey] = (await pixelsOf(page, 'axial')).at(toPixel(await cameraOf(page, 'axial'), ball))
    expect(Math.abs(grey - (255 * (600 + 500)) / 2000)).toBeLessThan(3)
    await button(page, /^Window:/).click()
    await button(page, /^CT angiography/).click()
    await page.keyboard.press('Escape')
  })

  test('a slab shows the ball from a slice that misses it', async () => {
    await hoverPoint(page, 'axial', add(ball, scale(second, -9)))
    expect((await ballSeenIn('axial')).mm2).toBe(0)
    await button(page, 'Thin slices').click()
    await button(page, 'MIP slab 40 mm').click()
    await expect.poll(async () => (await ballSeenIn('axial')).offMm).toBeLessThan(0.3)
    await button(page, 'MIP slab 40 mm').first().click()
    await button(page, 'Thin slices').click()
  })

  test('the ruler gives true millimetres, and a picture of a view can be saved', async () => {
    await button(page, 'Ruler').click()
    await dragPoint(page, 'axial', ball, add(ball, scale(first, 20)))
    const [{ from, to }] = (await savedCase(page, folder)).work.rulers
    expect(Math.abs(distance(from, to) - 20)).toBeLessThan(0.4)
    const picture = await download(page, folder, () => button(page, 'Save a picture of the axial view').click())
    expect(
      (await decodePng(page, readFileSync(picture))).where((rgb) => Math.min(...rgb) > 240).length
    ).toBeGreaterThan(2000)
    await undoAll(page)
  })

  test('the distance overlay colours the slice, as strongly as its opacity says', async () => {
    await page.keyboard.press('S')
    await clickPoint(page, 'axial', ball)
    await choose(page, 'Spread most easily through', /^Everything/)
    await page.getByText('63,360 voxels in').waitFor()
    const place = toPixel(await cameraOf(page, 'axial'), add(ball, scale(first, 15)))
    const chroma = async (key) => {
      await page.getByRole('slider', { name: 'Opacity' }).press(key)
      const rgb = (await pixelsOf(page, 'axial')).at(place)
      return Math.max(...rgb) - Math.min(...rgb)
    }
    const [faint, full] = [await chroma('Home'), await chroma('End')]
    expect(full).toBeGreaterThan(30)
    expect(faint / full).toBeCloseTo(0.1, 1)
    await undoAll(page)
    await page.keyboard.press('R')
  })
})

describe.each(['the processor', 'a graphics card'])('the 3D view, on %s', (where) => {
  const isLit = (rgb) => Math.max(...rgb) > 40

  beforeAll(async () => {
    if (where === 'the processor') return
    // Emulated graphics under another name take the way that a real card does, through vtk.js's volume mapper.
    await page.addInitScript(() => {
      const { getParameter } = WebGL2RenderingContext.prototype
      WebGL2RenderingContext.prototype.getParameter = function (name) {
        const value = getParameter.call(this, name)
        return typeof value === 'string' ? value.replace(/swiftshader/gi, 'Card') : value
      }
    })
    await savedCase(page, folder)
    await page.reload()
    await page.getByText('Click the start').waitFor()
    await button(page, 'Show the crosshair').click()
  })

  test.each(['Vessels', 'Maximum intensity'])('shows the ball in its place with the preset %s', async (preset) => {
    await button(page, '3D presets and cropping').click()
    await page.getByRole('radio', { name: preset }).first().check()
    await button(page, '3D presets and cropping').click()
    await page.getByRole('radio').first().waitFor({ state: 'hidden' })
    await volumeRendered(page)
    const { offMm, mm2 } = await ballSeenIn('volume', isLit)
    expect(offMm).toBeLessThan(0.8)
    expect(Math.abs(mm2 / (25 * Math.PI) - 1)).toBeLessThan(0.35)
  })

  test('takes a point at the depth of what is clicked, and keeps it when the WebGL context is lost', async () => {
    await page.mouse.click(...(await placeOf(page, 'volume', ball)))
    await page.getByText('Click the end').waitFor()
    await viewOf(page, 'axial').evaluate((view) => {
      for (const canvas of view.querySelectorAll('canvas')) {
        canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context').loseContext()
      }
    })
    await page.getByText('WebGL context lost').waitFor()
    await button(page, 'Restore the views').click()
    expect(distance((await savedCase(page, folder)).work.start, ball)).toBeLessThan(3)
    await undoAll(page)
    await hoverPoint(page, 'coronal', ball)
    await expect.poll(async () => (await ballSeenIn('coronal')).offMm).toBeLessThan(0.3)
  })
})
