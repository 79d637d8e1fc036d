// prettier-ignore
const UNITS_MM = new Map(Object.entries({
  nm: 1e-6, nanometer: 1e-6, um: 0.001, micron: 0.001, micrometer: 0.001, mm: 1, millimeter: 1, cm: 10, centimeter: 10,
  m: 1000, meter: 1000, inch: 25.4
}))

/** A unit of length in mm, if it is known. The prefix micro comes escaped, as either Unicode letter, or in another encoding. */
export function unitMm(name: string): number | undefined {
  const plain = name.replace(/^(\\u00B5|&#181;|[^ -~]+)/i, 'u').toLowerCase()
  return UNITS_MM.get(plain.replace(/(?<=..)s$|(?<=inch)es$/, '').replace(/metre$/, 'meter'))
}

/** The factor for a header's lengths, with a notice where that is not plain. */
export function statedUnit(stated = ''): { mm: number; notices: string[] } {
  const name = stated.replaceAll('"', '').slice(0, 20)
  const mm = /^\?*$/.test(name) ? 1 : unitMm(name)
  if (mm === undefined)
    return { mm: 1, notices: [`The file's unit of length, "${name}", is unknown, and was taken as mm.`] }
  return { mm, notices: mm === 1 ? [] : [`The file's unit is ${name}. Its lengths were turned into mm.`] }
}
