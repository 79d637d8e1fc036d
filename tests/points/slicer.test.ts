import { expect, it } from 'vitest'
import { fcsv, markups, POINTS, read } from './support'

const SLICER_3 =
  '# Fiducial List file a.fcsv\n# version = 2\n# color = 0.4,1,1\n# columns = label,x,y,z,sel,vis\n' +
  'Aorta,-12.5,30.25,40,1,1\nIliaque é,8,-3,1140.75,1,1\n'

it.each(
  Object.entries({
    'Slicer 3': SLICER_3,
    'Slicer 4, RAS as 0': fcsv('0', -1),
    'Slicer 4, LPS as 1': fcsv('1', 1),
    'Slicer 4.11': fcsv('LPS', 1),
    'Slicer 5': fcsv('RAS', -1, ',2,0'),
    'an .fcsv in lower case and UTF-16': Buffer.from(
      `\uFEFF${fcsv('ras', -1).replace('CoordinateS', 'coordinates')}`,
      'utf16le'
    ),
    'an .fcsv from a European spreadsheet': fcsv('RAS;;;;', -1).replaceAll(',', ';').replaceAll('.', ','),
    'an .fcsv under a title': `My points\n\n${fcsv('LPS', 1)}`,
    'markups, which are LPS by default': markups(),
    'markups in RAS': markups({ coordinateSystem: 'RAS' }, [-1, -1, 1]),
    'markups in any case, with a mark': `\uFEFF${markups({ COORDINATESYSTEM: 'ras' }, [-1, -1, 1])}`,
    'markups in micrometres': markups({ coordinateUnits: ['um', 'UCUM', 'micrometer'] }, [1000, 1000, 1000])
  })
)('reads %s', async (_, content) => {
  expect(await read(content)).toEqual({ points: POINTS, notices: [] })
})

it.each([fcsv('RAS', -1), markups({ coordinateSystem: 'RAS' }, [-1, -1, 1])])(
  "follows Slicer's coordinate system against the user's, and says so: %#",
  async (content) => {
    expect(await read(content, 'lps')).toEqual({
      points: POINTS,
      notices: [expect.stringMatching(/are RAS mm, but LPS mm was chosen.*as the file says/)]
    })
  }
)

it('leaves out points that were never placed, and says so', async () => {
  const document = JSON.parse(markups())
  document.markups[0].controlPoints.push({ label: 'later', position: '', positionStatus: 'undefined' })
  for (const content of [JSON.stringify(document), `${fcsv('LPS', 1, ',2,0')}3,0,0,0,0,0,0,1,1,1,0,later,,,0,0\n`]) {
    expect(await read(content)).toEqual({ points: POINTS, notices: [expect.stringMatching(/not been placed.*: 1/)] })
  }
})

it.each([
  [fcsv('LAS', 1), /CoordinateSystem is "LAS"/],
  [fcsv('LPS', 1).replace(/# Coord.*\n/, ''), /LPS or RAS/],
  [fcsv('LPS', 1) + fcsv('RAS', 1), /several CoordinateSystem lines/],
  [markups().slice(0, -9), /not valid JSON/],
  ['\n{"markups": [],\n}', /not valid JSON .* on line 3/],
  [`// mine\n${markups()}`, /not valid JSON/],
  [markups({ coordinateSystem: 'IJK' }), /expected LPS or RAS/],
  [markups({ type: 'ROI' }), /region or a plane/],
  [markups({ controlPoints: [{ position: [1, null, 3] }] }), /position of point 1 is not usable/],
  [markups({ controlPoints: [] }), /holds no points/],
  ['[[1, 2, 3]]', /no "markups"/]
])('refuses a file that is damaged or in doubt: %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message)
})
