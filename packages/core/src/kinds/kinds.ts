import type { KindName } from '../fields/declaration.js'
import { file } from './file.js'
import type { Kind } from './kind.js'
import { list } from './list.js'
import { group, object } from './object.js'
import { open } from './open.js'
import { present } from './present.js'
import { record } from './record.js'
import { scalar } from './scalar.js'
import { union } from './union.js'

export const kinds: Readonly<Record<KindName, Kind>> = {
  scalar,
  present,
  file,
  open,
  list,
  record,
  object,
  group,
  union,
}
