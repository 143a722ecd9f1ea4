import { createServer } from 'node:http'
import Router from '@koa/router'
import { bind, inputOf } from '@reqbind/koa'
import Koa from 'koa'
import { searchOf, tokenHeader, ZodSearch } from '../inputs/search.mjs'

/** @param {Router} router */
const serve = (router) => createServer(new Koa().use(router.routes()).callback())

/** @type {import('./child.mjs').Bound} */
export const bound = ({ method, path, binding, reply }) =>
  serve(
    new Router()[method](path, bind(binding), (ctx) => {
      const input = inputOf(ctx, binding)
      if (reply) return reply(input).then((body) => Object.assign(ctx, { body }))
      ctx.body = input
    }),
  )

export const peer = () =>
  serve(
    new Router().get(
      '/search',
      (ctx, next) => {
        ctx.state.input = ZodSearch.parse(searchOf(ctx.query, ctx.headers[tokenHeader]))
        return next()
      },
      (ctx) => {
        ctx.body = ctx.state.input
      },
    ),
  )
