import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray'
import type vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData'
import type { Volume } from '../../shared/volume/volume'

/** Puts a volume into vtk.js image data, without copying it. Colour images have four components. */
export function fillImageData(image: vtkImageData, { grid, voxels }: Volume, numberOfComponents = 1): void {
  image.setDimensions([...grid.size])
  image.setSpacing([...grid.spacingMm])
  image.setOrigin([grid.originLps[0], grid.originLps[1], grid.originLps[2]])
  image.setDirection(Float64Array.from(grid.axes.flat()) as unknown as Float32Array)
  const scalars = image.getPointData().getScalars()
  if (scalars) scalars.setData(voxels, numberOfComponents)
  else image.getPointData().setScalars(vtkDataArray.newInstance({ values: voxels, numberOfComponents }))
  image.modified()
}
