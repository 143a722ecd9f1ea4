import { unencodable } from '../errors/flaw.js'
import { matchPath, placeholders } from '../http/path.js'
import type { Outgoing } from '../walk/outgoing.js'

/** Fills the placeholders of a path. Each value must have one, and each must have a value. */
export function fillPath(template: string, outgoing: Outgoing): string {
  const filled = new Map<string, string>()
  const path = template.replace(placeholders, (placeholder, ...groups: (string | undefined)[]) => {
    const name = (groups[0] ?? groups[1] ?? groups[2]) as string
    const value = outgoing.params.find(([, names]) => names.includes(name))?.[2]
    if (value !== undefined) filled.set(name, encodeURIComponent(value))
    else if (
      !outgoing.issues().some(({ source, key }) => source === 'path' && (key === name || key.startsWith(`${name}[`)))
    ) {
      const message = `The path's placeholder ${name} has no value`
      outgoing.addIssue({ code: 'unencodable', field: '', source: 'path', key: name, message })
    }
    return filled.get(name) ?? placeholder
  })

  const back = matchPath(template, path)
  const climbs = /\/(?:\.|%2e){1,2}(?:\/|$)/i
  for (const [trail, names] of outgoing.params) {
    const name = names.find((each) => filled.has(each))
    if (name === undefined) outgoing.report([...trail], unencodable(`the URL has no placeholder {${names[0]}}`))
    else if (back.get(name) !== filled.get(name) || (climbs.test(path) && !climbs.test(template))) {
      outgoing.report([...trail], unencodable('it would run into the text beside its placeholder'))
    }
  }
  return path
}
