/** A mouse's notch reports 50 to 120 pixels, by system. A touchpad sends a stream of much smaller amounts. */
const NOTCH_PIXELS = 120
const TOUCHPAD_PIXELS = 30

/** Turns the pixels of wheel events into whole steps: one for a notch, and one for every so much of a swipe. */
export function wheelCounter(): (pixels: number) => number {
  let carried = 0
  return (pixels) => {
    if (Math.abs(pixels) >= TOUCHPAD_PIXELS) {
      carried = 0
      return Math.sign(pixels) * Math.max(Math.round(Math.abs(pixels) / NOTCH_PIXELS), 1)
    }
    carried += pixels
    const steps = Math.trunc(carried / TOUCHPAD_PIXELS)
    carried -= steps * TOUCHPAD_PIXELS
    return steps
  }
}
