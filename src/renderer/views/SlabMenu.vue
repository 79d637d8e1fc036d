<script setup lang="ts">
import { mdiLayersTripleOutline, mdiMenuUp } from '@mdi/js'
import { useViewStore } from '../stores/view'

const THICKNESSES_MM = [0, 5, 10, 20, 40, 80]
const view = useViewStore()
const titleOf = (slabMm: number): string => (slabMm > 0 ? `MIP slab ${slabMm} mm` : 'Thin slices')
</script>

<template>
  <v-menu location="top end">
    <template #activator="{ props }">
      <v-btn
        v-bind="props"
        size="small"
        :color="view.slabMm > 0 ? 'primary' : undefined"
        :prepend-icon="mdiLayersTripleOutline"
        :append-icon="mdiMenuUp"
      >
        {{ titleOf(view.slabMm) }}
      </v-btn>
    </template>
    <v-card class="pa-2" role="group" aria-label="Slab thickness">
      <v-btn
        v-for="slabMm in THICKNESSES_MM"
        :key="slabMm"
        block
        size="small"
        class="justify-start"
        :color="slabMm === view.slabMm ? 'primary' : undefined"
        :aria-pressed="slabMm === view.slabMm"
        @click="view.slabMm = slabMm"
      >
        {{ titleOf(slabMm) }}
      </v-btn>
    </v-card>
  </v-menu>
</template>
