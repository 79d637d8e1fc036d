import { writeFile } from 'node:fs/promises'
import type vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData'
import type { PendingFile } from '../../files/atomic-write'
import { extensionOf } from '../named-file'
import { fieldData, spaceComment } from '../vtk-xml'
import type { Mesh } from './mesh'

export const SURFACE_EXTENSIONS = ['.stl', '.vtp', '.obj'] as const
type SurfaceExtension = (typeof SURFACE_EXTENSIONS)[number]

const STL_HEADER_BYTES = 80

/** Each says `SPACE=LPS` where 3D Slicer looks for it. vtk.js declares the wrong results for two of its writers. */
const FORMATS: Record<SurfaceExtension, (data: vtkPolyData, provenance: string) => Promise<string | Uint8Array>> = {
  async '.stl'(data, provenance) {
    const { writeSTL } = (await import('@kitware/vtk.js/IO/Geometry/STLWriter')).default
    const bytes = Buffer.from((writeSTL(data) as unknown as DataView).buffer)
    bytes.write(`SPACE=LPS mm. ${provenance}`.padEnd(STL_HEADER_BYTES), 0, STL_HEADER_BYTES)
    return bytes
  },
  async '.obj'(data, provenance) {
    const { writeOBJ } = (await import('@kitware/vtk.js/IO/Misc/OBJWriter')).default
    return `# SPACE=LPS mm. ${provenance.replace(/[\s\\]+/g, ' ')}\n${writeOBJ(data) as unknown as string}`
  },
  async '.vtp'(data, provenance) {
    const writer = (await import('@kitware/vtk.js/IO/XML/XMLPolyDataWriter')).default
    // The writer cannot write texts, so they are put in afterwards.
    return writer
      .newInstance({ blockSize: 2 ** 18 })
      .write(data)
      .replace('<FieldData/>', '')
      .replace('<VTKFile', () => `\n${spaceComment(provenance)}\n<VTKFile`)
      .replace('<PolyData>', () => `<PolyData>${fieldData(provenance)}`)
  }
}

export const checkSurfaceName = (path: string): SurfaceExtension => extensionOf(path, 'a surface', SURFACE_EXTENSIONS)

/** A surface in LPS mm, for `writeAtomically`. vtk.js is loaded only when it is written. */
export function surfaceFile(path: string, mesh: Mesh, provenance: string): PendingFile {
  const format = FORMATS[checkSurfaceName(path)]
  return {
    path,
    async write(temporaryPath) {
      const { toPolyData } = await import('./poly-data')
      await writeFile(temporaryPath, await format(toPolyData(mesh), provenance))
    }
  }
}
