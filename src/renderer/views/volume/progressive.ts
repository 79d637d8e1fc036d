import { promiseTimeout } from '@vueuse/core'
import { addScaled } from '../../../shared/volume/vec3'
import { resampled, type Camera } from '../geometry/camera'
import { clamp } from '../geometry/voxels'

/** A draft should take no longer than this, and no strip either: on a graphics card the slices wait behind it. */
const PIECE_MS = 45
const LEAST_PIXELS = 12_000
const QUIET_MS = 120

/** Renders what a camera sees, a pixel for a pixel, and gives the canvas that then holds it. */
type Render = (camera: Camera) => Promise<CanvasImageSource>

/**
 * Keeps a canvas up to date with a rendering that may be slow. It first draws a draft, as coarse as it must be to
 * be quick, and then, while the user is still, sharpens it strip by strip. A fast card does it all in the draft.
 */
export class ProgressivePicture {
  readonly canvas = document.createElement('canvas')
  private readonly paper = this.canvas.getContext('2d', { alpha: false, willReadFrequently: true })
  private wanted: Camera | null = null
  private working: Promise<void> | null = null
  private quietFrom = 0
  private hurried = false
  private stopped = false

  constructor(
    private readonly render: Render,
    /** A first guess at what fits into one piece. It follows the measured speed. */
    private pixelsAPiece: number,
    private readonly onBusy: (busy: boolean) => void,
    private readonly onFailure: (error: unknown) => void
  ) {}

  /** Starts over for this camera. */
  show(camera: Camera): void {
    this.wanted = camera
    this.giveWay()
    this.working ??= this.work()
  }

  /** Holds back the sharpening for a moment, as the user is doing something. */
  giveWay(): void {
    this.quietFrom = performance.now() + QUIET_MS
  }

  /** Resolves when the picture is sharp. */
  async finish(): Promise<void> {
    this.hurried = true
    await this.working
    this.hurried = false
  }

  stop(): void {
    this.stopped = true
  }

  private get outdated(): boolean {
    return this.stopped || this.wanted !== null
  }

  private async work(): Promise<void> {
    this.onBusy(true)
    try {
      await promiseTimeout(0)
      while (this.wanted && !this.stopped) {
        const camera = this.wanted
        this.wanted = null
        if (await this.draft(camera)) await this.sharpen(camera)
      }
    } catch (error) {
      this.stop()
      this.onFailure(error)
    } finally {
      this.working = null
      this.onBusy(false)
    }
  }

  /** Says whether the draft is coarser than was asked. */
  private async draft(camera: Camera): Promise<boolean> {
    const { width, height } = camera
    const ratio = Math.min(Math.sqrt(this.pixelsAPiece / (width * height)), 1)
    const picture = await this.timed(resampled(camera, ratio))
    if (this.stopped) return false
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height })
    this.paper?.drawImage(picture, 0, 0, width, height)
    return ratio < 1
  }

  private async sharpen(camera: Camera): Promise<void> {
    // Strips across an empty margin say nothing of those to come, so they keep to the speed that the draft had.
    const most = this.pixelsAPiece
    for (let top = 0, height; top < camera.height; top += height) {
      while (!this.outdated && !this.hurried && performance.now() < this.quietFrom) await promiseTimeout(10)
      if (this.outdated) break
      height = clamp(Math.round(most / camera.width), 1, camera.height - top)
      const centre = addScaled(camera.centre, camera.down, (top + (height - camera.height) / 2) * camera.mmPerPixel)
      const strip = await this.render({ ...camera, centre, height })
      if (!this.outdated) this.paper?.drawImage(strip, 0, top)
    }
  }

  private async timed(camera: Camera): Promise<CanvasImageSource> {
    const began = performance.now()
    const picture = await this.render(camera)
    const fitting = (camera.width * camera.height * PIECE_MS) / (performance.now() - began)
    // One slow piece, such as the first, which compiles the shaders, moves the estimate only so far.
    this.pixelsAPiece = Math.max(clamp(fitting, 0.6 * this.pixelsAPiece, 2 * this.pixelsAPiece), LEAST_PIXELS)
    return picture
  }
}
