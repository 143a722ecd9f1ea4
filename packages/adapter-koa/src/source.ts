import type { RequestSource } from '@reqbind/core'
import { type Leftovers, NodeSource } from '@reqbind/core/adapter'
import type { ParameterizedContext } from 'koa'

export class KoaSource extends NodeSource {
  readonly #request: Leftovers

  constructor(ctx: ParameterizedContext) {
    super(ctx.req, ctx.res, ctx.params as RequestSource['params'])
    this.#request = ctx.request as Leftovers
  }

  protected override leftovers(): Leftovers {
    const { body, rawBody, file, files } = this.#request
    if (rawBody !== undefined) return { by: '@koa/bodyparser', body, rawBody }
    // @koa/bodyparser sets an empty object on a request that it skips, whatever reads it afterwards.
    const isPlaceholder = body?.constructor === Object && Object.keys(body).length === 0
    // A host that reads the body before Koa sees it leaves its result on Node's request.
    return body === undefined || isPlaceholder ? super.leftovers() : { body, file, files }
  }
}
