import { z } from 'zod'
import { InputError } from '../../shared/errors'

// The page's Content Security Policy forbids the code that zod would generate.
z.config({ jitless: true })

/** Browser mode's key to the API, from the address that it printed. The desktop app has none. */
export const token = new URLSearchParams(location.search).get('token')

const refusalSchema = z.object({ message: z.string() })

/** The server that this page came from has ended. */
export class HostGone extends InputError {}

/** Calls the API. A refusal, or a host that has gone, becomes an error that can be shown as it is. */
export async function call(method: string, path: string, body?: BodyInit): Promise<Response> {
  const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {}
  const response = await fetch(`/api/${path}`, { method, body, headers }).catch(() => {
    throw hostGone()
  })
  if (response.ok) return response
  const refusal = refusalSchema.safeParse(await response.json().catch(() => null))
  // Another Greyway has taken over the port.
  if (response.status === 401) throw new HostGone(refusal.data?.message)
  throw new InputError(refusal.data?.message ?? `Greyway answered with error ${response.status}.`)
}

export async function callJson<T>(schema: z.ZodType<T>, method: string, path: string, body?: unknown): Promise<T> {
  const response = await call(method, path, body === undefined ? undefined : JSON.stringify(body))
  return schema.parse(await response.json())
}

export function hostGone(): Error {
  return new HostGone(
    'Greyway is no longer running behind this page. The page can still save the case. Then start Greyway again.'
  )
}
