import '@kitware/vtk.js/Rendering/OpenGL/Actor'
import '@kitware/vtk.js/Rendering/OpenGL/PolyDataMapper'
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray'
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData'
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor'
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper'
import type vtkProperty from '@kitware/vtk.js/Rendering/Core/Property'
import { watchEffect } from 'vue'
import { owned } from './owned'
import { useInScene } from './scene'

/** A surface in LPS mm. */
export interface Mesh {
  readonly points: Float32Array
  readonly normals: Float32Array
  /** RGB bytes for each point. */
  readonly colours?: Uint8Array
  /** For each face, the number of its corners and then their points, anticlockwise from outside. */
  readonly faces: Uint32Array
}

/** Shows a mesh. Both callbacks run again when what they read changes. */
export function useSurface(layer: number, mesh: () => Mesh | null, style: (property: vtkProperty) => void): void {
  const data = owned(vtkPolyData.newInstance())
  const mapper = owned(vtkMapper.newInstance())
  const actor = owned(vtkActor.newInstance())
  mapper.setInputData(data)
  mapper.setColorModeToDirectScalars()
  actor.setMapper(mapper)
  const { redraw } = useInScene(actor, layer)
  const triples = (name: string, values: Float32Array | Uint8Array): vtkDataArray =>
    vtkDataArray.newInstance({ name, values, numberOfComponents: 3 })

  watchEffect(() => {
    const shown = mesh()
    actor.setVisibility(!!shown?.faces.length)
    redraw()
    if (!shown?.faces.length) return
    data.getPoints().setData(shown.points, 3)
    data.getPolys().setData(shown.faces)
    data.getPointData().setNormals(triples('normals', shown.normals))
    if (shown.colours) data.getPointData().setScalars(triples('colours', shown.colours))
    data.modified()
  })
  watchEffect(() => {
    style(actor.getProperty())
    redraw()
  })
}
