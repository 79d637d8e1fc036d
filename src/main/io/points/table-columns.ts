import { InputError } from '../../../shared/errors'
import { isNumber } from './numbers'
import type { Row } from './table-rows'
import { quoted, type WrittenPoint } from './written-points'

/** What each column of a table holds. */
export interface Columns {
  /** Two or three. */
  readonly coordinates: readonly number[]
  readonly label?: number
  /** Says which columns might have been meant as labels, and were not read. */
  readonly doubt?: string
  /** A column that names each row's coordinate system. */
  readonly system?: number
  /** Slicer's column that tells whether a point has been placed. */
  readonly defined?: number
  readonly stated?: WrittenPoint['stated']
  /** How many cells a row may have. */
  readonly width: number
}

const SYSTEM_WORDS: [RegExp, NonNullable<WrittenPoint['stated']>][] = [
  [/^lps$/, 'lps'],
  [/^ras$/, 'ras'],
  [/^(ijk|voxels?|vox|vx|pixels?|px|index|idx|indices)$/, 'voxel'],
  [/^(mm|millimet(re|er)s?|world|physical)$/, 'mm']
]
const FILLER = /^(pos|position|coord|coords|coordinates?|point|points|pt|seed|cent(re|er)|axis|in)$/
const OTHER_UNIT = /^(cm|m|um|µm|μm|microns?|inch|inches)$/
const AXIS_SETS: [string, WrittenPoint['stated']][] = [
  ['lps', 'lps'],
  ['ras', 'ras'],
  ['xyz', undefined],
  ['ijk', 'voxel']
]
/** Headings of a column of labels, without their spaces, from the surest to the least sure. */
const LABEL_HEADINGS = [
  /^labels?$/,
  /^(seed|point|class|segment|region)?(labels?|lbl)(id|value|number|no|nr|index|name)?$/,
  /^name$/,
  /^route$/,
  /^group$/,
  /^class$/,
  /^(seed|point)?(group|class|segment|seg|region|structure|organ|vessel|tissue|category|roi|object|tag)(id|number|no|nr|index|name)?$/,
  /^id$/
]

function wordsOf(text: string): string[] {
  const spaced = text.normalize('NFKC').replace(/(\p{Ll})(?=[XYZ]\b)|\b([xyz])(?=Mm|Lps|Ras)/gu, '$1$2 ')
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? []
}

/** The coordinate systems that a text names. `mm` is dropped beside LPS or RAS, which say more. */
export function systemsIn(text: string): NonNullable<WrittenPoint['stated']>[] {
  const words = wordsOf(text)
  const named = SYSTEM_WORDS.filter(([pattern]) => words.some((word) => pattern.test(word))).map(([, name]) => name)
  return named.includes('lps') || named.includes('ras') ? named.filter((name) => name !== 'mm') : named
}

/** The axis letter of a heading such as `X`, `pos_x` or `x (LPS, mm)`. */
function axisOf(heading: string): string | undefined {
  const rest = wordsOf(heading).filter((word) => !FILLER.test(word) && systemsIn(word).length === 0)
  return rest.length === 1 || (rest.length === 2 && OTHER_UNIT.test(rest[1])) ? rest[0] : undefined
}

/** Finds the labels among the `others`. `names` are the headings without case and spaces. */
function labelColumn(
  headings: readonly string[],
  names: readonly string[],
  others: readonly number[]
): Pick<Columns, 'label' | 'doubt'> {
  const likely = [...new Set(LABEL_HEADINGS.flatMap((pattern) => others.filter((n) => pattern.test(names[n]))))]
  const label = likely.at(0)
  if (label !== undefined && LABEL_HEADINGS[0].test(names[label])) return { label }
  const rivals = (label === undefined || names[label] === 'id' ? others : likely).filter(
    (n) => n !== label && names[n] !== 'id'
  )
  if (rivals.length === 0) return { label }
  const taken =
    label === undefined ? 'no column was read as labels' : `the labels were taken from ${quoted(headings[label])}`
  const unread = quoted(rivals.map((n) => headings[n]).join(', '))
  return { label, doubt: `${taken}. If they are in ${unread}, name that column "label".` }
}

/** The columns that a row of headings names, or undefined if it names no coordinates. */
export function namedColumns(headings: readonly string[]): Columns | undefined {
  const axes = headings.map(axisOf)
  const found = [3, 2].flatMap((count) =>
    AXIS_SETS.map(([letters, stated]) => ({ letters: [...letters.slice(0, count)], stated }))
  )
  const set = found.find(({ letters }) => letters.every((letter) => axes.includes(letter)))
  if (!set) return undefined
  const coordinates = set.letters.map((letter) => axes.indexOf(letter))
  const twice = set.letters.find((letter) => axes.indexOf(letter) !== axes.lastIndexOf(letter))
  if (twice) throw new InputError(`it has two columns for ${twice}. Keep one set of coordinates.`)
  const chosen = coordinates.map((column) => headings[column]).join(', ')
  if (wordsOf(chosen).some((word) => OTHER_UNIT.test(word))) {
    throw new InputError(`its columns ${quoted(chosen)} are not in mm or voxels. Convert them to mm.`)
  }
  const systems = systemsIn(`${chosen} ${set.stated ?? ''}`)
  if (systems.length > 1) {
    throw new InputError(`its columns ${quoted(chosen)} name several coordinate systems. Use one for all.`)
  }
  const names = headings.map((heading) => wordsOf(heading).join(''))
  const column = (wanted: readonly string[]): number | undefined =>
    wanted.map((name) => names.indexOf(name)).find((index) => index >= 0)
  const system = column(['coordinatesystem', 'coordsystem', 'space', 'system', 'units', 'unit'])
  const defined = column(['defined'])
  const others = [...names.keys()].filter(
    (n) =>
      names[n] && !coordinates.includes(n) && n !== system && n !== defined && !/^[xyzijklpsra]$/.test(axes[n] ?? '')
  )
  return {
    coordinates,
    ...labelColumn(headings, names, others),
    system,
    defined,
    // Beside i, j and k, plain x, y and z are not voxel indices as well.
    stated: systems[0] ?? (axes.includes('i') && axes.includes('j') ? 'mm' : undefined),
    width: headings.length
  }
}

/** The columns of a table without headings: its only columns of numbers, and a label if it has other text. */
export function unnamedColumns({ cells, line }: Row): Columns {
  const coordinates = cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []))
  if (coordinates[coordinates.length - 1] - coordinates[0] !== coordinates.length - 1 || coordinates.length > 3) {
    throw new InputError(
      `line ${line} has ${coordinates.length} numbers, and no row of headings says which are the coordinates. ` +
        `Add one, such as x,y,z,label. If the commas are decimal marks, separate the columns with semicolons.`
    )
  }
  const before = cells.findIndex((cell, column) => column < coordinates[0] && cell !== '')
  const after = coordinates[coordinates.length - 1] + 1
  return { coordinates, label: before >= 0 ? before : after, width: Math.max(cells.length, after + 1) }
}
