import '@kitware/vtk.js/Rendering/OpenGL/Volume'
import '@kitware/vtk.js/Rendering/OpenGL/VolumeMapper'
import vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData'
import vtkPiecewiseFunction from '@kitware/vtk.js/Common/DataModel/PiecewiseFunction'
import vtkPlane from '@kitware/vtk.js/Common/DataModel/Plane'
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction'
import vtkVolume from '@kitware/vtk.js/Rendering/Core/Volume'
import vtkVolumeMapper from '@kitware/vtk.js/Rendering/Core/VolumeMapper'
import { toPatient } from '../../shared/volume/grid'
import { scale } from '../../shared/volume/vec3'
import type { Volume } from '../../shared/volume/volume'
import { diagonalMm } from '../views/geometry/camera'
import { voxelSideMm, withPart } from '../views/geometry/voxels'
import { LIGHTING } from '../views/volume/presets'
import type { Look, VolumeRenderer } from '../views/volume/renderer'
import { finished } from './graphics-card'
import { fillImageData } from './image-data'
import { owned } from './owned'
import type { Stage } from './stage'

/** Renders a volume on the graphics card. */
export function useVolumeRendering(stage: Stage): VolumeRenderer {
  const image = owned(vtkImageData.newInstance())
  const mapper = owned(vtkVolumeMapper.newInstance())
  const actor = owned(vtkVolume.newInstance())
  const colours = owned(vtkColorTransferFunction.newInstance())
  const opacities = owned(vtkPiecewiseFunction.newInstance())
  const planes = Array.from({ length: 6 }, () => owned(vtkPlane.newInstance()))
  const property = actor.getProperty()
  property.setRGBTransferFunction(0, colours)
  property.setScalarOpacity(0, opacities)
  property.setScalarOpacityUnitDistance(0, 1)
  property.setInterpolationTypeToLinear()
  property.set(LIGHTING)
  for (const plane of planes) mapper.addClippingPlane(plane)
  mapper.setAutoAdjustSampleDistances(false)
  mapper.setInputData(image)
  actor.setMapper(mapper)

  let shown: Volume

  function setVolume(volume: Volume): void {
    shown = volume
    const stepMm = voxelSideMm(volume.grid) / 2
    fillImageData(image, volume)
    mapper.setSampleDistance(stepMm)
    mapper.setMaximumSamplesPerRay(Math.ceil(diagonalMm(volume.grid) / stepMm) + 2)
    stage.layers[0].addVolume(actor)
  }

  function setLook({ stops, mip, box }: Look): void {
    colours.removeAllPoints()
    opacities.removeAllPoints()
    for (const { value, colour, opacityPerMm } of stops) {
      colours.addRGBPoint(value, colour[0] / 255, colour[1] / 255, colour[2] / 255)
      opacities.addPoint(value, opacityPerMm)
    }
    property.setShade(!mip)
    if (mip) mapper.setBlendModeToMaximumIntensity()
    else mapper.setBlendModeToComposite()
    planes.forEach((plane, n) => {
      const [axis, side] = [n >> 1, n & 1]
      const [x, y, z] = toPatient(shown.grid, withPart([0, 0, 0], axis, box[axis][side]))
      plane.setOrigin(x, y, z)
      plane.setNormal(...scale(shown.grid.axes[axis], side === 0 ? 1 : -1))
    })
  }

  const side = stage.gl.getParameter(stage.gl.MAX_3D_TEXTURE_SIZE) ?? 256
  return {
    budget: { voxels: 128e6, side, pixels: 4e6, firstPiece: 100_000 },
    setVolume,
    setLook,
    async render(camera) {
      stage.draw(camera, 2 * diagonalMm(shown.grid))
      await finished(stage.gl)
      return stage.canvas
    }
  }
}
