import { describe, expect, it } from 'vitest'
import { axialGrid } from '../../src/shared/volume/grid'
import { CSV, POINTS, read } from './support'

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const european = CSV.replaceAll(',', ';').replaceAll('.', ',')
const body = CSV.slice(CSV.indexOf('\n') + 1)

describe('a table as people save it', () => {
  it.each(
    Object.entries({
      clean: CSV,
      'a byte-order mark': `\uFEFF${CSV}`,
      'UTF-16': utf16(`\uFEFF${CSV}`),
      'UTF-16, big-endian': utf16(`\uFEFF${CSV}`).swap16(),
      'UTF-16 with no mark': utf16(CSV),
      'UTF-32': new Uint8Array(Uint32Array.from(`\uFEFF${CSV}`, (sign) => sign.charCodeAt(0)).buffer),
      "Excel's Unicode text": utf16(`\uFEFF${european.replaceAll(';', '\t').replaceAll('\n', '\r\n')}`),
      'old Mac line ends': CSV.replaceAll('\n', '\r'),
      'semicolons and decimal commas': european,
      'semicolons and decimal points': CSV.replaceAll(',', ';'),
      'semicolons and three decimals': 'label;x;y;z\nAorta;12.500;-30.250;40.000\nIliaque é;-8.000;3.000;1140.750',
      'quoted decimal commas': european.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
      'thousands separators': european.replace('1140', '1.140'),
      'a sep= line': `sep=;\n${european}`,
      'a title': `Seeds of 12 March 2024,,,\n\n${CSV}`,
      'a title with numbers in cells': `Case,12,Series,3\n${CSV}`,
      'a title and no headings': `Seeds\n${body}`,
      'empty rows': `\n,,,\n${CSV.replaceAll('\n', '\n\n , ,\n')}`,
      capitals: CSV.replace('label,x,y,z', 'LABEL,X,Y,Z'),
      'spaces after commas': CSV.replaceAll(',', ', ').replace('Aorta', ' "Aorta"'),
      'spaces as separators': '# x y z name\n 12.5  -30.25 40 Aorta\n-8 3 1.14075e3 "Iliaque é"',
      'typographic minus signs': CSV.replaceAll('-', '\u2212'),
      'other columns, in another order':
        ',Z (mm),note,Pos_X (mm),posY (mm),Name\n0,40,,12.5,-30.25,Aorta\n1,1140.75,7,-8,3,Iliaque é',
      'a row of units': `label,x,y,z\n-,mm,mm,mm\n${body}`,
      'no headings': body,
      'joined files': CSV.replace('Iliaque', '\uFEFFlabel,x,y,z\nIliaque'),
      comments: `# made by a script\n${CSV}# the end\n`
    })
  )('reads %s', async (_, content) => {
    expect(await read(content, 'lps')).toEqual({ points: POINTS, notices: [] })
  })

  it.each([
    [Buffer.from(CSV.replaceAll('-', '\x96'), 'latin1'), /Windows-1252/],
    [Buffer.concat([Buffer.from(CSV), Buffer.from('# \xe9', 'latin1')]), /Windows-1252/],
    [`${CSV}Total,4.5,-27.25,1180.75`, /line 4 is a total/],
    [`${CSV}# old,1,2\n`, /start with # were left out/],
    ['label,l,p,s,defined\nAorta,12.5,-30.25,40,1\nnone,0,0,0,0\nIliaque é,-8,3,1140.75,1', /not been placed/]
  ])('says what it assumed or left out: %#', async (content, notice) => {
    expect(await read(content, 'lps')).toEqual({ points: POINTS, notices: [expect.stringMatching(notice)] })
  })

  it('keeps labels that look like comments, markup or formulas', async () => {
    const { points } = await read('#1,1,2,3\n<b>x</b>,1,2,3\n"=A1, ""b""",1,2,3', 'lps')
    expect(points.map(({ label }) => label)).toEqual(['#1', '<b>x</b>', '=A1, "b"'])
  })

  it('takes two coordinates for a 2D image', async () => {
    const image = axialGrid([20, 20, 1], [1, 1, 1], [0, 0, 7])
    for (const content of ['x,y\n1.5,2.5', '1,5 2,5', '1,5;2,5']) {
      expect((await read(content, 'lps', image)).points[0].position).toEqual([1.5, 2.5, 7])
    }
  })

  it.each([
    ['', /is empty/],
    ['x,y,z\n', /holds no points/],
    ['hello', /no rows of coordinates/],
    ['1,10,20,30', /line 1 has 4 numbers.*headings/],
    ['1,5,2,5,3,5', /decimal marks/],
    ['x,y,z\n1,5,2,5,3,5', /line 2 has 6 cells/],
    ['x;y;z\n1.200;2,5;3', /"1.200", which could be 1.2 or 1200/],
    ['x,y,z\n"1,200",2,3', /could be 1.2 or 1200/],
    ['x,y,z\n1,2,3\n\n4,,6', /line 4 lacks a coordinate/],
    [`${CSV}Checked by AB`, /line 4, "Checked by AB", is not a point/],
    ['x,y,z\n\x1b[31m1,2,3', /line 2 holds the control code 27/],
    ['x,y,z\n1,NaN,3', /line 2 has "NaN"/],
    ['#DIV/0!,2,3\n4,5,6', /line 1 has "#DIV\/0!"/],
    ['1,n/a,-\n4,5,6', /line 1.*neither a title nor a point/],
    ['x,y\n1,2', /two coordinates/],
    ['slice,row,column\n1,2,3', /do not say which coordinate is which/],
    ['x,y,z,x,y,z\n1,2,3,4,5,6', /two columns for x/],
    ['x (cm),y (cm),z (cm)\n1,2,3', /Convert them to mm/],
    ['x,y,z,label\n1,2,3,"a\n4,5,6,b', /line 2 has a quotation mark/],
    ['x,y,z\n1,2,3\n500,2,3', /line 3, read as LPS mm, lies outside the volume/],
    ['PK\x03\x04\x14\0', /not text/]
  ])('refuses %j', async (content, message) => {
    await expect(read(content, 'lps')).rejects.toThrow(message)
  })
})

describe('the coordinate system of a table', () => {
  const LPS = [10, 20, 30]
  const RAS = [-10, -20, 30]
  const VOXEL = [-80, -60, -40]

  it.each([
    ['l,p,s\n10,20,30', LPS],
    ['R,A,S\n10,20,30', RAS],
    ['i,j,k\n10,20,30', VOXEL],
    ['x_ras,y_ras,z_ras\n10,20,30', RAS],
    ['X (LPS),Y (LPS),Z (LPS)\n10,20,30', LPS],
    ['x,y,z,Coordinate system\n10,20,30,ras', RAS],
    ['# CoordinateSystem = RAS\nx,y,z\n10,20,30', RAS],
    ['Seeds (RAS)\n10,20,30', RAS]
  ])('comes from the file: %j', async (content, position) => {
    expect((await read(content)).points[0].position).toEqual(position)
    await expect(read(content, position === LPS ? 'ras' : 'lps')).rejects.toThrow(
      /says that its points are.*was chosen/
    )
  })

  it('comes from the user where the file names none', async () => {
    expect(await read('x,y,z\n10,20,30', 'ras')).toEqual({ points: [{ position: RAS, label: '' }], notices: [] })
    expect(await read('1 mm slices\nx,y,z\n10,20,30')).toEqual({
      points: [{ position: VOXEL, label: '' }],
      notices: [expect.stringMatching(/read as voxel indices/)]
    })
  })

  it('is never guessed for millimetres, or where the file contradicts itself', async () => {
    await expect(read('x_mm,y_mm,z_mm\n10,20,30')).rejects.toThrow(/LPS or RAS/)
    await expect(read('x_mm,y_mm,z_mm\n10,20,30', 'voxel')).rejects.toThrow(/LPS or RAS/)
    await expect(read('i,j,k,x,y,z\n1,2,3,10,20,30')).rejects.toThrow(/LPS or RAS/)
    await expect(read('RAS points\nl,p,s\n10,20,30')).rejects.toThrow(/both LPS mm and RAS mm/)
  })
})
