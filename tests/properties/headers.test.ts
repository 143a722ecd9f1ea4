import { MIMEType } from 'node:util'
import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rolled } from './generate/dice.js'
import { awkwardText, textOf } from './generate/texts.js'
import { attempt, outcome, posted, source } from './requests.js'
import { patience, runs } from './runs.js'

const Cookies = define({ id: t.string('cookie'), constructor: t.string('cookie'), proto: t.string('cookie=__proto__') })
const properties = { id: 'id', constructor: 'constructor', ['__proto__']: 'proto' }

const jars = rolled((dice) => {
  const cookies = dice.some(0, 5, () => ({
    name: dice.pick([...Object.keys(properties), 'ID', 'xid', 'id2']),
    value: Buffer.from(dice.draw(awkwardText)).toString(),
  }))
  const written = cookies.map(({ name, value }) => {
    const quote = dice.pick(['', '"'])
    const escaped = encodeURIComponent(value).replace(/%2B|%3D/g, dice.pick([decodeURIComponent, String]))
    return `${name}=${quote}${escaped}${quote}${dice.pick(['; ', ';', ' ;\t', '; flag; ', ';;'])}`
  })
  return { cookies, header: written.join('') }
})

test('the first cookie of a name is read, unquoted and percent-decoded', patience, () => {
  const property = fc.asyncProperty(jars, async ({ cookies, header }) => {
    const firsts = Object.entries(properties).flatMap(([name, field]) =>
      cookies
        .filter((cookie) => cookie.name === name)
        .slice(0, 1)
        .map(({ value }) => [field, value]),
    )
    expect(Object.entries(await Cookies.decode(source('/', { cookie: header })))).toEqual(firsts)
  })
  return fc.assert(property, runs(400))
})

test('any Cookie header gives strings, or is invalid', patience, () => {
  const property = fc.asyncProperty(
    textOf([...'=; "%,\xe9\xc3\xa9', 'id=', '__proto__=', '%FF', '%41'], 10),
    async (cookie) => {
      const read = await outcome(Cookies, source('/', { cookie }))
      if (typeof read !== 'object') expect([read, cookie]).toEqual(['invalid', expect.stringMatching(/%FF/)])
      else expect(Object.values(read).filter((value) => typeof value !== 'string' || value.includes(';'))).toEqual([])
    },
  )
  return fc.assert(property, runs(600))
})

const Note = define({ note: t.string('body=json') })

const mediaTypes = rolled((dice) => {
  const essence = dice.pick([
    'application/json',
    'Application/JSON',
    'application/ld+json',
    'application/jsonp',
    'text/json+x',
  ])
  const parameters = dice.some(0, 3, () => {
    const name = dice.pick(['charset', 'CharSet', 'xcharset', 'profile', '__proto__'])
    const values = /^charset$/i.test(name)
      ? ['UTF-8', '"utf-8"', 'iso-8859-1', '"Latin1"']
      : ['a', '""', '"a; charset=latin1"', '"\\"; charset=latin1"', '"a\\\\"']
    return `${dice.pick(['; ', ';', ' ;\t', ';;'])}${name}=${dice.pick(values)}`
  })
  return essence + parameters.join('')
})

test("a media type and its charset are read as Node's MIMEType reads them", patience, () => {
  const property = fc.asyncProperty(mediaTypes, async (header) => {
    const { subtype, params } = new MIMEType(header)
    const note = new TextDecoder(params.get('charset') ?? 'utf-8').decode(Buffer.from('é'))
    expect(await outcome(Note, posted(header, '"é"'))).toEqual(
      /(?:^|\+)json$/.test(subtype) ? { note } : 'unsupported_media',
    )
  })
  return fc.assert(property, runs(500))
})

test('any Content-Type gives a value or a BindError', patience, () => {
  const Any = define({ parsed: t.unknown('body=json,form'), name: t.string('form') })
  const essences = fc.constantFrom('application/json', 'multipart/form-data', 'application/x-www-form-urlencoded', '')
  const rest = textOf(
    [...';="\\ ,/\xff', '; charset=', '; boundary=', 'utf-16', 'utf-8', '__proto__', 'b'.repeat(150)],
    6,
  )
  const property = fc.asyncProperty(essences, rest, async (essence, more) => {
    const result = await attempt(Any, posted(essence + more, '{"a":1}'))
    if (result.ok) expect(result.value.parsed).toBeTypeOf('object')
    else expect([400, 415]).toContain(result.error.status)
  })
  return fc.assert(property, runs(500))
})
