<script setup lang="ts">
import { useRoutesStore } from '../../stores/routes'
import { useView } from '../context'
import { useMark } from './marks'
import { LINE_PIXELS, MARGIN_PIXELS, type Stroke } from './pen'
import { OUTSIDE_LUMEN } from './styles'

/** The top left corner: what the view shows, and the key to its routes. A slice among others names the chosen one. */
const { title, detail, notes } = defineProps<{ title: string; detail: string; notes: readonly string[] }>()
const routes = useRoutesStore()
const { id, alone } = useView()
const MOST_ROUTES = 6

useMark((pen) => {
  let y = MARGIN_PIXELS + 6
  const titleWidth = pen.text(title, [MARGIN_PIXELS, y], { bold: true })
  pen.text(detail, [MARGIN_PIXELS + titleWidth + 6, y])
  for (const note of notes) pen.text(note, [MARGIN_PIXELS, (y += LINE_PIXELS)])

  function entry(text: string, stroke: Stroke): void {
    y += LINE_PIXELS
    // prettier-ignore
    pen.line([[MARGIN_PIXELS + 1, y], [MARGIN_PIXELS + 11, y]], stroke)
    pen.text(text, [MARGIN_PIXELS + 17, y])
  }

  const full = id === 'volume' || alone.value
  const all = full && routes.traced.length <= MOST_ROUTES
  for (const { end, route } of routes.traced.filter((one) => all || one === routes.active)) {
    const name = end.name.length > 16 ? `${end.name.slice(0, 15)}…` : end.name
    entry(`${full ? `${name}  ` : ''}${route.lengthMm.toFixed(1)} mm`, { colour: end.colour, width: 3 })
  }
  if (full && routes.traced.some(({ route }) => route.outsideLumen.length > 0))
    entry('Outside the lumen', OUTSIDE_LUMEN)
})
</script>

<template><slot /></template>
