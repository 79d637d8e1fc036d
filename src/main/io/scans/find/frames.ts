import { InputError } from '../../../../shared/errors'

/** Checks the chosen frame, and says which is shown when there are several and none was chosen. */
export function chooseFrame(
  name: string,
  count: number,
  chosen: number | undefined,
  kind = 'time points or channels',
  usual = 0
): { frame: number; notices: string[] } {
  if (chosen !== undefined && chosen >= count) {
    const there = count === 1 ? 'only frame 0' : `frames 0 to ${count - 1}`
    throw new InputError(`${name} has no frame ${chosen}: it has ${there}. Choose one of those with --frame.`)
  }
  const why = usual > 0 ? ', since those before it are much shorter or coarser' : ''
  const notice = `There are ${count} frames (${kind}), and frame ${usual} was read${why}. Choose another with --frame.`
  return { frame: chosen ?? usual, notices: count > 1 && chosen === undefined ? [notice] : [] }
}
