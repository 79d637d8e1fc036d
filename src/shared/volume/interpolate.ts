import type { Volume } from './volume'

/** The trilinear value at a fractional index. Outside the volume, the nearest edge's value continues. */
export function interpolate({ grid, voxels }: Volume, i: number, j: number, k: number): number {
  const width = grid.size[0]
  const height = grid.size[1]
  const x = Math.min(Math.max(i, 0), width - 1)
  const y = Math.min(Math.max(j, 0), height - 1)
  const z = Math.min(Math.max(k, 0), grid.size[2] - 1)
  const fx = x - Math.floor(x)
  const fy = y - Math.floor(y)
  const fz = z - Math.floor(z)
  const dx = fx > 0 ? 1 : 0
  const a = Math.floor(x) + width * (Math.floor(y) + height * Math.floor(z))
  const b = fy > 0 ? a + width : a
  const dz = fz > 0 ? width * height : 0
  const near = mix(mix(voxels[a], voxels[a + dx], fx), mix(voxels[b], voxels[b + dx], fx), fy)
  const far = mix(mix(voxels[a + dz], voxels[a + dz + dx], fx), mix(voxels[b + dz], voxels[b + dz + dx], fx), fy)
  return mix(near, far, fz)
}

function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t
}
