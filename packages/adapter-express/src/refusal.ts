import type { BindError } from '@reqbind/core'
import type { InputStatus } from '@reqbind/core/adapter'
import type { NextFunction, Request, Response } from 'express'

export function sendProblem(error: BindError<InputStatus | 401>, _req: Request, res: Response): void {
  res.status(error.status).set({ ...error.headers })
  res.setHeader('content-type', 'application/problem+json').end(JSON.stringify(error))
}

export async function refuse<Refusal>(
  onError: (error: Refusal, req: Request, res: Response, next: NextFunction) => unknown,
  error: Refusal,
  req: Request,
  res: Response,
  next: NextFunction,
): Promise<void> {
  try {
    await onError(error, req, res, next)
  } catch (thrown) {
    next(thrown || error)
  }
}
