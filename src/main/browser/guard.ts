import type { MiddlewareHandler } from 'hono'
import { timingSafeEqual } from 'hono/utils/buffer'

/** Refuses requests that another site, or a name rebound to this machine, has made the browser send. */
export function sameOriginOnly(port: number): MiddlewareHandler {
  return async (context, next) => {
    const host = context.req.header('Host')?.toLowerCase()
    const origin = context.req.header('Origin')
    const ownHost = ['127.0.0.1', 'localhost'].some((name) => host === new URL(`http://${name}:${port}`).host)
    if (ownHost && (origin === undefined || origin === `http://${host}`)) return next()
    return context.json({ message: 'Greyway answers only its own page, at the address that it printed.' }, 403)
  }
}

/** Refuses other programs and users on this machine. A download link cannot set a header, so the query serves too. */
export function tokenRequired(token: string): MiddlewareHandler {
  return async (context, next) => {
    const given = context.req.header('Authorization')?.replace(/^Bearer /, '') ?? context.req.query('token') ?? ''
    if (await timingSafeEqual(given, token)) return next()
    const message = 'This page lacks the key of the running Greyway. Open the whole address that Greyway printed.'
    return context.json({ message }, 401)
  }
}
