import { escapeMarkup } from './markup'

/** HTML that `html` has built, and that is therefore safe to nest. */
export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | null | undefined | readonly Part[]

function sourceOf(part: Part): string {
  if (part instanceof Html) return part.source
  if (typeof part === 'string' || typeof part === 'number') return escapeMarkup(String(part))
  return part ? part.map(sourceOf).join('') : ''
}

/** A template tag that escapes every value, so that no text can become markup. */
export function html(markup: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(markup.map((piece, n) => piece + sourceOf(parts[n])).join(''))
}
