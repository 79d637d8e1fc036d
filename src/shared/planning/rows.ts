import type { Sheath } from '../protocol/plan'
import { withUnit, type MeasureRow } from '../text/measure-rows'
import { BLEND_MM } from './corrections'
import type { PlannedStretch } from './plan'
import { outerDiameterMm } from './sheath'
import { REFERENCE_MM } from './stenosis'

const DEFINITIONS = {
  correctedMm:
    'How much of the length has outlines that were corrected by hand, or blended from two such within ' +
    `${BLEND_MM} mm. All other measures use them.`,
  stenosisByDiameter: 'How much smaller the least diameter is than that of the reference section.',
  stenosisByArea:
    'How much smaller the area at the least diameter is than that of the reference section. Not given at a fork.',
  referenceDiameterMm:
    'The least diameter of the section that is taken as normal. Until it is moved, that is the section of median area ' +
    `from ${REFERENCE_MM.nearest} to ${REFERENCE_MM.furthest} mm on either side of the least diameter, and if possible not beyond a fork.`,
  narrowerMm: 'The length of vessel whose least diameter is below the sheath’s outer diameter. 3 French are 1 mm.',
  unmeasuredMm: 'The length with no outline, which is not compared with the sheath.'
}

export type PlanRow = Omit<MeasureRow, 'name'> & { readonly name: keyof typeof DEFINITIONS }

export const sheathText = (sheath: Sheath): string =>
  sheath.unit === 'Fr' ? `${sheath.size} Fr (${withUnit(outerDiameterMm(sheath), 'mm')})` : `${sheath.size} mm`

/** What planning adds to `measureRows`. Rows that do not apply are left out. */
export function planRows({ stenosis, sheath, correctedMm }: PlannedStretch): PlanRow[] {
  const rows: PlanRow[] = []
  const add = (name: PlanRow['name'], label: string, value: string, atMm: number | null = null): void =>
    void rows.push({ name, label, value, atMm, definition: DEFINITIONS[name] })
  if (correctedMm > 0) add('correctedMm', 'Corrected by hand', withUnit(correctedMm, 'mm'))
  if (stenosis) {
    const { byDiameterPercent, byAreaPercent, narrowest, reference, referenceMoved } = stenosis
    add('stenosisByDiameter', 'Stenosis by diameter', `${Math.round(byDiameterPercent)}%`, narrowest.atMm)
    add('stenosisByArea', 'Stenosis by area', byAreaPercent === null ? '–' : `${Math.round(byAreaPercent)}%`)
    const label = referenceMoved ? 'Reference, moved' : 'Reference diameter'
    add('referenceDiameterMm', label, withUnit(reference.diameterMm, 'mm'), reference.atMm)
  }
  if (sheath) {
    const { size, unit, narrowerMm, narrower, unmeasuredMm } = sheath
    add('narrowerMm', `Narrower than ${size} ${unit}`, withUnit(narrowerMm, 'mm'), narrower.at(0)?.fromMm)
    if (unmeasuredMm > 0) add('unmeasuredMm', 'With no outline', withUnit(unmeasuredMm, 'mm'))
  }
  return rows
}
