import { workerData } from 'node:worker_threads'
import { scratchOf } from '../../shared/distance/tiles/workspace'
import type { HelperData } from './helpers'
import { kernelIn } from './kernel'

const { module, memory, thread } = workerData as HelperData
kernelIn(module, memory).help(scratchOf(thread))
