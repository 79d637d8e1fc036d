<script setup lang="ts">
import { mdiFileImportOutline, mdiKeyboardOutline } from '@mdi/js'
import type { PointLps } from '../../shared/volume/grid'
import { runCommand } from '../actions/commands'
import { chooseWorkspace } from '../actions/tools'
import IconButton from '../controls/IconButton.vue'
import CoordinatesDialog from '../dialogs/CoordinatesDialog.vue'
import { useDialogsStore } from '../stores/dialogs'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'

defineProps<{ title: string }>()
const tool = useToolStore()

/** A typed point does what a click there would do. */
async function typePoint(): Promise<void> {
  if (tool.paints) chooseWorkspace('distance')
  const action = tool.tool === 'navigate' ? 'Go there' : 'Place it'
  const point = await useDialogsStore().show<PointLps>(CoordinatesDialog, { grid: useScanStore().info?.grid, action })
  if (!point) return
  tool.placeAt(point)
  useViewStore().moveCrosshair(point)
}
</script>

<template>
  <div class="d-flex align-center my-n2 mr-n1">
    <h2 class="section-title flex-grow-1">{{ title }}</h2>
    <slot />
    <IconButton :icon="mdiKeyboardOutline" label="Type a point" @click="typePoint" />
    <IconButton :icon="mdiFileImportOutline" label="Import points or labels" @click="runCommand('import-points')" />
  </div>
</template>
