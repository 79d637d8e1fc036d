// Runs one file of suites/. Its Markdown goes to stdout, and its progress to stderr.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os'
import { basename, join } from 'node:path'
import { Command } from 'commander'
import { oneOf } from '../src/main/cli/arguments'
import { buildOf } from './beside'
import type { Suite } from './frame'

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'))

await new Command('npm run bench --')
  .argument('[suite]', suites.join(', '), oneOf(suites), 'distance')
  .option('--quick', 'smaller inputs and fewer repeats', false)
  .option('--beside <commit>', 'also measure this commit, or the built checkout at this path')
  .action(async (name: string, { quick, beside }: { quick: boolean; beside?: string }) => {
    const { default: suite } = (await import(`./suites/${name}.ts`)) as { default: Suite }
    const folder = mkdtempSync(join(tmpdir(), 'greyway-bench-'))
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
    process.once('SIGINT', () => process.exit(130))
    const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`
    console.log(`Measured on ${machine}, with Node ${process.versions.node}${quick ? ', in a quick run' : ''}.\n`)
    await suite({ quick, folder, beside: beside === undefined ? undefined : buildOf(beside, folder) })
  })
  .parseAsync()
