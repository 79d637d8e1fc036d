export const AORTA_ROUTE_NAMES = ['Aorta', 'Right iliac', 'Left iliac'] as const
export type AortaRouteName = (typeof AORTA_ROUTE_NAMES)[number]
