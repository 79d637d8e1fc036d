// Runs a script as Electron runs a utility process: with `process.parentPort`, and without `process.send`.
import { EventEmitter } from 'node:events'
import { pathToFileURL } from 'node:url'
import { pack, unpack } from './wire.mjs'

const send = process.send.bind(process)
const port = Object.assign(new EventEmitter(), { postMessage: (message) => void send(pack(message)) })
const queued = []

/** Messages wait until the port has a listener. */
function deliver() {
  while (queued.length > 0 && port.listenerCount('message') > 0)
    port.emit('message', { data: queued.shift(), ports: [] })
}

port.on('newListener', () => setImmediate(deliver))
process.on('message', (bytes) => {
  queued.push(unpack(bytes))
  deliver()
})
process.on('disconnect', () => process.exit())
process.parentPort = port
process.send = undefined
process.argv.splice(1, 1)
await import(pathToFileURL(process.argv[1]).href)
