import { escapeMarkup } from '../../../shared/text/markup'

export function dataArray(type: string, name: string, values: readonly number[], attributes = ''): string {
  return `<DataArray type="${type}" Name="${name}"${attributes} format="ascii">${values.join(' ')}</DataArray>`
}

/** VTK writes strings as the codes of their bytes, each string ending in 0, so no text can become markup. */
function stringArray(name: string, strings: readonly string[]): string {
  const codes = new TextEncoder().encode(strings.map((text) => `${text.replaceAll('\0', '')}\0`).join(''))
  return `<Array type="String" Name="${name}" NumberOfTuples="${strings.length}" format="ascii">${codes.join(' ')}</Array>`
}

export function spaceComment(provenance: string): string {
  return `<!-- SPACE=LPS, in mm. ${escapeMarkup(provenance).replace(/-(?=-)/g, '- ')} -->`
}

/** A data set's texts. Slicer reads the field `SPACE`. */
export function fieldData(provenance: string, others: Record<string, readonly string[]> = {}): string {
  const arrays = Object.entries({ SPACE: ['LPS'], Provenance: [provenance], ...others })
  return ['<FieldData>', ...arrays.map(([name, strings]) => stringArray(name, strings)), '</FieldData>'].join('\n')
}
