#!/usr/bin/env node
import { run } from './command.js'

const { status, lines, error } = run(process.argv.slice(2))
if (error !== undefined) console.error(error)
if (lines.length > 0) console.log(lines.join('\n'))
process.exitCode = status
