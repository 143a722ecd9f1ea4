import { createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'

const { define } = createBinder({ bodyFormats: { xml } })

export const bindings = {
  search: define({
    page: t.int('query=page;default=1;min=1'),
    text: t.string('query=q'),
    ids: t.array(t.int(), 'query=id'),
    filter: t.object({ status: t.enum(['active', 'banned']) }, 'query=filter'),
    token: t.string('header=x-token'),
    theme: t.string('cookie=theme'),
    at: t.time('query=at;tz=Europe/Oslo'),
  }),
  order: define(
    {
      order: t.object(
        { id: t.int64('required'), note: t.string(), seal: t.bytes(), counts: t.array(t.int('min=1'), 'name=count') },
        'body=json,xml;required',
      ),
    },
    { limits: { body: 4096 } },
  ),
  upload: define({ title: t.string('form=title;required'), file: t.file('form=file') }),
}
