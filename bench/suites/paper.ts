// Repeats the paper's study, and prints the tables of docs/algorithms.md.
import { printTable, type Suite } from '../frame'
import { judgeClaims } from '../paper/claims'
import { measureErrorEnds, printErrorEnds } from '../paper/error-ends'
import { measureTimings, printTimings } from '../paper/timings'

const suite: Suite = async ({ quick }) => {
  const timings = measureTimings(quick)
  const errorEnds = measureErrorEnds(quick)
  await printTable("The paper's claims", ['Claim', 'Holds', 'Measured here'], judgeClaims(timings, errorEnds))
  await printErrorEnds(errorEnds)
  await printTimings(timings)
}

export default suite
