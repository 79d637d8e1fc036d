<script setup lang="ts">
import { computed } from 'vue'
import { useRoutesStore } from '../../stores/routes'
import { useSurface } from '../../vtk/surface'
import { useView } from '../context'
import { paletteColour, parseColour, type Rgb } from '../palettes'
import { diameterRange, tubeMesh } from './tubes'

/** Each route as a tube, coloured by diameter and edged in the route's colour. It shows through the vessel. */
const UNMEASURED: Rgb = [128, 128, 128]
const RADIUS_PIXELS = 2.6
const EDGE_PIXELS = 1.1

const routes = useRoutesStore()
const { camera } = useView()
const lines = computed(() => routes.traced.map(({ route }) => route))
/** In steps, so that zooming seldom makes the meshes anew. */
const mmPerPixel = computed(() => 1.25 ** Math.round(Math.log(camera.value.mmPerPixel) / Math.log(1.25)))

function cores() {
  const [low, high] = diameterRange(lines.value) ?? [0, 1]
  return tubeMesh(lines.value, RADIUS_PIXELS * mmPerPixel.value, (route, station) => {
    const { section } = lines.value[route].stations[station]
    return section ? paletteColour('viridis', (section.leastDiameterMm - low) / (high - low)) : UNMEASURED
  })
}

function edges() {
  const colours = routes.traced.map(({ end }) => parseColour(end.colour))
  return tubeMesh(lines.value, (RADIUS_PIXELS + EDGE_PIXELS) * mmPerPixel.value, (route) => colours[route])
}

// Of a wider tube, only the far side is drawn, which shows as an edge.
useSurface(1, edges, (property) => {
  property.setLighting(false)
  property.setFrontfaceCulling(true)
})
useSurface(1, cores, (property) => {
  property.setAmbient(0.75)
  property.setDiffuse(0.25)
})
</script>

<template><slot /></template>
