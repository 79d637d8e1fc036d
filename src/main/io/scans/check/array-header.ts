import type { SliceStack } from '../../../../shared/volume/slice-stack'
import type { Modality } from '../../../../shared/volume/volume'
import type { ArrayData } from '../load/array-data'
import type { Pipeline } from '../load/itk'
import type { SampleType } from '../load/samples'

export interface Placement {
  readonly stack: SliceStack
  /** False where the file does not say where it lies in the patient, so that `stack` is assumed. */
  readonly placed: boolean
  /** Set where it gives a position, but no directions in the patient. */
  readonly unoriented?: boolean
  readonly notices: readonly string[]
}

/** One of 3D Slicer's segments: the voxels of a frame that hold its `value`, or in old files, any but 0. */
export interface LayerSegment {
  readonly name: string
  readonly layer: number
  readonly value?: number
}

/** What the header of a NIfTI, NRRD, MetaImage, VTK, MGH or GIPL file says: each describes one plain array of numbers. */
export interface ArrayHeader extends Placement {
  readonly format: string
  readonly modality: Modality
  readonly sampleType: SampleType
  readonly bigEndian: boolean
  /** 3 or 4 where each voxel is a colour, else 1. */
  readonly channels: number
  readonly frameCount: number
  /** How many of the three axes run faster than the frames: 0 where frames are interleaved, 3 where they follow on. */
  readonly frameAxis: number
  readonly rescale?: { readonly slope: number; readonly intercept: number }
  readonly data: ArrayData
  readonly segments?: readonly LayerSegment[]
  /** Absent where ITK has no reader for this form. */
  readonly itk?: {
    readonly pipeline: Pipeline
    /** A header for a slab of the array, with no geometry or rescale, which ITK would act on. */
    slabHeader(columns: number, rows: number): Buffer
  }
}
