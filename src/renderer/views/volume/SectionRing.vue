<script setup lang="ts">
import { outlineAt } from '../../../shared/planning/corrections'
import { useAnalysisStore } from '../../stores/analysis'
import { useToolStore } from '../../stores/tool'
import { toPixel } from '../geometry/camera'
import { useMark } from '../marks/marks'

/** The outline of the current section, where it lies in the patient. */
const analysis = useAnalysisStore()
const tool = useToolStore()

useMark((pen, camera) => {
  const { route, station, stationIndex } = analysis
  if (!route || !station?.section || tool.workspace !== 'route') return
  const ring = outlineAt(route, stationIndex, station.section.outlineMm).corners.map((point) => toPixel(camera, point))
  pen.line([...ring, ring[0]], { colour: '#2fe0a8', width: 1.25 })
})
</script>

<template><slot /></template>
