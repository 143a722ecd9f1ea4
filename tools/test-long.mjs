import { start } from './commands.mjs'

process.exitCode = start('vitest', ['run', 'tests/properties', '--testTimeout=0', ...process.argv.slice(2)], {
  env: { PROPERTY_SCALE: process.env.PROPERTY_SCALE ?? '100' },
})
