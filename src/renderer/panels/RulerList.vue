<script setup lang="ts">
import { distance } from '../../shared/volume/vec3'
import ItemRow from '../controls/ItemRow.vue'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { RULER_COLOUR } from '../work/colours'

const work = useWorkStore()
const tool = useToolStore()
const view = useViewStore()
</script>

<template>
  <ItemRow
    v-for="({ from, to }, n) in work.work.rulers"
    :key="n"
    :name="`Ruler ${n + 1}`"
    :colour="RULER_COLOUR"
    :detail="`${distance(from, to).toFixed(1)} mm`"
    findable
    @find="view.moveCrosshair(from)"
    @remove="tool.remove(`ruler:${n}:from`)"
  />
</template>
