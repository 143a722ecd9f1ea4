import { bind, inputOf } from '@reqbind/koa'
import Koa from 'koa'
import { askServer, Search } from './search.js'

const app = new Koa().use(bind(Search)).use((ctx) => {
  ctx.body = inputOf(ctx, Search) satisfies { page: number }
})
askServer(app.listen(0, '127.0.0.1'))
