import { decodeBody } from '../http/charset.js'
import { parseParameterized } from '../http/header-values.js'
import { formOf, storedAt } from './parsed-uploads.js'

/** A file as formidable, which koa-body uses, leaves it. */
interface FormidableFile {
  filepath: string
  originalFilename: string | null
  mimetype: string | null
  /** Set if the app's own handler took the content, so that nothing is at `filepath`. */
  createFileWriteStream?: unknown
}

type Upload = readonly [name: string, file: FormidableFile]

/** What formidable itself allows for text, by default. */
const longestText = 20 * 1024 * 1024

const isStored = ([, file]: readonly [string, Partial<FormidableFile> | undefined]): boolean =>
  typeof file?.filepath === 'string' && !file.createFileWriteStream

/** formidable stores every part that has a type, though .NET and Java give one to their text parts too. */
async function contentOf({ filepath, originalFilename, mimetype }: FormidableFile): Promise<File | string> {
  const content = await storedAt(filepath)
  const { essence, parameters } = parseParameterized(mimetype ?? '')
  if (originalFilename === null && essence === 'text/plain' && content.size <= longestText)
    return decodeBody(new Uint8Array(await content.arrayBuffer()), parameters.get('charset'))
  return new File([content], originalFilename ?? '', { type: mimetype ?? '' })
}

async function withFiles(fields: object, uploads: readonly Upload[]): Promise<object> {
  const entries: [string, unknown][] = Object.entries(fields)
  for (const [name, file] of uploads) entries.push([name, await contentOf(file)])
  return formOf(entries)
}

/**
 * The form that formidable left, with its files as `File` values. Undefined if another parser read the body, or if the
 * files went elsewhere.
 */
export function formidableForm(body: unknown, files: unknown): Promise<object> | undefined {
  if (body?.constructor !== Object || files?.constructor !== Object) return undefined
  const uploads = Object.entries(files).flatMap(([name, sent]) => [sent].flat().map((file): Upload => [name, file]))
  return uploads.every(isStored) ? withFiles(body, uploads) : undefined
}
