import assert from 'node:assert'
import type { Page } from 'playwright-core'
import {
  depthMm,
  lineOfSight,
  pixelsApart,
  toPixel,
  type Camera,
  type Pixel
} from '../../src/renderer/views/geometry/camera'
import type { SliceId, ViewId } from '../../src/renderer/views/geometry/planes'
import { parseColour } from '../../src/renderer/views/palettes'
import { COLOURS } from '../../src/renderer/work/colours'
import { toPatient, type Grid, type PointLps, type VoxelIndex } from '../../src/shared/volume/grid'
import { dot } from '../../src/shared/volume/vec3'

export const viewOf = (page: Page, id: ViewId) => page.locator(`[data-view="${id}"]`)

export async function gridOf(page: Page): Promise<Grid> {
  return JSON.parse((await page.locator('[data-grid]').getAttribute('data-grid'))!)
}

/** Waits until the views have been drawn with what has happened so far. The volume rendering takes longer. */
export async function nextFrames(page: Page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
}

export async function cameraOf(page: Page, id: ViewId): Promise<Camera> {
  await viewOf(page, id).waitFor()
  await nextFrames(page)
  return JSON.parse((await viewOf(page, id).getAttribute('data-camera'))!)
}

/** Waits until the 3D view is sharp. */
export async function volumeRendered(page: Page) {
  await nextFrames(page)
  await page.locator('[data-view="volume"][aria-busy="false"]').waitFor()
}

/** The place on the page of a pixel of a view. */
export async function onPage(page: Page, id: ViewId, [x, y]: Pixel): Promise<[number, number]> {
  const box = (await viewOf(page, id).boundingBox())!
  return [box.x + x, box.y + y]
}

/** The place on the page where a view shows a point, for `page.mouse`. */
export async function placeOf(page: Page, id: ViewId, point: PointLps) {
  return onPage(page, id, toPixel(await cameraOf(page, id), point))
}

/** Turns the wheel over a slice view until it shows the slice that holds a point. */
export async function scrollTo(page: Page, id: SliceId, point: PointLps) {
  const { axes, spacingMm } = await gridOf(page)
  for (let attempt = 0; attempt < 5; attempt++) {
    const camera = await cameraOf(page, id)
    const sliceMm = spacingMm[axes.findIndex((axis) => Math.abs(dot(axis, lineOfSight(camera))) > 0.9)]
    const slices = depthMm(camera, point) / sliceMm
    if (Math.abs(slices) <= 0.5 + 1e-6) return
    await page.mouse.move(...(await onPage(page, id, [camera.width / 5, camera.height / 2])))
    await page.mouse.wheel(0, 120 * Math.round(slices) * (id === 'sagittal' ? 1 : -1))
  }
  throw new Error(`The ${id} view does not scroll to ${point.join(', ')}.`)
}

/** Scrolls to a point and puts the mouse on it. In the 3D view, on where it shows. */
export async function hoverPoint(page: Page, id: ViewId, point: PointLps) {
  if (id !== 'volume') await scrollTo(page, id, point)
  await page.mouse.move(...(await placeOf(page, id, point)))
}

export async function clickPoint(page: Page, id: ViewId, point: PointLps, button: 'left' | 'right' = 'left') {
  await hoverPoint(page, id, point)
  await page.mouse.down({ button })
  await page.mouse.up({ button })
}

export async function clickVoxel(page: Page, id: ViewId, voxel: VoxelIndex) {
  await clickPoint(page, id, toPatient(await gridOf(page), voxel))
}

/** Drags from one point to another, in the slice of the first. */
export async function dragPoint(page: Page, id: ViewId, from: PointLps, to: PointLps) {
  await hoverPoint(page, id, from)
  const target = await placeOf(page, id, to)
  await page.mouse.down()
  await page.mouse.move(...target, { steps: 3 })
  await page.mouse.up()
}

/** What the bar under the views says of the place under the mouse, or else of the crosshair. */
export async function readout(page: Page) {
  const numbers = async (name: string) =>
    (await page.locator(`[data-readout="${name}"]`).innerText()).split(',').map(parseFloat)
  return { voxel: await numbers('voxel'), value: (await numbers('value'))[0] }
}

/** Decodes a PNG, with the browser's help. */
export async function decodePng(page: Page, png: Buffer) {
  const { width, height, base64 } = await page.evaluate(async (encoded) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0))]))
    const paper = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!
    paper.drawImage(bitmap, 0, 0)
    const { data } = paper.getImageData(0, 0, bitmap.width, bitmap.height)
    let text = ''
    for (let n = 0; n < data.length; n += 8192) text += String.fromCharCode(...data.subarray(n, n + 8192))
    return { width: bitmap.width, height: bitmap.height, base64: btoa(text) }
  }, png.toString('base64'))
  const bytes = Buffer.from(base64, 'base64')
  const at = ([x, y]: Pixel) => [0, 1, 2].map((part) => bytes[4 * (Math.floor(y) * width + Math.floor(x)) + part])
  /** The centres of the pixels whose red, green and blue pass a test. */
  function where(test: (rgb: number[]) => boolean): Pixel[] {
    const found: Pixel[] = []
    for (let y = 0.5; y < height; y++) for (let x = 0.5; x < width; x++) if (test(at([x, y]))) found.push([x, y])
    return found
  }
  return { width, height, at, where }
}

/** What is on the screen in a view. */
export async function pixelsOf(page: Page, id: ViewId) {
  await nextFrames(page)
  return decodePng(page, await page.screenshot({ clip: (await viewOf(page, id).boundingBox())! }))
}

/** A test for a colour, also where it is thinly laid over grey. */
export function hasHueOf(colour: string) {
  const chroma = (rgb: readonly number[]) => rgb.map((part) => part - (rgb[0] + rgb[1] + rgb[2]) / 3)
  const wanted = chroma(parseColour(colour))
  return (rgb: number[]) => {
    const seen = chroma(rgb)
    const agreement = seen.reduce((sum, part, n) => sum + part * wanted[n], 0) / Math.hypot(...wanted)
    return agreement > 25 && agreement > 0.985 * Math.hypot(...seen)
  }
}

/**
 * Checks on the screen that all four views draw a route in its colour, which is the first route's unless given.
 * `along` are points near which it must pass, such as the true centreline.
 */
export async function expectRouteDrawn(page: Page, along: readonly PointLps[], colour: string = COLOURS.Orange) {
  for (const id of ['axial', 'coronal', 'sagittal', 'volume'] as const) {
    const shareDrawn = async () => {
      const camera = await cameraOf(page, id)
      const drawn = (await pixelsOf(page, id)).where(hasHueOf(colour))
      const near = (point: PointLps) => {
        const place = toPixel(camera, point)
        return drawn.some((pixel) => pixelsApart(pixel, place) < 5 + 1 / camera.mmPerPixel)
      }
      return along.filter(near).length / along.length
    }
    const deadline = Date.now() + 60_000
    while ((await shareDrawn()) <= 0.9) assert(Date.now() < deadline, `The ${id} view does not show the route.`)
  }
}
