<script setup lang="ts">
import { mdiMenuDown } from '@mdi/js'
import { computed } from 'vue'
import { reopenScan } from '../actions/open-scan'
import { useScanStore } from '../stores/scan'

defineProps<{ count: number }>()
const scan = useScanStore()
const frame = computed(() => scan.info?.frame ?? 0)
</script>

<template>
  <v-menu max-height="420">
    <template #activator="{ props: activator }">
      <v-btn
        v-bind="activator"
        :append-icon="mdiMenuDown"
        variant="tonal"
        height="30"
        class="mr-2"
        title="Time point, phase or channel"
        >Frame {{ frame }}</v-btn
      >
    </template>
    <v-list role="menu" aria-label="Frames">
      <v-list-item
        v-for="(_, n) in count"
        :key="n"
        role="menuitem"
        :title="`Frame ${n}`"
        :active="n === frame"
        @click="reopenScan({ frame: n })"
      />
    </v-list>
  </v-menu>
</template>
