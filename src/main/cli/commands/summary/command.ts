import type { Command } from 'commander'
import { repeated } from '../../arguments'
import { faultInTargets } from '../../result-options'
import type { SummaryOptions } from './run'

const EXAMPLES = `
It reads what route and tree wrote with --report, --table or as .json, in the folder and below it.
A case counts as failed if its stderr, kept as NAME.log, holds an error, or if its .json file is empty.

Examples:
  greyway summary results --out summary.html
  greyway summary results --out summary.csv --json`

export function register(program: Command): void {
  const command = program
    .command('summary')
    .description("gather a cohort's results into one table, or one page with the doubtful cases first")
    .argument('<folder>', 'the folder that holds the results')
    .requiredOption('--out <file>', 'the summary, as .csv or .html; may be repeated', repeated(String))
    .option('--json', "print each case's ID and status as one JSON object")
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, options: SummaryOptions) => {
      const fault = faultInTargets(options.out)
      if (fault) command.error(`error: ${fault}`)
      const { runSummary } = await import('./run')
      await runSummary(folder, options)
    })
}
