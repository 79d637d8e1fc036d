import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData'
import type { Mesh } from './mesh'

export function toPolyData({ points, triangles }: Mesh): vtkPolyData {
  const cells = new Uint32Array((4 * triangles.length) / 3).fill(3)
  triangles.forEach((point, n) => (cells[n + 1 + Math.floor(n / 3)] = point))
  const data = vtkPolyData.newInstance()
  data.getPoints().setData(points, 3)
  data.getPolys().setData(cells)
  return data
}
