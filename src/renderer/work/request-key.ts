const ids = new WeakMap<object, number>()
let lastId = 0

/** Equal for equal requests. Sets of voxels can be huge and never change in place, so they count by identity. */
export function requestKey(request: unknown): string {
  return JSON.stringify(request, (name, value: unknown) => {
    if ((name !== 'painted' && name !== 'mask') || !Array.isArray(value) || value.length === 0) return value
    if (!ids.has(value)) ids.set(value, ++lastId)
    return ids.get(value)
  })
}
