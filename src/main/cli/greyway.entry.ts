#!/usr/bin/env node
import { runProgram } from './program'

process.exitCode = await runProgram(process.argv.slice(2))
