import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { fileURLToPath } from 'node:url'
import { pack, unpack } from './wire.mjs'

/** A real child process under the rules of Electron's `UtilityProcess`. */
export class UtilityProcess extends EventEmitter {
  pid: number | undefined
  private readonly child

  constructor(script: string, args: string[] = []) {
    super()
    this.child = fork(fileURLToPath(new URL('utility-child.mjs', import.meta.url)), [script, ...args], {
      serialization: 'advanced',
      execArgv: ['--unhandled-rejections=warn']
    })
    this.child.on('spawn', () => {
      this.pid = this.child.pid
      this.emit('spawn')
    })
    this.child.on('message', (bytes) => this.emit('message', unpack(bytes)))
    this.child.on('exit', (code) => {
      this.pid = undefined
      this.emit('exit', code ?? 1)
    })
  }

  /** A message to a process that has ended is dropped without a word. */
  postMessage(message: unknown, transfer: unknown[] = []) {
    if (transfer.length > 0) throw new Error('Only message ports can be transferred.')
    this.child.send(pack(message), () => undefined)
  }

  kill() {
    return this.pid !== undefined && this.child.kill()
  }
}
