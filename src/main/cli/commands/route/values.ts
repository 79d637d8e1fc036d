import { InvalidArgumentError } from 'commander'
import type { Sheath } from '../../../../shared/protocol/plan'
import type { AskedStretch } from '../../../../shared/results/asked-stretches'
import { parseRange } from '../../arguments'

/** `FROM,TO` or `NAME=FROM,TO`. The name may itself hold any sign. */
export function parseStretch(text: string): AskedStretch {
  const equals = text.lastIndexOf('=')
  const [fromMm, toMm] = parseRange(text.slice(equals + 1))
  if (equals < 0) return { fromMm, toMm }
  const name = text.slice(0, equals).trim()
  if (name === '') throw new InvalidArgumentError('Give a name before the = sign, such as neck=10,25.')
  return { name, fromMm, toMm }
}

export function parseSheath(text: string): Sheath {
  const [, size, unit] = /^(\d+\.?\d*) ?(fr?|mm)$/i.exec(text.trim()) ?? []
  if (!(Number(size) > 0)) throw new InvalidArgumentError('Give its outer size with a unit, such as 18Fr or 6.7mm.')
  return { size: Number(size), unit: /mm/i.test(unit) ? 'mm' : 'Fr' }
}
