import '@kitware/vtk.js/Rendering/OpenGL/ImageMapper'
import '@kitware/vtk.js/Rendering/OpenGL/ImageSlice'
import vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData'
import vtkImageMapper from '@kitware/vtk.js/Rendering/Core/ImageMapper'
import type vtkImageProperty from '@kitware/vtk.js/Rendering/Core/ImageProperty'
import vtkImageSlice from '@kitware/vtk.js/Rendering/Core/ImageSlice'
import { watchEffect } from 'vue'
import { voxelCount } from '../../shared/volume/grid'
import type { Volume } from '../../shared/volume/volume'
import { fillImageData } from './image-data'
import { owned } from './owned'
import { useInScene } from './scene'

/**
 * Shows a picture, one voxel thick, of greys or of RGBA bytes. Only this picture goes to the graphics card. It lies
 * over those made before it. Both callbacks run again when what they read changes.
 */
export function useImageSlice(picture: () => Volume | null, style: (property: vtkImageProperty) => void): void {
  const image = owned(vtkImageData.newInstance())
  const mapper = owned(vtkImageMapper.newInstance())
  const actor = owned(vtkImageSlice.newInstance())
  mapper.setInputData(image)
  actor.setMapper(mapper)
  // The opaque pass blends too, in order, and costs a fraction of the order-independent one.
  actor.setForceOpaque(true)
  const { redraw } = useInScene(actor)

  watchEffect(() => {
    const shown = picture()
    actor.setVisibility(shown !== null)
    if (shown) fillImageData(image, shown, shown.voxels.length / voxelCount(shown.grid.size))
    redraw()
  })
  watchEffect(() => {
    style(actor.getProperty())
    redraw()
  })
}
