/** For each output along an axis, the first input that it takes, and the weights of that and the next ones. */
export type Taps = readonly { readonly first: number; readonly weights: readonly number[] }[]

/** Where outputs lie among inputs: output `n` is at input `start + n step`. */
export interface Spacing {
  readonly inputs: number
  readonly outputs: number
  readonly start: number
  readonly step: number
}

/** Beyond either end, the last input continues. */
function tapsOf({ inputs, outputs, start, step }: Spacing, reach: number, weightAt: (offset: number) => number): Taps {
  const held = (input: number): number => Math.min(Math.max(input, 0), inputs - 1)
  return Array.from({ length: outputs }, (_, output) => {
    const place = start + output * step
    const [from, to] = [Math.ceil(place - reach + 1e-6), Math.floor(place + reach - 1e-6)]
    const first = held(from)
    const weights = new Array<number>(held(to) - first + 1).fill(0)
    let total = 0
    for (let input = from; input <= to; input++) {
      const weight = weightAt(Math.abs(input - place))
      weights[held(input) - first] += weight
      total += weight
    }
    return { first, weights: weights.map((weight) => weight / total) }
  })
}

/** The mean of what each output covers. Where outputs are the finer, that is linear interpolation. */
export function meanTaps(spacing: Spacing): Taps {
  const reach = (Math.max(spacing.step, 1) + 1) / 2
  return tapsOf(spacing, reach, (offset) => Math.min(reach - offset, 1))
}

/** A Gaussian is cut off at this many deviations, where it has fallen to a twentieth. */
const GAUSSIAN_REACH = 2.45

/** A Gaussian whose deviation is `sigma` inputs. */
export function gaussianTaps(spacing: Spacing, sigma: number): Taps {
  // Cutting it off narrows it, which this makes up for.
  const widened = 1.04 * sigma
  return tapsOf(spacing, GAUSSIAN_REACH * widened, (offset) => Math.exp(-0.5 * (offset / widened) ** 2))
}
