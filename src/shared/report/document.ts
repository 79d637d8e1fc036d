import { html, Html } from '../text/html'

export const DISCLAIMER = 'For research only: Greyway is not a medical device.'

/** One HTML file that needs nothing else and runs nothing. `styles` must hold no user's text. */
export function htmlDocument(title: string, styles: string, body: Html, head?: Html): string {
  const sheet = new Html(`<style>${styles}</style>`)
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"
        />
        <title>${title}</title>
        ${head} ${sheet}
      </head>
      <body>
        ${body}
      </body>
    </html>`.source
}

export const today = (): string => new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })
