// The shape filters, in AssemblyScript with 4-lane SIMD. ../fields.ts sets the step and its arguments.
import { keepBest, normalise } from './cellwise'
import { rateScale } from './hessian'
import { NORMALISE, RATE_SCALE, RESAMPLE, STEP } from './layout'
import { resample } from './resample'

/** Does the step on one plane, with memory of the thread's own at `scratch`. */
export function work(plane: i32, scratch: i32): void {
  const step = load<i32>(STEP)
  if (step == RESAMPLE) resample(plane, scratch)
  else if (step == NORMALISE) normalise(plane)
  else if (step == RATE_SCALE) rateScale(plane)
  else keepBest(plane)
}
