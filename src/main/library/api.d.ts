// Greyway's public API. This file is shipped as it is, so it imports nothing, and the code is checked against it.

export type Vec3 = readonly [number, number, number]

/** Three coordinates, read as `space` says. */
export type Point = readonly number[]

/** Where voxels lie in the patient. LPS: x grows to the left, y to the back, z to the head. */
export interface Grid {
  /** Voxels along each axis. A 2D image has a third size of 1. */
  readonly size: Vec3
  readonly spacingMm: Vec3
  /** The centre of voxel 0,0,0. */
  readonly originLps: Vec3
  /** The unit direction in LPS of each index axis. */
  readonly axes: readonly [Vec3, Vec3, Vec3]
}

/** Values on a grid, the first axis running fastest. You may make one from data of your own. */
export interface Volume {
  readonly grid: Grid
  readonly voxels: Uint8Array | Int16Array | Uint16Array | Float32Array
  readonly modality?: 'CT' | 'MR' | 'other' | 'unknown'
}

export interface Result {
  /** One sentence for each thing that was resampled, assumed or left out. Show them to the user. */
  readonly notices: readonly string[]
  /** How it was made. `write` puts this in the file. */
  readonly provenance: string
  /** The files that it comes from. `write` never replaces one. */
  readonly files: readonly string[]
}

export interface Scan extends Volume, Result {}

export interface DistanceMap extends Volume, Result {
  /** `Infinity` where unreached, which `write` stores as -1. */
  readonly voxels: Float32Array
  /** With `labels: true`: n + 1 where seed n is the nearest, and 0 where unreached. */
  readonly labels?: Volume & Result
}

/** docs/measures.md defines the measures. One is null where it cannot be had. */
export interface Route {
  /** In LPS mm, from start to end. */
  readonly points: readonly Vec3[]
  readonly lengthMm: number
  /** The grey-weighted distance from start to end. */
  readonly cost: number
  readonly tortuosity: number | null
  readonly maxCurvaturePerMm: number
  readonly angulation: { readonly degrees: number; readonly atMm: number; readonly armMm: number } | null
  readonly minDiameterMm: number | null
  readonly minDiameterAtMm: number | null
  readonly maxCalciumDeg: number | null
  /** One for each point. */
  readonly stations: readonly Station[]
  /** Such as a stretch outside the lumen. Do not trust a route without reading these. */
  readonly warnings: readonly string[]
}

export interface Station {
  readonly alongMm: number
  readonly curvaturePerMm: number
  readonly section: {
    readonly areaMm2: number
    readonly leastDiameterMm: number
    readonly greatestDiameterMm: number
    readonly equivalentDiameterMm: number
  } | null
}

export interface Routes extends Result {
  /** One for each end. */
  readonly routes: readonly Route[]
}

export interface Progress {
  /** Called many times a second, with a fraction from 0 to 1. Throw from it to stop the work. */
  readonly onProgress?: (stage: string, fraction: number) => void
}

export interface ReadOptions extends Progress {
  /** A DICOM series' number or UID. */
  readonly series?: number | string
  /** The time point or phase, from 0. */
  readonly frame?: number
  /** For each axis, the first voxel kept and the first one not kept. */
  readonly crop?: readonly (readonly number[])[]
}

/** These mean what the command line's options of the same names mean, and have the same defaults. */
export interface SearchOptions extends Progress {
  readonly space?: 'voxel' | 'lps' | 'ras'
  readonly steps?: 'mm' | 'unit' | '3-4-5' | 'optimal' | 'chessboard' | 'cityblock'
  readonly grey?: 'raw' | 'invert' | 'gradient'
  readonly window?: readonly [low: number, high: number]
  readonly greyWeight?: number
  /** Paths stay where this is not 0: a file, or one byte for each voxel. */
  readonly mask?: string | Uint8Array
  readonly maxDistance?: number
  readonly threads?: number
}

export interface DistanceOptions extends SearchOptions {
  readonly seeds: readonly Point[] | 'background'
  /** `vessel` gives millimetres through the seeds' lumen. */
  readonly cost?: 'graymat' | 'docs' | 'wdocs' | 'vessel'
  readonly lumen?: readonly [low: number, high: number]
  readonly labels?: boolean
}

export interface RouteOptions extends SearchOptions {
  readonly from: Point
  /** One end, or several. */
  readonly to: Point | readonly Point[]
  /** Every route passes these, in order. */
  readonly via?: readonly Point[]
  readonly cost?: 'vessel' | 'graymat' | 'docs' | 'wdocs'
  readonly snap?: boolean
  readonly lumen?: readonly [low: number, high: number]
}

/** Input that cannot be used. The message names the cause and the remedy. */
export class InputError extends Error {}

/** Reads a DICOM folder or an image file, as the command line does. */
export function read(path: string, options?: ReadOptions): Promise<Scan>

/** The exact grey-weighted distance from the seeds to every voxel. */
export function distance(volume: Volume, options: DistanceOptions): Promise<DistanceMap>

/** Traces and measures the vessel from one start to each end. */
export function route(volume: Volume, options: RouteOptions): Promise<Routes>

/**
 * Writes the format that the extension names: .nii, .nii.gz, .nrrd or .mha for a volume; .json, .csv, .vtp or .mrk.json
 * for routes. A failure leaves no file.
 */
export function write(path: string, content: Volume | Routes): Promise<void>
