import { existsSync, readFileSync } from 'node:fs'

export interface Installation {
  readonly version: string
  /** The package that has `t`, beside this command. */
  readonly core: string
}

/** The command comes in `@reqbind/cli` and in the all-in-one `reqbind`. The nearest manifest says which this is. */
export function installation(): Installation {
  let folder = new URL('.', import.meta.url)
  while (!existsSync(new URL('package.json', folder)) && folder.pathname !== '/') folder = new URL('..', folder)
  const { name, version } = JSON.parse(readFileSync(new URL('package.json', folder), 'utf8'))
  return { version, core: name === 'reqbind' ? name : '@reqbind/core' }
}
