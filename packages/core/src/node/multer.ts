import { isObject } from '../http/objects.js'
import { formOf, storedAt } from './parsed-uploads.js'
import { inUtf8 } from './raw-utf8.js'

/** A file as multer's memory storage or disk storage leaves it. */
interface MulterFile {
  fieldname: string
  originalname: string
  mimetype: string
  buffer?: Uint8Array<ArrayBuffer>
  path?: string
  destination?: string
}

const hasContent = (file: unknown): file is MulterFile =>
  isObject(file) &&
  typeof file.fieldname === 'string' &&
  (file.buffer instanceof Uint8Array || (typeof file.path === 'string' && typeof file.destination === 'string'))

async function fileOf({ buffer, path, originalname, mimetype }: MulterFile): Promise<File> {
  const content = buffer ?? (await storedAt(path as string))
  return new File([content], inUtf8(originalname), { type: mimetype })
}

function withUtf8Keys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withUtf8Keys)
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, member]) => [inUtf8(key), withUtf8Keys(member)]))
    : value
}

async function withFiles(fields: object, uploads: readonly MulterFile[]): Promise<object> {
  const entries = Object.entries(fields).map(([name, value]) => [inUtf8(name), withUtf8Keys(value)] as const)
  for (const upload of uploads) entries.push([inUtf8(upload.fieldname), await fileOf(upload)])
  return formOf(entries)
}

/**
 * The form that multer left, with its files as `File` values. Undefined if another parser read the body, or if a
 * storage engine took the files elsewhere.
 */
export function multerForm(body: unknown, file: unknown, files: unknown): Promise<object> | undefined {
  if (!isObject(body) || Object.getPrototypeOf(body) !== null) return undefined
  const uploads = [file ?? [], ...Object.values(files ?? [])].flat()
  return uploads.every(hasContent) ? withFiles(body, uploads) : undefined
}
