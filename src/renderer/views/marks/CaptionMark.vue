<script setup lang="ts">
import { doubtsOf } from '../../../shared/pictures/doubts'
import { useRoutesStore } from '../../stores/routes'
import { useView } from '../context'
import { placeLegend } from './legend'
import { useMark } from './marks'
import { LINE_PIXELS, MARGIN_PIXELS, type Stroke } from './pen'
import { IN_DOUBT } from './styles'

/** The top left corner: what the view shows, and the key to its routes. A slice among others names the chosen one. */
const { title, detail, notes } = defineProps<{ title: string; detail: string; notes: readonly string[] }>()
const routes = useRoutesStore()
const { id, alone } = useView()
const MOST_ROUTES = 6

useMark((pen, camera) => {
  let y = MARGIN_PIXELS + 6
  const titleWidth = pen.text(title, [MARGIN_PIXELS, y], { bold: true })
  pen.text(detail, [MARGIN_PIXELS + titleWidth + 6, y])
  for (const note of notes) pen.text(note, [MARGIN_PIXELS, (y += LINE_PIXELS)])

  const full = id === 'volume' || alone.value
  const all = full && routes.traced.length <= MOST_ROUTES
  const entries = routes.traced
    .filter((one) => all || one === routes.active)
    .map(({ end, route }): [text: string, stroke: Stroke] => {
      const name = end.name.length > 16 ? `${end.name.slice(0, 15)}…` : end.name
      return [`${full ? `${name}  ` : ''}${route.lengthMm.toFixed(1)} mm`, { colour: end.colour, width: 3 }]
    })
  if (full && routes.traced.some(({ route }) => doubtsOf(route).length > 0)) entries.push(['In doubt', IN_DOUBT])
  if (entries.length === 0) return

  const size = [17 + Math.max(...entries.map(([text]) => pen.measure(text))), entries.length * LINE_PIXELS] as const
  const { left, top } = placeLegend(pen, camera, size, [MARGIN_PIXELS, y + LINE_PIXELS / 2])
  entries.forEach(([text, stroke], n) => {
    const middle = top + (n + 0.5) * LINE_PIXELS
    // prettier-ignore
    pen.line([[left + 1, middle], [left + 11, middle]], stroke)
    pen.text(text, [left + 17, middle])
  })
})
</script>

<template><slot /></template>
