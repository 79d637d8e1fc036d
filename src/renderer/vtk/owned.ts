import { onScopeDispose } from 'vue'

/** Deletes a vtk.js object when the calling component or scope ends. */
export function owned<T extends { delete(): void }>(object: T): T {
  onScopeDispose(() => object.delete())
  return object
}
