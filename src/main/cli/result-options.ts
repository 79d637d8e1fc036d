import { resolve } from 'node:path'
import { InvalidArgumentError, type Command } from 'commander'
import { isCaseId } from '../../shared/results/results'
import { repeated } from './arguments'

/** The options of `addResultOptions`, as commander gives them. */
export interface ResultOptions {
  id?: string
  out?: string[]
  table?: string
  report?: string
  lumenMask?: string
  surface?: string[]
  json?: boolean
}

function parseId(text: string): string {
  if (!isCaseId(text)) throw new InvalidArgumentError('Give some text, on one line.')
  return text
}

/** Adds the outputs that `route` and `tree` share. */
export function addResultOptions(command: Command): Command {
  return command
    .option('--id <text>', "the case's name, which every output then holds", parseId)
    .option(
      '--out <file>',
      'write the centrelines as .json, .csv, .vtp or .mrk.json; may be repeated',
      repeated(String)
    )
    .option('--table <file>', 'write a .csv with a row for each route, branch and stretch')
    .option('--report <file>', 'write the report with its pictures, as one .html page')
    .option('--lumen-mask <file>', "write the lumen as a label volume on the scan's grid")
    .option('--surface <file>', 'write its closed surface as .stl, .vtp or .obj; may be repeated', repeated(String))
    .option('--json', 'print the results as one JSON object, in place of the table')
}

export function targetsOf({ out = [], table, report, lumenMask, surface = [] }: ResultOptions): string[] {
  return [...out, table, report, lumenMask, ...surface].filter((path) => path !== undefined)
}

/** What is wrong with the outputs taken together. */
export function faultInTargets(targets: readonly string[]): string | undefined {
  const isClash = new Set(targets.map((path) => resolve(path))).size < targets.length
  return isClash ? 'two outputs have the same name. Give each its own.' : undefined
}
