<script setup lang="ts">
import type { PointLps } from '../../shared/volume/grid'
import ItemRow from '../controls/ItemRow.vue'
import { useScanStore } from '../stores/scan'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'
import { voxelText } from '../work/wording'

/** `position` is where the user put the point, which snapping may show elsewhere. */
const props = defineProps<{ markerId: string; name: string; colour: string; position: PointLps }>()
const scan = useScanStore()
const tool = useToolStore()

function find(): void {
  tool.select(props.markerId)
  useViewStore().moveCrosshair(tool.markers.find(({ id }) => id === props.markerId)?.position ?? props.position)
}
</script>

<template>
  <ItemRow
    :name="name"
    :colour="colour"
    :detail="scan.info ? voxelText(scan.info.grid, position) : ''"
    findable
    @find="find"
    @remove="tool.remove(markerId)"
    ><slot
  /></ItemRow>
</template>
