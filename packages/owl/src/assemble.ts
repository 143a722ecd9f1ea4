import { evaluate, memberCode, namerOf } from './evaluate.js'

/** One member of an object to assemble. */
interface Part<Rt> {
  /** Where its input lies. */
  readonly from: string | number
  readonly name: string
  /** Turns the input, if there is one, into the member. With undefined, the member is left out. */
  readonly read: (input: never, rt: Rt) => unknown
}

type Assemble<Rt> = (inputs: object, rt: Rt) => Record<string, unknown>

function generated<Rt>(parts: readonly Part<Rt>[]): Assemble<Rt> | undefined {
  const constants = new Map<unknown, string>()
  const constant = namerOf(constants)
  const names = parts.map(({ name }) => JSON.stringify(name))
  const each = (code: (value: string, index: number) => string): string[] =>
    parts.map((_, index) => code(`value${index}`, index))
  const reads = parts.map(({ from, read }, index) => {
    const value = `value${index}`
    return `let ${value} = ${memberCode('inputs', from)}\nif (${value} !== undefined) ${value} = ${constant(read)}(${value}, rt)\n`
  })
  const isWhole = ['true', ...each((value) => `${value} !== undefined`)].join(' && ')
  const code = `return (inputs, rt) => {
${reads.join('')}if (${isWhole}) return { ${each((value, index) => `${names[index]}: ${value}`)} }
const result = {}
${each((value, index) => `if (${value} !== undefined) result[${names[index]}] = ${value}\n`).join('')}return result
}`
  return evaluate(constants, code) as Assemble<Rt> | undefined
}

/**
 * Prepares the building of an object from inputs, for an executor that sets a whole struct at once. Like a plan, it runs
 * as generated code where it can.
 *
 * @example
 * const pointOf = assembler([{ from: 0, name: 'x', read: Number }, { from: 1, name: 'y', read: Number }])
 * pointOf('3,4'.split(','), undefined) // { x: 3, y: 4 }
 */
export function assembler<Rt>(parts: readonly Part<Rt>[], options?: { generateCode?: boolean }): Assemble<Rt> {
  if (parts.some(({ name }) => name === '__proto__')) throw new TypeError('No member can be named __proto__')
  const members = parts.map(({ from, name, read }) => ({ from, name, read, inherited: from in Object.prototype }))
  const assemble: Assemble<Rt> = (inputs, rt) => {
    const result: Record<string, unknown> = {}
    for (const { from, name, read, inherited } of members) {
      const input = inherited && !Object.hasOwn(inputs, from) ? undefined : (inputs as Record<string, unknown>)[from]
      const value = input === undefined ? input : read(input as never, rt)
      if (value !== undefined) result[name] = value
    }
    return result
  }
  return (options?.generateCode !== false && generated(parts)) || assemble
}
