import { validator } from '@reqbind/hono'
import { Hono } from 'hono'
import { ask, Search } from './search.js'

ask(new Hono().post('/', validator(Search), (c) => c.json(c.var.input satisfies { page: number })).request)
