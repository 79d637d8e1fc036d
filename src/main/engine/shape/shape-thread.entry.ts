import { workerData } from 'node:worker_threads'
import type { ThreadData } from './filter-kernel'
import { PlaneBoard, workIn } from './plane-board'

const { module, memory, board, thread } = workerData as ThreadData
new PlaneBoard(board).serve(workIn(module, memory), thread)
