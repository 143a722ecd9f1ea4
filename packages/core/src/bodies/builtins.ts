import { file } from './file.js'
import { form } from './form.js'
import type { Format } from './format.js'
import { json } from './json.js'
import { raw, text } from './verbatim.js'

export const builtinFormats: ReadonlyMap<string, Format> = new Map(Object.entries({ json, form, text, raw, file }))
