import { defineStore } from 'pinia'
import { ref, shallowReactive } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { JobOptions } from '../api/jobs'

export interface Task {
  readonly id: number
  readonly title: string
  readonly quiet: boolean
  stage: string
  /** Null until the work reports any. */
  fraction: number | null
  cancel(): void
}

interface Manner {
  /** Stops work that a newer request has replaced. The user is not told. */
  signal?: AbortSignal
  /** Stay out of sight until there is progress, as while a file dialog is open. */
  quiet?: boolean
}

export interface Message {
  readonly id: number
  readonly kind: 'error' | 'warning' | 'info' | 'success'
  readonly title: string
  readonly text: string
}

export const isProblem = (kind: Message['kind']): boolean => kind === 'error' || kind === 'warning'

const NEWS_SHOWN_MS = 5000
const MOST_MESSAGES = 4

/** The work in progress, and what the user is told of it. */
export const useActivityStore = defineStore('activity', () => {
  const tasks = shallowReactive<Task[]>([])
  const messages = ref<Message[]>([])
  let lastId = 0

  /** Errors and warnings stay until they are dismissed. Other news goes away by itself. */
  function tell(kind: Message['kind'], title: string, text = ''): void {
    const id = ++lastId
    const others = messages.value.filter((message) => message.title !== title || message.text !== text)
    messages.value = [...others, { id, kind, title, text }].slice(-MOST_MESSAGES)
    if (!isProblem(kind)) setTimeout(() => dismiss(id), NEWS_SHOWN_MS)
  }

  function dismiss(id: number): void {
    messages.value = messages.value.filter((message) => message.id !== id)
  }

  function dismissProblems(): void {
    messages.value = messages.value.filter(({ kind }) => !isProblem(kind))
  }

  function fail(title: string, error: unknown): void {
    tell('error', title, messageOf(error))
  }

  /** Shows progress and a Cancel button while `work` runs. The caller deals with its failure. */
  async function track<T>(
    title: string,
    work: (options: JobOptions) => Promise<T>,
    { signal, quiet = false }: Manner = {}
  ): Promise<T> {
    const stop = new AbortController()
    const task = shallowReactive<Task>({
      id: ++lastId,
      title,
      quiet,
      stage: '',
      fraction: null,
      cancel: () => stop.abort()
    })
    tasks.push(task)
    try {
      return await work({
        signal: signal ? AbortSignal.any([signal, stop.signal]) : stop.signal,
        onProgress: (stage, fraction) => Object.assign(task, { stage, fraction }),
        onNotice: (text) => tell('warning', title, text)
      })
    } finally {
      tasks.splice(tasks.indexOf(task), 1)
    }
  }

  /** As `track`, but a failure or a cancel is told to the user and gives `undefined`. */
  async function run<T>(
    title: string,
    work: (options: JobOptions) => Promise<T>,
    { signal, quiet = false }: Manner = {}
  ): Promise<T | undefined> {
    messages.value = messages.value.filter((message) => message.title !== `${title} failed`)
    try {
      return await track(title, work, { signal, quiet })
    } catch (error) {
      if (!(error instanceof Cancelled)) fail(`${title} failed`, error)
      else if (!signal?.aborted) tell('info', `${title} was cancelled`, 'Your work is as it was.')
      return undefined
    }
  }

  return { tasks, messages, tell, dismiss, dismissProblems, fail, track, run }
})
