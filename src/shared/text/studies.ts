/** What is needed of a series to list it under its study. */
interface Listed {
  readonly patient?: number
  readonly patientName?: string
  readonly study?: { readonly number: number; readonly date: string; readonly description: string }
  readonly picture?: boolean
}

export interface Study<T> {
  /** Empty for an only study of which nothing is known. */
  readonly title: string
  readonly shown: T[]
  /** Its scouts and single pictures, unless the list has nothing else. */
  readonly folded: T[]
}

/** A list of series by study, as the picker and the commands show it. */
export function studiesIn<T extends Listed>(series: readonly T[]): Study<T>[] {
  const numbers = [...new Set(series.map(({ study }) => study?.number))]
  const severalPatients = series.some(({ patient }) => patient !== series[0].patient)
  const folds = series.some(({ picture }) => !picture)
  return numbers.map((number) => {
    const own = series.filter(({ study }) => study?.number === number)
    const [{ patient, patientName, study }] = own
    const who = severalPatients ? `Patient ${patient}${patientName ? ` (${patientName})` : ''}` : ''
    const about = [study?.date, study?.description].filter(Boolean).join(', ')
    const which = numbers.length > 1 ? `Study ${number}` : about && 'Study'
    return {
      title: [[who, who ? which.toLowerCase() : which].filter(Boolean).join(', '), about].filter(Boolean).join(': '),
      shown: own.filter(({ picture }) => !(folds && picture)),
      folded: own.filter(({ picture }) => folds && picture)
    }
  })
}
