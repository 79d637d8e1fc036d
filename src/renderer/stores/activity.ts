import { defineStore } from 'pinia'
import { ref, shallowReactive, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { JobOptions } from '../api/jobs'
import { useWorkStore } from './work'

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
/** A slow reader's pace, 150 words a minute, on top of the time that news is shown. */
const READING_MS_PER_LETTER = 70
const MOST_MESSAGES = 4

/** The work in progress, and what the user is told of it. */
export const useActivityStore = defineStore('activity', () => {
  const work = useWorkStore()
  const tasks = shallowReactive<Task[]>([])
  const messages = ref<Message[]>([])
  /** How far each problem has got with the user. One that is `held` waits for its cause to end. */
  const stages = new Map<number, 'new' | 'seen' | 'read' | 'held'>()
  let lastId = 0

  function add(kind: Message['kind'], title: string, text: string): number {
    const id = ++lastId
    remove((message) => message.title === title && message.text === text)
    messages.value = [...messages.value, { id, kind, title, text }]
    const passing = messages.value.filter((message) => stages.get(message.id) !== 'held')
    if (messages.value.length > MOST_MESSAGES) dismiss(passing[0].id)
    return id
  }

  function remove(isOver: (message: Message) => boolean): void {
    const over = messages.value.filter(isOver)
    for (const { id } of over) stages.delete(id)
    if (over.length > 0) messages.value = messages.value.filter((message) => !over.includes(message))
  }

  /**
   * News goes by itself. A problem waits for the user to be there. A warning then goes with the next edit, or when
   * there has been time to read it. An error goes after both, or when what failed is tried again.
   */
  function tell(kind: Message['kind'], title: string, text = ''): void {
    const id = add(kind, title, text)
    if (isProblem(kind)) stages.set(id, 'new')
    else setTimeout(() => dismiss(id), NEWS_SHOWN_MS)
  }

  /** Warns of a state, until the returned function says that it is over. */
  function hold(title: string, text: string): () => void {
    const id = add('warning', title, text)
    stages.set(id, 'held')
    return () => dismiss(id)
  }

  /** The user has moved the mouse or pressed a key, and so is there to see what is shown. */
  function attend(): void {
    for (const { id, kind, title, text } of messages.value) {
      if (stages.get(id) !== 'new') continue
      stages.set(id, 'seen')
      const read = (): unknown => (kind === 'warning' ? dismiss(id) : stages.has(id) && stages.set(id, 'read'))
      setTimeout(read, NEWS_SHOWN_MS + READING_MS_PER_LETTER * (title + text).length)
    }
  }

  watch(
    () => work.work,
    () => remove(({ id, kind }) => stages.get(id) === (kind === 'warning' ? 'seen' : 'read')),
    { flush: 'sync' }
  )

  function dismiss(id: number): void {
    remove((message) => message.id === id)
  }

  /** They were about a scan that is no longer open. */
  function dismissProblems(): void {
    remove(({ id, kind }) => isProblem(kind) && stages.get(id) !== 'held')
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
    remove((message) => message.title === `${title} failed`)
    try {
      return await track(title, work, { signal, quiet })
    } catch (error) {
      if (!(error instanceof Cancelled)) fail(`${title} failed`, error)
      else if (!signal?.aborted) tell('info', `${title} was cancelled`, 'Your work is as it was.')
      return undefined
    }
  }

  return { tasks, messages, tell, hold, attend, dismiss, dismissProblems, fail, track, run }
})
