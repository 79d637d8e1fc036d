const PART_LENGTH = 2 ** 14

/**
 * Runs a loop over a long array in parts. V8 compiles a function that is called often several times better than a
 * loop that is entered once, which matters in a process that lives for a second.
 */
export function inParts(length: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < length; start += PART_LENGTH) work(start, Math.min(start + PART_LENGTH, length))
}
