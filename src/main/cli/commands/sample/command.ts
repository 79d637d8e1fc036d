import type { Command } from 'commander'

const EXAMPLES = `
The sample is generated, and shows no patient. Its true centrelines are known: --json prints them, in LPS mm.

Examples:
  greyway sample sample.nii.gz
  greyway sample sample.nrrd --json > truth.json`

export function register(program: Command): void {
  program
    .command('sample')
    .description('write the sample: a CT angiogram phantom of an aorta and both iliac arteries')
    .argument('<out>', 'the volume: .nii, .nii.gz, .nrrd or .mha')
    .option('--json', 'print its start, ends, true centrelines and least diameters as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(async (output: string, options: { json?: boolean }) => {
      const { runSample } = await import('./run')
      await runSample(output, options.json ?? false)
    })
}
