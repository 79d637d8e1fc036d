import type { ArrayHeader } from '../check/array-header'
import { wouldChange, type Reader } from './choose-reader'
import { ItkReader } from './itk'
import { bytesPerSample, swapBytes } from './samples'
import { Scratch } from './scratch'

/** Room before a slab for its header. */
const HEADER_ROOM = 1024

/**
 * Turns slabs of a stored array into little-endian samples. ITK gets a slab at a time, as a small file of the array's
 * own format: given the whole file, it holds three copies, unpacks at half of Node's speed, and fills in a missing end.
 */
export class SlabReader {
  private readonly scratch = new Scratch()
  private itk?: ItkReader

  constructor(
    private readonly header: ArrayHeader,
    public reader: Reader
  ) {}

  /** Fills `target` with the samples whose stored bytes `fetch` gives. For ITK, they must be whole rows. */
  async read(target: Buffer, fetch: (stored: Buffer) => Promise<void>): Promise<void> {
    const { itk, stack, sampleType, bigEndian } = this.header
    if (!itk || this.reader === 'stream') await fetch(target)
    else {
      const file = this.scratch.bytes(HEADER_ROOM + target.length)
      const slab = file.subarray(HEADER_ROOM)
      const [opened] = await Promise.all([this.itk ?? ItkReader.open(itk.pipeline), fetch(slab)])
      this.itk = opened
      const head = itk.slabHeader(stack.size[0], slab.length / stack.size[0] / bytesPerSample(sampleType))
      file.set(head, HEADER_ROOM - head.length)
      const bytes = opened.read(file.subarray(HEADER_ROOM - head.length))?.bytes
      if (bytes?.length !== target.length) throw new Error(`itk-wasm could not read ${sampleType} voxels.`)
      // Comparing is far quicker than looking at each value.
      if (slab.equals(bytes) || !wouldChange(this.header, slab)) return target.set(bytes)
      this.reader = 'stream'
      target.set(slab)
    }
    if (bigEndian) swapBytes(target, bytesPerSample(sampleType))
  }
}
