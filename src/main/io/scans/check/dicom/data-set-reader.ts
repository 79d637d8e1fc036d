import { gunzipSync, inflateRawSync } from 'node:zlib'
import type { InputFile } from '../../../files/input-file'
import { checkHeldSize, isGzip, memoryReader, randomReader, type RandomReader } from '../../../files/random-reader'
import { MAX_HELD_BYTES } from '../../../files/limits'

function unpacked(name: string, reader: RandomReader, start: number, inflate: typeof gunzipSync): RandomReader {
  checkHeldSize(name, reader.size)
  try {
    return memoryReader(
      inflate(reader.read(start, reader.size), { maxOutputLength: MAX_HELD_BYTES, chunkSize: 2 ** 18 })
    )
  } catch (error) {
    if (error instanceof RangeError) checkHeldSize(name, Infinity)
    throw error
  }
}

/** A DICOM file's bytes, without any gzip around them. With `deflatedFrom`, its deflated data set, unpacked. */
export function dataSetReader(file: InputFile, deflatedFrom?: number): RandomReader {
  const stored = randomReader(file)
  const reader =
    /\.gz$/i.test(file.name) && isGzip(stored.read(0, 3)) ? unpacked(file.name, stored, 0, gunzipSync) : stored
  return deflatedFrom === undefined ? reader : unpacked(file.name, reader, deflatedFrom, inflateRawSync)
}
