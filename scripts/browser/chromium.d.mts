import type { LaunchOptions } from 'playwright-core'

export function ensureChromium(): LaunchOptions
