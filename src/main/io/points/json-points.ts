import { z } from 'zod'
import { InputError, messageOf } from '../../../shared/errors'
import { lineAt, unplacedNotices, type WrittenPoint, type WrittenPoints } from './written-points'

const text = z.union([z.string(), z.number()]).transform(String).nullish()
const word = z.string().trim().toLowerCase()
const system = word.pipe(z.enum(['lps', 'ras'], 'expected LPS or RAS'))
const digits = z
  .string()
  .regex(/^\s*-?\d+(\.\d+)?\s*$/)
  .transform(Number)
const position = z.array(z.union([z.number(), digits], 'expected a number')).length(3, 'expected three numbers')
const MM_PER_UNIT = { mm: 1, um: 0.001 }

/** The defaults are those of Slicer's schema. Keys are in lower case, because they are matched in any case. */
const markupSchema = z.object({
  type: word.default(''),
  name: text,
  coordinatesystem: system.default('lps'),
  coordinateunits: z
    .preprocess((units) => (Array.isArray(units) ? units[0] : units), word.pipe(z.enum(['mm', 'um'])))
    .default('mm'),
  controlpoints: z
    .array(z.object({ label: text, position: z.unknown().optional(), positionstatus: word.default('defined') }))
    .default([])
})
const markupsSchema = z.object({ markups: z.array(markupSchema) })
const routesSchema = z.object({
  coordinatesystem: system.default('lps'),
  routes: z.array(z.object({ name: text, points: z.array(position) }))
})

function lowerKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key.trim().toLowerCase(), item]))
}

function checked<T>(schema: z.ZodType<T>, value: unknown, where?: string): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  throw new InputError(
    `${where ?? z.core.toDotPath(path)} is not usable (${message}). Mend it, or save the file again.`
  )
}

/** The points of 3D Slicer's .mrk.json, or of routes as Greyway writes them in JSON. */
export function jsonPoints(source: string): WrittenPoints {
  let document: unknown
  try {
    document = JSON.parse(source, lowerKeys)
  } catch (error) {
    const reason = messageOf(error)
      .replace(/\s+/g, ' ')
      .replace(/ is not valid JSON$/, '')
      .replace(/(?:in JSON )?at position (\d+).*/, (_, at) => `on line ${lineAt(source, Number(at))}`)
    throw new InputError(`it is not valid JSON (${reason}). Mend it, or save it again.`)
  }
  const has = (key: string): boolean => typeof document === 'object' && document !== null && key in document
  if (has('markups')) return markupPoints(checked(markupsSchema, document).markups)
  if (!has('routes')) throw new InputError('it has no "markups" or "routes". Save the points from Slicer as .mrk.json.')
  const { routes, coordinatesystem: stated } = checked(routesSchema, document)
  const points = routes.flatMap(({ name, points }, r) =>
    points.map((coordinates, n) => ({
      coordinates,
      label: name ?? `Route ${r + 1}`,
      where: `point ${n + 1} of route ${r + 1}`,
      stated
    }))
  )
  return { points, authoritative: true, notices: [] }
}

function markupPoints(markups: readonly z.infer<typeof markupSchema>[]): WrittenPoints {
  const points: WrittenPoint[] = []
  let unplaced = 0
  const isShape = ({ type }: { type: string }): boolean => type === 'roi' || type === 'plane'
  if (markups.length > 0 && markups.every(isShape)) {
    throw new InputError('it holds a region or a plane, not points. Save a point list or a curve from Slicer.')
  }
  for (const [m, markup] of markups.entries()) {
    if (isShape(markup)) continue
    for (const [n, point] of markup.controlpoints.entries()) {
      const where = markups.length > 1 ? `point ${n + 1} of markup ${m + 1}` : `point ${n + 1}`
      if (['undefined', 'preview', 'missing'].includes(point.positionstatus)) {
        unplaced++
        continue
      }
      const written = checked(position, point.position, `the position of ${where}`)
      points.push({
        coordinates: written.map((value) => value * MM_PER_UNIT[markup.coordinateunits]),
        label: point.label || (markup.name ?? ''),
        where,
        stated: markup.coordinatesystem
      })
    }
  }
  const notices = [
    ...unplacedNotices(unplaced),
    ...(markups.some(isShape) ? ['its regions and planes were left out.'] : [])
  ]
  return { points, authoritative: true, notices }
}
