import type { RequestSource } from '@reqbind/core'
import { type Leftovers, mayBePlaceholder, NodeSource } from '@reqbind/core/adapter'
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
    // @koa/bodyparser also sets rawBody, to undefined, on a request that it skips.
    const isPlaceholder = 'rawBody' in this.#request && !files && mayBePlaceholder(body, this)
    // A host that reads the body before Koa sees it leaves its result on Node's request.
    return body === undefined || isPlaceholder ? super.leftovers() : { body, file, files }
  }
}
