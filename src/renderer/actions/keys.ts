const APPLE = /Mac/.test(navigator.userAgent)

/** Spells a key press as the commands do: "Ctrl+Shift+S". Ctrl stands for the command key too. */
export function keyOf(event: KeyboardEvent): string {
  // Some layouts need Shift or Alt to type a sign such as ? or [, so those do not count there.
  if (/^[^\p{L}]$/u.test(event.key) && !event.metaKey && (event.altKey || !event.ctrlKey)) return event.key
  const foreignLetter = /^[^\p{ASCII}]$/u.test(event.key) && /^Key(.)$/.exec(event.code)?.[1]
  const key = foreignLetter || (event.key.length === 1 ? event.key.toUpperCase() : event.key)
  const held = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift']
  return [...held.filter(Boolean), key].join('+')
}

/** A key as this system writes it. */
export function keyLabel(key: string): string {
  return APPLE ? key.replace('Ctrl+', '⌘') : key
}
