import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

export default {
  // Tests run on the sources, so a single test file needs no build first.
  resolve: {
    alias: [
      { find: /^@reqbind\/(strconvx|owl|core)$/, replacement: source('$1/src/index.ts') },
      { find: /^@reqbind\/core\/(\w+)$/, replacement: source('core/src/$1/index.ts') },
      { find: /^@reqbind\/(express|fastify|koa|hono)$/, replacement: source('adapter-$1/src/index.ts') },
      { find: /^@reqbind\/fastify\/(\w+)$/, replacement: source('adapter-fastify/src/$1.ts') },
    ],
  },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    // By default, a machine with two cores would use one.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // owl generates code where it may and walks its plans where it may not, so the tests run both ways.
    projects: [
      {
        extends: true,
        test: {
          name: 'generated',
          provide: { generation: 'compiled' },
          globalSetup: ['tests/cli/scratch.ts'],
          // Loading the sources anew for each file would take a third of the time.
          isolate: false,
          setupFiles: ['tests/adapters/rig/native-globals.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'walked',
          provide: { generation: 'EvalError' },
          setupFiles: ['tests/generation/forbid.ts'],
          // These bind in other processes or not at all, so the set-up file would change nothing.
          exclude: ['**/node_modules/**', 'tests/{cli,editor,packaging,runtimes}/**'],
        },
      },
    ],
  },
}
