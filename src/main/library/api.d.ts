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
  /** Set where the grid's axes were assumed, so that left and right may be swapped. */
  readonly unoriented?: boolean
}

export interface Result {
  /** One sentence for each thing that was resampled, assumed or left out. Show them to the user. */
  readonly notices: readonly string[]
  /** How it was made. `write` puts this in the file. */
  readonly provenance: string
  /** The files that it comes from. `write` never replaces one. */
  readonly files: readonly string[]
}

export interface Scan extends Volume, Result {
  /** Such as `DICOM` or `NIfTI`. */
  readonly format?: string
  /** The series description, or else the file's name. No export holds it. */
  readonly description?: string
}

export interface DistanceMap extends Volume, Result {
  /** `Infinity` where unreached, which `write` stores as -1. */
  readonly voxels: Float32Array
  /** With `labels: true`: n + 1 where seed n is the nearest, and 0 where unreached. */
  readonly labels?: Volume & Result
}

/** A part of a route, in mm from its start. */
export interface Span {
  readonly fromMm: number
  readonly toMm: number
}

/** docs/measures.md defines the measures. One is null where it cannot be had. Places are in mm along the whole route. */
export interface Measures {
  readonly lengthMm: number
  /** How much of the length is in doubt. */
  readonly doubtedMm: number
  readonly chordMm: number
  readonly tortuosity: number | null
  readonly meanCurvaturePerMm: number
  readonly maxCurvaturePerMm: number
  readonly angulation: { readonly degrees: number; readonly atMm: number; readonly armMm: number } | null
  readonly minDiameterMm: number | null
  readonly minDiameterAtMm: number | null
  readonly minDiameterPoint: Vec3 | null
  readonly maxDiameterMm: number | null
  readonly maxDiameterAtMm: number | null
  readonly maxDiameterPoint: Vec3 | null
  readonly meanEquivalentDiameterMm: number | null
  readonly minAreaMm2: number | null
  readonly maxCalciumDeg: number | null
  readonly maxCalciumAtMm: number | null
  readonly stenosis: Stenosis | null
  /** Null unless a sheath was given. */
  readonly sheath: SheathFit | null
  /** How much of the length has outlines that were corrected in the window. */
  readonly correctedMm: number
}

export interface Stenosis {
  readonly byDiameterPercent: number
  /** Null where the narrowest section opens into a fork. */
  readonly byAreaPercent: number | null
  readonly narrowest: { readonly atMm: number; readonly diameterMm: number; readonly areaMm2: number }
  readonly reference: Stenosis['narrowest']
  /** False where the reference was chosen by rule. */
  readonly referenceMoved: boolean
}

/** The outer size of a sheath. */
export interface Sheath {
  readonly size: number
  readonly unit: 'Fr' | 'mm'
}

export interface SheathFit extends Sheath {
  readonly outerDiameterMm: number
  /** The length of vessel whose least diameter is below the sheath's, and where that is. */
  readonly narrowerMm: number
  readonly narrower: readonly Span[]
  /** The length with no outline, of which nothing can be said. */
  readonly unmeasuredMm: number
}

/** It has every field of a route in a .json file. */
export interface Route extends Measures {
  readonly name: string
  /** As #rrggbb, for the files and the report. */
  readonly colour?: string
  /** In LPS mm, from start to end. */
  readonly points: readonly Vec3[]
  /** One for each point. */
  readonly stations: readonly Station[]
  /** The grey-weighted distance from start to end. */
  readonly cost: number
  /** With one of the paper's costs, `lengthMm` is that of a staircase of voxels, and this is that of the smoothed line. */
  readonly smoothedLengthMm: number | null
  /** The values that were taken as lumen. */
  readonly lumen: readonly [low: number, high: number] | null
  /** Such as a stretch outside the lumen. Do not trust a route without reading these. */
  readonly warnings: readonly string[]
  /** Stretches whose course may be wrong. A later release may add kinds. */
  readonly doubts: readonly (Span & { readonly kind: string })[]
  readonly outsideLumen: readonly Span[]
  /** Where another vessel leaves or joins: the middle of its mouth, and the stretch that the mouth spans. */
  readonly forks: readonly (Span & { readonly atMm: number; readonly point: Vec3 })[]
  readonly landmarks: readonly Landmark[]
  readonly alternatives: readonly Alternative[]
  /** The stretch that was asked for with no name, and those with one. */
  readonly stretch?: Span & Measures
  readonly stretches: readonly (Span & Measures & { readonly name: string })[]
}

export interface Station {
  readonly alongMm: number
  /** Unit vectors in LPS. The normal twists as little as it can from one station to the next. */
  readonly tangent: Vec3
  readonly normal: Vec3
  readonly curvaturePerMm: number
  readonly section: {
    readonly areaMm2: number
    readonly leastDiameterMm: number
    readonly greatestDiameterMm: number
    readonly equivalentDiameterMm: number
    /** Null unless the scan is a CT. */
    readonly calciumDeg: number | null
    /** The wall's distance on evenly spread rays, turning from `normal` towards tangent x normal. */
    readonly outlineMm: readonly number[]
  } | null
  /** Set where the section opens into another vessel. Only its least diameter counts in the measures. */
  readonly atFork?: true
  readonly doubted?: true
  readonly corrected?: true
}

export interface Landmark {
  /** Null for a fork that no one has named. */
  readonly id: string | null
  readonly name: string
  readonly atMm: number
  readonly point: Vec3
  readonly leastDiameterMm: number | null
  readonly greatestDiameterMm: number | null
}

/** Another way that is nearly as cheap. To take it, put `via`, which is in LPS mm, among the via points at `viaIndex`. */
export interface Alternative {
  /** The part that differs from the route. */
  readonly points: readonly Vec3[]
  readonly via: Vec3
  readonly viaIndex: number
  /** Its cost over that of the part which it replaces. */
  readonly costRatio: number
}

export interface Routes extends Result {
  /** The case's name, which every file then holds. */
  readonly id?: string
  /** One for each end. */
  readonly routes: readonly Route[]
}

/** One vessel, from where it leaves its parent's centreline to its tip. */
export interface Branch extends Route {
  /** From 0. Parents come before their children. */
  readonly id: number
  /** Null for a branch that begins at the tree's start. */
  readonly parent: number | null
  readonly parentAtMm: number | null
  /** The angle between it and its parent's onward course: 0 is straight on. */
  readonly takeOffDeg: number | null
  /** With the tree's `from`, the points in LPS mm of an ordinary route to its tip. */
  readonly end: { readonly to: Vec3; readonly via: readonly Vec3[] }
}

export interface Tree extends Result {
  readonly id?: string
  /** The start, in LPS mm. */
  readonly from: Vec3
  readonly branches: readonly Branch[]
}

/** A closed surface that faces outwards. */
export interface Surface extends Result {
  /** x, y and z of each point, in LPS mm. */
  readonly points: Float32Array
  /** Three indices of points for each triangle. */
  readonly triangles: Uint32Array
  readonly volumeMl: number
}

/** A table or a page, ready to write. */
export interface TextFile extends Pick<Result, 'notices' | 'files'> {
  readonly format: 'csv' | 'html'
  readonly text: string
}

export interface Summary {
  readonly cases: readonly {
    readonly id: string
    readonly status: 'doubtful' | 'failed' | 'warned' | 'ok'
    /** Its report, or else another of its files, from the folder. */
    readonly file: string
    readonly error?: string
  }[]
  readonly notices: readonly string[]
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
  /** What the scan is, in place of what the file says or its values suggest. */
  readonly modality?: 'ct' | 'mr' | 'other'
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
  /** The name or number of the segment to read from the mask's file, or several with commas between. All by default. */
  readonly segment?: string | number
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

export interface TracingOptions extends SearchOptions {
  readonly id?: string
  readonly cost?: 'vessel' | 'graymat' | 'docs' | 'wdocs'
  readonly snap?: boolean
  readonly lumen?: readonly [low: number, high: number]
  /** Spheres to keep out of. */
  readonly noGo?: readonly { readonly centre: Point; readonly radiusMm: number }[]
  /** Also measured, on every route. */
  readonly stretches?: readonly (Span & { readonly name?: string })[]
  readonly sheath?: Sheath
}

export interface RouteOptions extends TracingOptions {
  readonly from: Point
  /** One end, or several. */
  readonly to: Point | readonly Point[]
  /** Every route passes these, in order. */
  readonly via?: readonly Point[]
}

export interface AutoOptions extends TracingOptions {
  /** Finds the aorta and, if the scan holds its fork, both iliacs. */
  readonly auto: true
}

export interface TreeOptions extends Pick<SearchOptions, 'space' | 'threads' | 'onProgress'> {
  readonly id?: string
  /** Without it, the tree grows from the top of the aorta. */
  readonly from?: Point
  /** Thinner branches are left out. */
  readonly minDiameterMm?: number
}

/** Input that cannot be used. The message names the cause and the remedy. */
export class InputError extends Error {}

/** Reads a DICOM folder or an image file, as the command line does. */
export function read(path: string, options?: ReadOptions): Promise<Scan>

/** The exact grey-weighted distance from the seeds to every voxel. */
export function distance(volume: Volume, options: DistanceOptions): Promise<DistanceMap>

/** Traces and measures the vessel from one start to each end, or the aorta and iliacs with no points. */
export function route(volume: Volume, options: RouteOptions | AutoOptions): Promise<Routes>

/** Grows and measures the tree of vessels that is connected to a point, or to the aorta. */
export function tree(volume: Volume, options?: TreeOptions): Promise<Tree>

/** The lumen on the grid of the volume that it was traced in: 1 inside, 0 outside. */
export function lumenMask(volume: Volume, traced: Routes | Tree, options?: Progress): Promise<Volume & Result>

/** The lumen's smooth surface. */
export function surface(volume: Volume, traced: Routes | Tree, options?: Progress): Promise<Surface>

/** A CSV with a row for each route, branch and stretch. */
export function table(traced: Routes | Tree): Promise<TextFile>

/** The report with its pictures, as one HTML page. */
export function report(volume: Volume, traced: Routes | Tree, options?: Progress): Promise<TextFile>

/** Gathers the results in a folder, failed cases included, and writes them as one .csv table or .html page. */
export function summary(folder: string, out: string, options?: Progress): Promise<Summary>

/**
 * Writes the format that the extension names: .nii, .nii.gz, .nrrd or .mha for a volume; .json, .csv, .vtp or .mrk.json
 * for routes or a tree; .stl, .vtp or .obj for a surface; .csv or .html for a text. A failure leaves no file.
 */
export function write(path: string, content: Volume | Routes | Tree | Surface | TextFile): Promise<void>
