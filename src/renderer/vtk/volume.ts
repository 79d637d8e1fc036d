import '@kitware/vtk.js/Rendering/OpenGL/Volume'
import '@kitware/vtk.js/Rendering/OpenGL/VolumeMapper'
import vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData'
import vtkPiecewiseFunction from '@kitware/vtk.js/Common/DataModel/PiecewiseFunction'
import vtkPlane from '@kitware/vtk.js/Common/DataModel/Plane'
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction'
import vtkVolume from '@kitware/vtk.js/Rendering/Core/Volume'
import vtkVolumeMapper from '@kitware/vtk.js/Rendering/Core/VolumeMapper'
import type { PointLps } from '../../shared/volume/grid'
import type { Vec3 } from '../../shared/volume/vec3'
import type { Volume } from '../../shared/volume/volume'
import type { TransferStop } from '../views/volume/presets'
import { fillImageData } from './image-data'
import { owned } from './owned'
import type { Stage } from './stage'

/** What lies behind this plane, against its normal, is cut away. */
export interface Wall {
  readonly origin: PointLps
  readonly normal: Vec3
}

/** A volume rendering on a stage, for as long as the calling component lasts. */
export function useVolumeRendering(stage: Stage) {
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
  property.setAmbient(0.35)
  property.setDiffuse(0.7)
  property.setSpecular(0.15)
  property.setSpecularPower(16)
  for (const plane of planes) mapper.addClippingPlane(plane)
  mapper.setAutoAdjustSampleDistances(false)
  mapper.setInputData(image)
  actor.setMapper(mapper)

  return {
    setVolume(volume: Volume, stepMm: number, mostSteps: number): void {
      fillImageData(image, volume)
      mapper.setSampleDistance(stepMm)
      mapper.setMaximumSamplesPerRay(mostSteps)
      stage.layers[0].addVolume(actor)
    },
    setTransfer(stops: readonly TransferStop[], mip: boolean): void {
      colours.removeAllPoints()
      opacities.removeAllPoints()
      for (const { value, colour, opacityPerMm } of stops) {
        colours.addRGBPoint(value, colour[0] / 255, colour[1] / 255, colour[2] / 255)
        opacities.addPoint(value, opacityPerMm)
      }
      property.setShade(!mip)
      if (mip) mapper.setBlendModeToMaximumIntensity()
      else mapper.setBlendModeToComposite()
    },
    setWalls(walls: readonly Wall[]): void {
      walls.forEach(({ origin, normal }, n) => {
        planes[n].setOrigin(origin[0], origin[1], origin[2])
        planes[n].setNormal(...normal)
      })
    }
  }
}
