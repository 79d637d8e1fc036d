// The parts of vtk.js that ship without types.

declare module '@kitware/vtk.js/Filters/General/ImageMarchingCubes/caseTable' {
  const caseTable: {
    /** The edges that a cube's triangles stand on, three for each, ending in -1. */
    getCase(corners: number): readonly number[]
    /** An edge's two corners, whose bits 0 to 2 are their steps along the axes. */
    getEdge(edge: number): readonly [number, number]
  }
  export default caseTable
}

declare module '@kitware/vtk.js/IO/XML/XMLPolyDataWriter' {
  import type vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData'
  const writer: { newInstance(values: { blockSize: number }): { write(data: vtkPolyData): string } }
  export default writer
}
