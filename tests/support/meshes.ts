import { readFileSync } from 'node:fs'
import vtkXMLPolyDataReader from '@kitware/vtk.js/IO/XML/XMLPolyDataReader'
import { expect } from 'vitest'
import { cross, dot, type Vec3 } from '../../src/shared/volume/vec3'

/** The three corners of each triangle. Corners are matched by their place alone, as a program that reads STL must. */
export type Facets = Vec3[][]

export function facetsOf({ points, triangles }: { points: ArrayLike<number>; triangles: ArrayLike<number> }): Facets {
  const corner = (n: number): Vec3 => [points[3 * n], points[3 * n + 1], points[3 * n + 2]]
  return Array.from({ length: triangles.length / 3 }, (_, n) => [0, 1, 2].map((m) => corner(triangles[3 * n + m])))
}

export function readFacets(path: string): Facets {
  const bytes = readFileSync(path)
  if (path.endsWith('.stl')) {
    expect(bytes.length).toBe(84 + 50 * bytes.readUInt32LE(80))
    const corner = (at: number) => [0, 4, 8].map((part) => bytes.readFloatLE(at + part))
    return Array.from({ length: bytes.readUInt32LE(80) }, (_, n) => [96, 108, 120].map((at) => corner(at + 50 * n)))
  }
  if (path.endsWith('.obj')) {
    const lines = bytes.toString().split('\n')
    const values = (kind: string) =>
      lines.filter((line) => line.startsWith(`${kind} `)).flatMap((line) => line.trim().split(/ +/).slice(1))
    return facetsOf({ points: values('v').map(Number), triangles: values('f').map((text) => parseInt(text) - 1) })
  }
  const reader = vtkXMLPolyDataReader.newInstance()
  reader.parseAsArrayBuffer(Uint8Array.from(bytes).buffer)
  const data = reader.getOutputData(0)
  const cells = data.getPolys().getData()
  return facetsOf({ points: data.getPoints().getData(), triangles: cells.filter((_, n) => n % 4 > 0) })
}

/** A surface is closed, and turned one way throughout, if each edge is walked once in each direction. */
export function inspect(facets: Facets) {
  const numbers = new Map<string, number>()
  const numberOf = (key: string) => numbers.get(key) ?? numbers.set(key, numbers.size).get(key)!
  const corners = facets.map((facet) => facet.map((point) => numberOf(point.join())))
  const walks = new Map<number, number>()
  const edges = corners.flatMap((ids) => ids.map((id, n) => [id, ids[(n + 1) % 3]]))
  for (const [a, b] of edges) walks.set(a * numbers.size + b, (walks.get(a * numbers.size + b) ?? 0) + 1)
  const isSound = ([a, b]: number[]) =>
    a !== b && walks.get(a * numbers.size + b) === 1 && walks.get(b * numbers.size + a) === 1
  return {
    badEdges: edges.filter((edge) => !isSound(edge)).length,
    /** 2 for each piece, less 2 for each tunnel. */
    euler: numbers.size - facets.length / 2,
    /** Negative if it faces inwards. */
    volumeMm3: facets.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0)
  }
}

export function maskVolumeMm3({ grid, voxels }): number {
  return voxels.reduce((sum, value) => sum + value, 0) * grid.spacingMm.reduce((a, b) => a * b)
}
