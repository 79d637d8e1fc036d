<script setup lang="ts">
import { computed } from 'vue'
import { useLumenStore } from '../../stores/lumen'
import { useSurface } from '../../vtk/surface'
import { shadedMesh } from './lumen'

/** The surface that is exported, and so nothing of bone, calcium or veins. */
const lumen = useLumenStore()
const mesh = computed(() => lumen.surface && shadedMesh(lumen.surface))

useSurface(
  0,
  () => mesh.value,
  (property) => {
    property.setColor(0.82, 0.33, 0.28)
    property.setAmbient(0.15)
    property.setDiffuse(0.85)
    property.setSpecular(0.15)
    property.setSpecularPower(20)
    property.setBackfaceCulling(true)
  }
)
</script>

<template><slot /></template>
