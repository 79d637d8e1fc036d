const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

/** Text that stays text in HTML and XML, in an element or an attribute. What XML forbids becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => ENTITIES[sign]).replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
}

/** Undoes `escapeMarkup`. */
export function unescapeMarkup(text: string): string {
  const signs = Object.fromEntries(Object.entries(ENTITIES).map(([sign, entity]) => [entity, sign]))
  return text.replace(/&(?:amp|lt|gt|quot|#39);/g, (entity) => signs[entity])
}
