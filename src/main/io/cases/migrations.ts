import { z } from 'zod'
import { tieStretch } from '../../../shared/planning/plan'
import { CASE_VERSION, caseContentSchema } from '../../../shared/protocol/case'

type Stored = Record<string, unknown>

const placedScanSchema = z.looseObject({ place: z.array(z.looseObject({ absolute: z.string() })) })

/** Version 2 names the scan's file, and ties a stretch to the anatomy. The case ID and the rest of a plan start empty. */
function fromVersion1(stored: Stored): Stored {
  const content = caseContentSchema.safeParse(stored).data
  if (!content) return stored
  const { work, routes } = content
  const ends = work.ends.map((end) => tieStretch(end, Object.hasOwn(routes, end.id) ? routes[end.id] : undefined))
  const scan = placedScanSchema.safeParse(stored.scan).data
  // The case may have been saved on another system.
  const name = scan?.place.at(0)?.absolute.split(/[\\/]/).at(-1)
  return { ...stored, work: { ...work, ends }, scan: scan ? { ...scan, name } : stored.scan }
}

/** Step n takes version n to the next. What is damaged passes through, for the schema to name. */
const STEPS: Record<number, (stored: Stored) => Stored> = { 1: fromVersion1 }

/** A stored case in the present format. */
export function migrated(stored: Stored & { version: number }): Stored {
  const { version } = stored
  if (version === CASE_VERSION || !(version in STEPS)) return stored
  return migrated({ ...STEPS[version](stored), version: version + 1 })
}
