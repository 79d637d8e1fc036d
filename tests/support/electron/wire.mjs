// What crosses between Electron's processes: a structured clone by V8 itself. Unlike Node's own messages, a Buffer
// arrives as a plain Uint8Array, a view drags its whole ArrayBuffer along, and shared memory cannot cross.
import { Deserializer, Serializer } from 'node:v8'

const LIMIT_BYTES = 32 * 2 ** 20

export function pack(value) {
  const serializer = new Serializer()
  serializer.writeHeader()
  serializer.writeValue(value)
  const bytes = serializer.releaseBuffer()
  if (bytes.length > LIMIT_BYTES) throw new Error(`A message of ${bytes.length} bytes is over the limit of 32 MB.`)
  return bytes
}

export function unpack(bytes) {
  const deserializer = new Deserializer(bytes)
  deserializer.readHeader()
  return deserializer.readValue()
}

export const cross = (value) => unpack(pack(value))
