import type { Anatomy } from './anatomy'

/** What the user should check in a finding. */
export function noticesOn({ iliacs, liesAsFiled }: Anatomy, unoriented: boolean): string[] {
  if (!iliacs || (liesAsFiled && !unoriented)) return []
  const cause = unoriented
    ? 'The file does not say how the patient lies'
    : 'The aorta does not lie as the file’s patient space says'
  return [`${cause}, so the right and the left iliac may be swapped. Check the sides.`]
}
