import { escapeMarkup } from '../../../../shared/text/markup'
import { POINT_MEASURES, rounded, type NamedRoute } from './named-route'

/** Stands for a measure that is unknown. No measure is negative, and older VTK readers stop at NaN in text. */
const UNKNOWN = -1

function dataArray(type: string, name: string, values: readonly number[], attributes = ''): string {
  return `<DataArray type="${type}" Name="${name}"${attributes} format="ascii">${values.join(' ')}</DataArray>`
}

/** VTK writes strings as the codes of their bytes, each string ending in 0, so no text can become markup. */
function stringArray(name: string, strings: readonly string[]): string {
  const codes = new TextEncoder().encode(strings.map((text) => `${text.replaceAll('\0', '')}\0`).join(''))
  return `<Array type="String" Name="${name}" NumberOfTuples="${strings.length}" format="ascii">${codes.join(' ')}</Array>`
}

/** VTK XML PolyData with one polyline a route, and the measures as point data. Slicer reads the field `SPACE`. */
export function routesVtp(routes: readonly NamedRoute[], provenance: string): string {
  const points = routes.flatMap(({ route }) => route.points)
  const measures = POINT_MEASURES.map(({ array, value }) => {
    const values = routes.flatMap(({ route }) => route.stations.map((station) => value(station, route) ?? UNKNOWN))
    return dataArray('Float32', array, values.map(rounded))
  })
  let count = 0
  const ends = routes.map(({ route }) => (count += route.points.length))
  const names = routes.map(({ name }) => name)
  const warnings = routes.map(({ route }) => route.warnings.join(' '))
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- SPACE=LPS, in mm. ${escapeMarkup(provenance).replace(/-(?=-)/g, '- ')} -->`,
    '<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian">',
    '<PolyData>',
    '<FieldData>',
    stringArray('SPACE', ['LPS']),
    stringArray('Provenance', [provenance]),
    stringArray('RouteNames', names),
    stringArray('Warnings', warnings),
    '</FieldData>',
    `<Piece NumberOfPoints="${count}" NumberOfVerts="0" NumberOfLines="${routes.length}" NumberOfStrips="0" NumberOfPolys="0">`,
    '<PointData Scalars="LeastDiameterMm">',
    ...measures,
    '</PointData>',
    `<CellData>${dataArray('Int32', 'Route', [...routes.keys()])}</CellData>`,
    `<Points>${dataArray('Float64', 'Points', points.flat().map(rounded), ' NumberOfComponents="3"')}</Points>`,
    '<Lines>',
    dataArray('Int32', 'connectivity', [...points.keys()]),
    dataArray('Int32', 'offsets', ends),
    '</Lines>',
    '</Piece>',
    '</PolyData>',
    '</VTKFile>',
    ''
  ].join('\n')
}
