import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { describe, expect, test } from 'vitest'
import { COMMANDS } from '../../src/main/cli/program'
import { packageRoot } from '../../src/main/paths'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'

const manual = readFileSync(join(packageRoot, 'docs', 'command-line.md'), 'utf8')
const sections = manual.split(/^## /m)
const flagsIn = (text: string) => text.match(/(?<![\w-])--[a-z][\w-]*/g) ?? []
const examplesIn = (text: string) => [...text.matchAll(/^ *greyway (.*?)( {2}.*)?$/gm)].map(([, line]) => line)

const program = new Command('greyway')
for (const register of Object.values(COMMANDS)) register(program)

describe.each(program.commands.map((command) => [command.name(), command]))('%s', (name, command) => {
  const own = sections.filter((section) => section.startsWith(`\`greyway ${name} `))
  const shared = sections.filter((section) => /^For [^.]*/m.exec(section)?.[0].includes(`\`${name}\``))
  const rows = [...own, ...shared].flatMap((section) => section.match(/^\| `--.*/gm)).map((row) => row.split(/ \| ?/))
  const flags = command.options.map(({ long }) => long)

  test('the manual has its arguments, its options and no others, and their choices and defaults', () => {
    expect(own[0]).toContain(`\`greyway ${name} ${command.usage().replace('[options] ', '')}\``)
    expect(rows.flatMap(([option]) => flagsIn(option)).sort()).toEqual(flags.toSorted())
    for (const { long, description, defaultValue } of command.options) {
      const [, meaning, fallback] = rows.find(([option]) => flagsIn(option).includes(long))
      if (defaultValue !== undefined) expect(fallback.replace(/[`| ]/g, ''), long).toBe(String(defaultValue))
      if (long === '--algorithm' || /^as \[?below/.test(meaning)) continue
      const choices = /(?:^|: )((?:[\w-]+, )+[\w-]+)(?: \(|$)/.exec(description)?.[1].split(', ') ?? []
      for (const choice of choices) expect(meaning, long).toContain(`\`${choice}\``)
    }
  })

  test('its help has examples, with options that it has', () => {
    let help = ''
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp()
    const examples = examplesIn(help.split('Examples:')[1])
    expect(examples.length).toBeGreaterThan(1)
    expect(flags).toEqual(expect.arrayContaining(examples.flatMap(flagsIn)))
  })
})

test("the manual's first examples are those of --help, and they run", () => {
  const examples = examplesIn(sections[0])
  expect(examplesIn(greyway('--help').stdout)).toEqual(expect.arrayContaining(examples))
  const folder = scratchFolder()
  for (const example of examples) {
    const args = example.split(' ').map((word) => (/\.(gz|csv)$/.test(word) ? join(folder, word) : word))
    expect(greyway(...args).status, example).toBe(0)
  }
  expect(['iliac.csv', 'distance.nii.gz'].filter((name) => !existsSync(join(folder, name)))).toEqual([])
})
