import type { FrameReader } from './dicom/frames'
import type { readMinc } from './minc'
import type { decodePicture } from './pictures/picture'

/** The work that a decoding thread does. */
export interface Tasks {
  frames: FrameReader['read']
  picture: typeof decodePicture
  minc: typeof readMinc
}
export type TaskRequest<K extends keyof Tasks> = Parameters<Tasks[K]>[0]
export type TaskResult<K extends keyof Tasks> = Awaited<ReturnType<Tasks[K]>>

/** A result's values are in `buffer`, which goes back as `spare` with the thread's next task. */
export type TaskMessage = {
  [K in keyof Tasks]: { kind: K; index: number; request: TaskRequest<K>; spare?: ArrayBuffer }
}[keyof Tasks]
export type TaskReply<K extends keyof Tasks> =
  { index: number; result: TaskResult<K>; buffer: ArrayBuffer } | { failure: string; ofInput: boolean }
