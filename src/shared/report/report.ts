import { unmonitored, type Monitor } from '../monitor'
import type { Subject } from '../pictures/sheet'
import { isBranch, isTree, type NamedRoute, type Results } from '../results/results'
import { withUnit } from '../text/measure-rows'
import { bearingsOf } from '../volume/bearings'
import { hasPatientSpace } from '../volume/directions'
import type { Modality, Range, Volume } from '../volume/volume'
import { today } from './document'
import { windowFor } from './grey-window'
import { BEYOND_LUMEN_MM, endOnSide, OVERVIEW_TITLES, sidesOf } from './overview'
import { reportPage, type ShownRoute } from './page'
import { overviewPicture, profilePicture, sectionPicture } from './pictures'

export interface ReportedScan {
  readonly volume: Volume
  readonly modality: Modality
  readonly format: string
  readonly fingerprint: string
}

/** What the window adds. Without it, the first routes are shown, in a window of greys that suits their lumen. */
export interface ReportLook {
  readonly window?: Range
  readonly turnDeg?: number
  /** The index of a route that must be among those shown in full. */
  readonly active?: number
}

/** So many routes fit on the first sheet with their pictures. Of a tree, the trunk alone is shown. */
const MOST_ROUTES = 2
/** The pictures of a tree number so many branches: those in doubt, and then the widest. */
const MOST_NUMBERS = 14
/** For routes that have none: clear of each other, and of the colour of doubt. */
const COLOURS = ['#ffd23f', '#4fc3f7', '#7ddf64', '#d9a0ff', '#5eead4', '#f9a8d4']
/** More points than fit in a few lines are left to the other exports. */
const LONGEST_PROVENANCE = 520

const listed = (values: readonly number[], joint: string): string =>
  values.map((value) => Number(value.toPrecision(4))).join(joint)

/** The report as one HTML file, for the window, the commands and the library. It needs no browser to draw. */
export function reportHtml(
  results: Results,
  scan: ReportedScan,
  look: ReportLook = {},
  monitor: Monitor = unmonitored
): string {
  const { volume, format } = scan
  const { window = windowFor(scan, results.routes), turnDeg = 0, active = 0 } = look
  const inPatient = hasPatientSpace(format)
  const rank = (route: NamedRoute): number =>
    (route.doubts.length > 0 ? 1e3 : 0) + (route.meanEquivalentDiameterMm ?? 0)
  const numbered = results.routes.toSorted((a, b) => rank(b) - rank(a)).slice(0, MOST_NUMBERS)
  const routes = results.routes.map((route, n) => ({
    ...{ route, colour: route.colour ?? COLOURS[n % COLOURS.length] },
    label: isBranch(route) && numbered.includes(route) ? String(route.id) : undefined
  }))
  const chosen = [...new Set([active, ...routes.keys()])].slice(0, isTree(results) ? 1 : MOST_ROUTES)
  const views = (routes.length > 0 ? sidesOf(volume.grid) : []).map((side, n, sides) => {
    monitor.progress('Drawing the report', n / sides.length)
    const picture = overviewPicture({ volume, window, routes, inPatient }, side)
    return { title: OVERVIEW_TITLES[side], picture, isEndOn: sides.length > 1 && side === endOnSide(results.routes) }
  })
  const shown = routes
    .filter((_, n) => chosen.includes(n))
    .map(({ route, colour }) => {
      const subject = { volume, route, bearings: bearingsOf(route, volume.grid), window, turnDeg, inPatient }
      return { route, colour, pictures: route.lengthMm > 0 ? picturesOf(subject) : undefined }
    })
  const pictures =
    `The top row shows the greatest values within ${BEYOND_LUMEN_MM} mm of the lumen, and the anatomy dimly. ` +
    `Pictures are windowed from ${listed(window, ' to ')}, and straightened views turned ${turnDeg}°.`
  const lumens = shown.flatMap(({ route: { lumen } }) => (lumen ? listed(lumen, ' to ') : []))
  const method = [
    elided(results.provenance),
    ...(lumens.length > 0 ? [`Lumen values: ${lumens.join(' and ')}.`] : []),
    ...(views.length > 0 ? [pictures] : [])
  ].join(' ')
  return reportPage({ results, date: today(), scan: describeScan(scan), views, shown, method })
}

function picturesOf(subject: Subject & { route: NamedRoute }): ShownRoute['pictures'] {
  const { stretch, minDiameterAtMm, lengthMm } = subject.route
  const narrowestMm = stretch ? stretch.minDiameterAtMm : minDiameterAtMm
  const alongMm = narrowestMm ?? lengthMm / 2
  const within = stretch ? ` of its stretch (dashed, ${listed([stretch.fromMm, stretch.toMm], ' to ')} mm)` : ''
  return {
    profile: profilePicture(subject, alongMm),
    section: sectionPicture(subject, alongMm),
    caption: `Section at ${withUnit(alongMm, 'mm')}, the ${narrowestMm === null ? 'middle' : `narrowest place${within}`}`
  }
}

/** The points stand in the middle of a provenance, and the method at its end. */
function elided(provenance: string): string {
  if (provenance.length <= LONGEST_PROVENANCE) return provenance
  const [head, tail] = [provenance.slice(0, LONGEST_PROVENANCE / 2), provenance.slice(-LONGEST_PROVENANCE / 2)]
  return `${head.slice(0, head.lastIndexOf(')') + 1)} …${tail.slice(tail.indexOf(')') + 1)}`
}

function describeScan({ modality, format, volume: { grid }, fingerprint }: ReportedScan): string {
  const kind = modality === 'CT' || modality === 'MR' ? `${modality} scan` : 'Scan'
  const voxels = `${grid.size.join(' × ')} voxels of ${listed(grid.spacingMm, ' × ')} mm`
  return `${kind} (${format}), ${voxels}. Its fingerprint, as in the case file, begins ${fingerprint.slice(0, 12)}.`
}
