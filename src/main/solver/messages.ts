import type { JobKind, JobRequest, JobResult } from '../../shared/protocol/jobs'

/** The jobs that the page asks for, and one that only the API does: a piece of an array, or with an axis, a plane. */
export type TaskKind = JobKind | 'chunk'
export type TaskRequest<K extends TaskKind> = K extends JobKind
  ? JobRequest<K>
  : { arrayId: string; index: number; axis?: number }
export type TaskResult<K extends TaskKind> = K extends 'open'
  ? { answer: JobResult<'open'>; files: readonly string[] }
  : K extends JobKind
    ? JobResult<K>
    : Uint8Array<ArrayBuffer>

/** What only the API knows of a task: the paths behind the page's file references. */
export interface TaskContext {
  /** The files to read, or the one file to write. */
  readonly paths?: readonly string[]
  /** Files that must not be overwritten. */
  readonly inputs?: readonly string[]
  /** The id for the scan that `open` opens. */
  readonly newScanId?: string
}

export interface Task<K extends TaskKind = TaskKind> extends TaskContext {
  readonly kind: K
  readonly request: TaskRequest<K>
}

/** Tasks are numbered from 1, and one runs at a time. */
export type ToSolver = { type: 'run'; number: number; task: Task } | { type: 'cancel'; number: number }

export type FromSolver =
  | { type: 'progress'; stage: string; fraction: number }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; message: string }
  | { type: 'cancelled' }
