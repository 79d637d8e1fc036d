import type { Monitor } from '../../monitor'

/** A monitor for the part of some work that starts at `start` and takes `share` of it. `title` goes before its stages. */
export function partOf(monitor: Monitor, start: number, share: number, title = ''): Monitor {
  return { progress: (stage, fraction) => monitor.progress(title + stage, start + share * fraction) }
}
