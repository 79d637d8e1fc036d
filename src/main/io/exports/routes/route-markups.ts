import { stationNear } from '../../../../shared/planning/places'
import { describeDoubts } from '../../../../shared/results/doubts'
import { describeCase, type NamedRoute, type Results } from '../../../../shared/results/results'
import { withUnit } from '../../../../shared/text/measure-rows'

const SCHEMA =
  'https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#'

/** Always with decimals: Slicer before late 2024 rejects a whole number where it expects a real one. */
function reals(values: readonly number[]): string {
  return `[${values.map((value) => value.toFixed(6)).join(', ')}]`
}

/** What is said at each point: the whole route's summary at the first, and each finding at its place. */
function descriptions(route: NamedRoute, provenance: string): string[] {
  const { smoothedLengthMm, minDiameterAtMm, maxDiameterAtMm } = route
  const texts = route.points.map((): string[] => [])
  const say = (atMm: number | null, text: string): void => {
    if (atMm !== null) texts[stationNear(route, atMm)].push(text)
  }
  texts[0].push(provenance, ...route.warnings)
  if (smoothedLengthMm !== null) {
    texts[0].push(`It is a staircase of voxels, ${withUnit(smoothedLengthMm, 'mm')} long when smoothed.`)
  }
  for (const doubt of route.doubts) say(doubt.fromMm, `In doubt: ${describeDoubts([doubt])}.`)
  for (const { name, atMm } of route.landmarks) say(atMm, `${name}.`)
  say(minDiameterAtMm, `Least diameter: ${withUnit(route.minDiameterMm, 'mm')}.`)
  say(maxDiameterAtMm, `Greatest diameter: ${withUnit(route.maxDiameterMm, 'mm')}.`)
  return texts.map((sentences) => sentences.join(' '))
}

function curve(route: NamedRoute, provenance: string): string {
  const { name, colour = '#ffc247' } = route
  const rgb = reals([1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255))
  const controlPoints = descriptions(route, provenance).map(
    (text, n) =>
      `        { "id": "${n + 1}", "label": "", ${text && `"description": ${JSON.stringify(text)}, `}` +
      `"position": ${reals(route.points[n])}, "positionStatus": "defined" }`
  )
  return `    {
      "type": "Curve",
      "name": ${JSON.stringify(name)},
      "coordinateSystem": "LPS",
      "coordinateUnits": "mm",
      "locked": true,
      "controlPoints": [
${controlPoints.join(',\n')}
      ],
      "display": { "color": ${rgb}, "selectedColor": ${rgb}, "pointLabelsVisibility": false, "glyphScale": 1.0 }
    }`
}

/** 3D Slicer's markups, one curve a route. The points' descriptions hold the findings. */
export function routesMarkups(results: Results): string {
  const curves = results.routes.map((route) => curve(route, describeCase(results)))
  return `{\n  "@schema": "${SCHEMA}",\n  "markups": [\n${curves.join(',\n')}\n  ]\n}\n`
}
