packages:
  - packages/*
  - bench
  - examples
  - examples/node-http
  - examples/realworld
  - examples/worker
  - tests
  - tools

# npm installs the root's devDependencies whenever someone installs this repository by its git URL,
# so the heavy tools belong to tools/ and are hoisted to where the root's scripts find them.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - knip
  - turbo
  - vitest

# NestJS pins its own Fastify. The recipe is compiled against the sources, so both must have the same one.
overrides:
  "@nestjs/platform-fastify>fastify": ^5.12.0

onlyBuiltDependencies:
  - esbuild
  - workerd

ignoredBuiltDependencies:
  - "@scarf/scarf"
  - "@tree-sitter-grammars/tree-sitter-yaml"
  - core-js-pure
  - tree-sitter
  - tree-sitter-json
