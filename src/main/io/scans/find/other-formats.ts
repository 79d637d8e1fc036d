import type { InputFile } from '../../files/input-file'
import { peek } from '../../files/random-reader'

const AS_NIFTI = 'Save it as NIfTI or NRRD.'
const UNPACK = 'Unpack it, and open what it holds.'

/** Formats that people bring and Greyway does not read: how each starts, what it is, and what to do. */
const OTHER_FORMATS: [RegExp, string, string][] = [
  [/^CDF/, 'MINC 1, or other netCDF', 'Convert it with "mincconvert -2".'],
  [/^.HDF/s, 'gzipped HDF5', UNPACK],
  [/<VTKFile/, 'VTK’s XML', 'Save the volume as legacy .vtk, NIfTI or NRRD.'],
  [/^\xff\xd8\xff/, 'a JPEG picture', 'Open the scan itself, or save the picture as PNG.'],
  [/^(BM|GIF8)/, 'a BMP or GIF picture', 'Save it as PNG.'],
  [/^\x93NUMPY/, 'a NumPy array, which has no geometry', AS_NIFTI],
  [/^MATLAB/, 'a MATLAB file', AS_NIFTI],
  [/^(7z\xbc\xaf|Rar!|BZh|\xfd7zXZ|.{257}ustar)/s, 'an archive, but no zip file', UNPACK]
]

/** The cause and the remedy, for a file of no kind that Greyway reads. */
export function otherFormat(file: InputFile): { detail: string; remedy?: string } {
  if (file.size === 0) return { detail: 'it is empty' }
  const start = peek(file).head.toString('latin1', 0, 512)
  const [, what, remedy] = OTHER_FORMATS.find(([mark]) => mark.test(start)) ?? []
  return { detail: what ? `it is ${what}` : 'it does not start as any format that Greyway knows', remedy }
}
