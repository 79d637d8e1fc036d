import type { Inputs } from '../find-inputs'
import { countOf, someOf } from '../../../files/limits'
import { ChooseSeries } from '../../scan'
import { seriesTable } from '../series-table'
import type { Series } from './grouping/series'
import { listingOf } from './summaries'

function matching(all: readonly Series[], wanted: string): Series[] {
  const byId = all.filter(({ id }) => id === wanted)
  if (byId.length > 0) return byId
  return all.filter(
    ({ uid, number }) => (uid && uid === wanted) || (/^[+-]?\d+$/.test(wanted) && number === Number(wanted))
  )
}

/** The only one, or the only volume among scouts and single pictures of the same patient. */
function evident(candidates: readonly Series[]): Series | undefined {
  if (candidates.length === 1) return candidates[0]
  const volumes = candidates.filter(({ isVolume }) => isVolume)
  const onePatient = candidates.every(({ patient }) => patient === candidates[0].patient)
  return onePatient && volumes.length === 1 ? volumes[0] : undefined
}

/** The series that the user means: by `wanted`, by the file named, or for lack of a rival. Else throws `ChooseSeries`. */
export function chooseSeries(
  all: readonly Series[],
  { name, named }: Inputs,
  wanted: string | undefined
): { series: Series; notices: string[] } {
  const candidates =
    wanted === undefined
      ? all.filter(({ slices }) => !named || slices.some(({ format }) => format.file === named))
      : matching(all, wanted.trim())
  const series = evident(candidates)
  if (!series) {
    const listed = listingOf(candidates.length > 0 ? candidates : all)
    const patients = new Set(candidates.map(({ patient }) => patient)).size
    const cause =
      candidates.length === 0
        ? `${name} holds no series ${wanted}`
        : `${name} holds ${listed.length} series${wanted ? ` that match ${wanted}` : ''}${patients > 1 ? `, of ${patients} patients` : ''}`
    throw new ChooseSeries(`${cause}. Choose one with --series:\n${seriesTable(listed, all)}`, listed)
  }
  const passedOver = (named ? all : candidates).filter((other) => other !== series)
  if (passedOver.length === 0) return { series, notices: [] }
  const count = countOf(
    passedOver.reduce((sum, { slices }) => sum + slices.length, 0),
    'image'
  )
  const numbers = someOf([...new Set(passedOver.map(({ number }) => String(number ?? '?')))])
  return {
    series,
    notices: [`Left out ${count} of series ${numbers}, such as scouts or projections, with no place in this volume.`]
  }
}
