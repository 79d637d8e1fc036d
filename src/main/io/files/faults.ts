import { InputError } from '../../../shared/errors'

const NO_ACCESS = 'you may not read it. Check its permissions.'
const NOT_THERE = 'it does not exist. Check the path.'
const READ_FAULTS: Record<string, string | undefined> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  ELOOP: 'it is a link that leads back to itself. Open the file that it should lead to.',
  ENAMETOOLONG: 'the name is too long. Check the path.',
  EBUSY: 'another program holds it open. Close it there.',
  EIO: 'the disk reports an error. Copy the file again from its source.'
}

export function cutShort(name: string, detail = 'its data end early'): InputError {
  return new InputError(`${name} is cut short: ${detail}. Copy or download it again.`)
}

export function damaged(name: string, detail: string): InputError {
  return new InputError(`${name} is damaged: ${detail}. Copy or export it again.`)
}

export function unsupported(name: string, detail: string, remedy: string): InputError {
  return new InputError(`${name} cannot be opened: ${detail}. ${remedy}`)
}

/** The system's or zlib's reason for a failed read, as a message with a remedy. Other errors stay as they are. */
export function explainRead(name: string, error: unknown): unknown {
  const code = String((error as NodeJS.ErrnoException | undefined)?.code)
  if (code === 'Z_BUF_ERROR') return cutShort(name, 'its compressed data end early')
  if (code.startsWith('Z_')) return damaged(name, 'its compressed data cannot be unpacked')
  const fault = READ_FAULTS[code]
  return fault ? new InputError(`Cannot read ${name}: ${fault}`) : error
}
