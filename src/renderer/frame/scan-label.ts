import type { ScanAddress } from '../../shared/protocol/files'

interface KnownScan {
  description: string
  fingerprint: string
  /** Null for the sample. */
  address: ScanAddress | null
}

/** Enough to tell a cohort's scans apart. */
const MARK_DIGITS = 8

/**
 * What tells a scan from others of its description: its folder and file. A browser keeps an upload's folder to itself,
 * so the start of the fingerprint stands in.
 */
export function whereText({ description, fingerprint, address }: KnownScan): string {
  if (!address) return ''
  const { folder } = address
  const name = address.name === description ? '' : address.name
  if (folder === null) return `${name} uploaded, fingerprint ${fingerprint.slice(0, MARK_DIGITS)}`.trim()
  const separator = folder.startsWith('/') ? '/' : '\\'
  return name ? `${folder.replace(/[\\/]$/, '')}${separator}${name}` : folder
}

/** For a sentence or a title. */
export function scanLabel(scan: KnownScan): string {
  return [`“${scan.description}”`, whereText(scan)].filter(Boolean).join(scan.address?.folder ? ' in ' : ', ')
}
