import { inject, onScopeDispose, type InjectionKey } from 'vue'
import type { Camera } from '../geometry/camera'
import type { Pen } from './pen'

export type Mark = (pen: Pen, camera: Camera) => void

export const MARKS: InjectionKey<Set<Mark>> = Symbol('marks')

/** Draws in the enclosing `MarksCanvas`, over the marks before it, and again whenever what it reads changes. */
export function useMark(mark: Mark): void {
  const marks = inject(MARKS)
  marks?.add(mark)
  onScopeDispose(() => marks?.delete(mark))
}
