// Loaded into a measured process: prints the peak of its resident memory, in bytes, as its last line.
import { existsSync, readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

// On Linux, `maxRSS` starts at the parent's, and the benchmark's own process is large.
const STATUS = '/proc/self/status'
const peakKib = () =>
  existsSync(STATUS) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]) : process.resourceUsage().maxRSS

if (isMainThread) process.once('exit', () => console.log(1024 * peakKib()))
