import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { explain } from '../../shared/errors'
import { printError } from './terminal'

/** Each folder in `commands/` adds one command. It imports its heavy parts only when it runs, so that start-up is quick. */
export const COMMANDS = import.meta.glob<(program: Command) => void>('./commands/*/command.ts', {
  eager: true,
  import: 'register'
})

const EXAMPLES = `
Examples:
  greyway                       open the window
  greyway sample cta.nii.gz     write a generated angiogram to try things on
  greyway route cta.nii.gz --from 92,65,162 --to 44,37,5 --out iliac.csv
  greyway route cta.nii.gz --auto --report report.html
  greyway distance cta.nii.gz distance.nii.gz --seed 92,65,162
  greyway route --help          one command's options and examples`

/** Runs the command line and gives its exit code: 0 for success, 1 for unusable input, 2 for a wrong call. */
export async function runProgram(args: readonly string[]): Promise<number> {
  const program = new Command('greyway')
    .description('Vessel routes and grey-weighted distance volumes from CT and MR angiograms. For research only.')
    .version(version)
    .showHelpAfterError('Add --help for the options and examples.')
    .addHelpText('after', EXAMPLES)
    .exitOverride()
  for (const register of Object.values(COMMANDS)) register(program)
  try {
    await program.parseAsync(args, { from: 'user' })
    return 0
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    printError(explain(error))
    return 1
  }
}
