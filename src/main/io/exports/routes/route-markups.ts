import type { NamedRoute } from './named-route'

const SCHEMA =
  'https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#'

/** Always with decimals: Slicer before late 2024 rejects a whole number where it expects a real one. */
function reals(values: readonly number[]): string {
  return `[${values.map((value) => value.toFixed(6)).join(', ')}]`
}

function curve({ name, colour = '#ffc247', route }: NamedRoute, provenance: string): string {
  const rgb = reals([1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255))
  const description = JSON.stringify([provenance, ...route.warnings].join(' '))
  const controlPoints = route.points.map(
    (position, n) =>
      `        { "id": "${n + 1}", "label": "", ${n === 0 ? `"description": ${description}, ` : ''}` +
      `"position": ${reals(position)}, "positionStatus": "defined" }`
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

/** 3D Slicer's markups, one curve a route. The first point's description says how the curve was made. */
export function routesMarkups(routes: readonly NamedRoute[], provenance: string): string {
  const curves = routes.map((route) => curve(route, provenance))
  return `{\n  "@schema": "${SCHEMA}",\n  "markups": [\n${curves.join(',\n')}\n  ]\n}\n`
}
