import { describeDoubts } from '../../../../shared/results/doubts'
import { describeCase, isBranch, type NamedRoute, type Results } from '../../../../shared/results/results'
import { rounded } from '../../../../shared/results/table'
import { dataArray, fieldData, spaceComment } from '../vtk-xml'
import { POINT_MARKS, POINT_MEASURES } from './point-measures'

/** Stands for a measure that is unknown. No measure is negative, and older VTK readers stop at NaN in text. */
const UNKNOWN = -1

/** VTK XML PolyData with one polyline a route: the sections' measures as point data, and the route's as cell data. */
export function routesVtp(results: Results): string {
  const { id, routes, provenance } = results
  const points = routes.flatMap((route) => route.points)
  const measures = [...POINT_MEASURES, ...POINT_MARKS].map(({ array, value }) => {
    const values = routes.flatMap((route) => route.stations.map((station) => value(station, route) ?? UNKNOWN))
    return dataArray('Float32', array, values.map(rounded))
  })
  let count = 0
  const ends = routes.map((route) => (count += route.points.length))
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    spaceComment(describeCase(results)),
    '<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian">',
    '<PolyData>',
    fieldData(provenance, {
      RouteNames: routes.map(({ name }) => name),
      Warnings: routes.map(({ warnings }) => warnings.join(' ')),
      Doubts: routes.map(({ doubts }) => describeDoubts(doubts)),
      ...(id && { CaseId: [id] })
    }),
    `<Piece NumberOfPoints="${count}" NumberOfVerts="0" NumberOfLines="${routes.length}" NumberOfStrips="0" NumberOfPolys="0">`,
    '<PointData Scalars="LeastDiameterMm">',
    ...measures,
    '</PointData>',
    '<CellData>',
    ...cellData(routes),
    '</CellData>',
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

function cellData(routes: readonly NamedRoute[]): string[] {
  const arrays = <T>(items: readonly T[], type: string, fields: Record<string, (item: T) => number | null>): string[] =>
    Object.entries(items.length > 0 ? fields : {}).map(([name, field]) => {
      const values = items.map((item) => rounded(field(item) ?? UNKNOWN))
      return dataArray(type, name, values)
    })
  const branches = routes.filter(isBranch)
  return [
    dataArray('Int32', 'Route', [...routes.keys()]),
    ...arrays(routes, 'Float32', {
      LengthMm: (route) => route.lengthMm,
      SmoothedLengthMm: (route) => route.smoothedLengthMm,
      DoubtedMm: (route) => route.doubtedMm,
      MinDiameterMm: (route) => route.minDiameterMm,
      MinDiameterAtMm: (route) => route.minDiameterAtMm,
      MaxDiameterMm: (route) => route.maxDiameterMm,
      MaxDiameterAtMm: (route) => route.maxDiameterAtMm
    }),
    ...arrays(branches, 'Int32', { BranchId: ({ id }) => id, ParentId: ({ parent }) => parent }),
    ...arrays(branches, 'Float32', { ParentAtMm: (one) => one.parentAtMm, TakeOffDeg: (one) => one.takeOffDeg })
  ]
}
