import '@kitware/vtk.js/Rendering/OpenGL/Camera'
import '@kitware/vtk.js/Rendering/OpenGL/Renderer'
import vtkLight from '@kitware/vtk.js/Rendering/Core/Light'
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer'
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow'
import vtkRenderWindowInteractor from '@kitware/vtk.js/Rendering/Core/RenderWindowInteractor'
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow'
import { onScopeDispose } from 'vue'
import { addScaled, scale } from '../../shared/volume/vec3'
import { lineOfSight, type Camera } from '../views/geometry/camera'
import { owned } from './owned'

/** A WebGL canvas with a vtk.js scene. It draws only when told to. */
export interface Stage {
  readonly canvas: HTMLCanvasElement
  readonly gl: WebGL2RenderingContext
  /** The second layer is drawn over the first, whatever the depth. */
  readonly layers: readonly vtkRenderer[]
  /** Draws one canvas pixel for each of the camera's, showing what lies within `depthMm` of the camera's centre. */
  draw(camera: Camera, depthMm: number): void
}

interface StageOptions {
  /** A see-through stage has two layers and smooth edges. Any other has one layer, on black. */
  seeThrough?: boolean
  onLost(): void
}

/** Makes a stage that lasts as long as the calling component. Null when WebGL 2 is not to be had. */
export function useStage({ seeThrough = false, onLost }: StageOptions): Stage | null {
  const canvas = document.createElement('canvas')
  // vtk.js gets this same context when it asks for one, but would have asked for costly multisampling.
  const gl = canvas.getContext('webgl2', { alpha: seeThrough, antialias: seeThrough, preserveDrawingBuffer: true })
  if (!gl) return null
  canvas.addEventListener('webglcontextlost', onLost)

  const view = owned(vtkOpenGLRenderWindow.newInstance({ canvas } as object))
  const scene = owned(vtkRenderWindow.newInstance())
  scene.addView(view)
  // The volume mapper asks the interactor whether it is animating. It is bound to no events.
  scene.setInteractor(owned(vtkRenderWindowInteractor.newInstance()))
  const layers = (seeThrough ? [0, 1] : [0]).map((layer) => {
    const renderer = owned(vtkRenderer.newInstance())
    renderer.setBackground(0, 0, 0, seeThrough ? 0 : 1)
    renderer.setLayer(layer)
    const light = owned(vtkLight.newInstance())
    light.setLightTypeToHeadLight()
    renderer.addLight(light)
    scene.addRenderer(renderer)
    return renderer
  })
  scene.setNumberOfLayers(layers.length)

  onScopeDispose(() => {
    canvas.removeEventListener('webglcontextlost', onLost)
    // Losing the context frees its textures now, not when the collector finds the canvas.
    if (!gl.isContextLost()) gl.getExtension('WEBGL_lose_context')?.loseContext()
  })

  function draw(camera: Camera, depthMm: number): void {
    if (view.isDeleted() || gl?.isContextLost()) return
    view.setSize(camera.width, camera.height)
    for (const renderer of layers) aim(renderer, camera, depthMm)
    view.traverseAllPasses()
  }

  return { canvas, gl, layers, draw }
}

function aim(renderer: vtkRenderer, camera: Camera, depthMm: number): void {
  const eye = renderer.getActiveCamera()
  eye.setParallelProjection(true)
  eye.setPosition(...addScaled(camera.centre, lineOfSight(camera), -2 * depthMm))
  eye.setFocalPoint(camera.centre[0], camera.centre[1], camera.centre[2])
  eye.setViewUp(...scale(camera.down, -1))
  eye.setParallelScale((camera.height * camera.mmPerPixel) / 2)
  eye.setClippingRange(depthMm, 3 * depthMm)
  renderer.updateLightsGeometryToFollowCamera()
}
