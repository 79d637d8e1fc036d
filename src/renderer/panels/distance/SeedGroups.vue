<script setup lang="ts">
import { mdiPlus } from '@mdi/js'
import type { SeedGroup } from '../../../shared/protocol/work'
import { fromOffset, toPatient } from '../../../shared/volume/grid'
import { countInRuns } from '../../../shared/volume/runs'
import ItemRow from '../../controls/ItemRow.vue'
import { useScanStore } from '../../stores/scan'
import { BRUSH_RADII_MM, useToolStore } from '../../stores/tool'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'
import { SEED_COLOURS } from '../../work/colours'
import { counted } from '../../work/wording'
import PointRow from '../PointRow.vue'
import PointsHeader from '../PointsHeader.vue'
import { withCost } from './spreads'

const MOST_LISTED = 5
const scan = useScanStore()
const work = useWorkStore()
const tool = useToolStore()

const seedCount = ({ points, painted }: SeedGroup): number => points.length + countInRuns(painted)

function find({ points, painted }: SeedGroup): void {
  const grid = scan.info?.grid
  const middleRun = 2 * Math.floor(painted.length / 4)
  if (grid)
    useViewStore().moveCrosshair(points[0]?.position ?? toPatient(grid, fromOffset(grid.size, painted[middleRun])))
}

/** A vessel is measured from seeds, so the background takes the paper's first cost in its place. */
function startFromBackground(fromBackground: boolean): void {
  const settings = work.work.distanceSettings
  const distanceSettings = settings.cost === 'vessel' ? withCost(settings, 'graymat') : settings
  work.edit('change where distances start', { fromBackground, distanceSettings, front: null })
}

function remove(group: SeedGroup): void {
  work.edit('delete a seed group', { seedGroups: work.work.seedGroups.filter((other) => other !== group) })
}
</script>

<template>
  <section v-if="tool.paints" class="panel-section ga-0 py-1">
    <v-slider
      v-model="tool.brushRadiusMm"
      v-bind="BRUSH_RADII_MM"
      label="Radius"
      name="Brush radius in mm"
      class="mx-0"
    >
      <template #append
        ><span class="hint">{{ tool.brushRadiusMm.toFixed(1) }} mm</span></template
      >
    </v-slider>
    <v-checkbox v-model="tool.ballBrush" label="Reach through the slices, as a ball" />
  </section>
  <section class="panel-section">
    <PointsHeader title="Seeds">
      <v-btn size="small" :prepend-icon="mdiPlus" @click="tool.addGroup">New group</v-btn>
    </PointsHeader>
    <ul v-if="work.work.seedGroups.length > 0" class="item-list" aria-label="Seed groups">
      <ItemRow
        v-for="group in work.work.seedGroups"
        :key="group.id"
        :name="group.name"
        :colour="group.colour"
        :detail="counted(seedCount(group), 'seed')"
        :active="tool.activeGroup === group"
        :findable="seedCount(group) > 0"
        :palette="SEED_COLOURS"
        editable
        data-testid="group"
        @choose="tool.activeGroupId = group.id"
        @find="find(group)"
        @remove="remove(group)"
        @rename="work.editGroup('rename a seed group', group.id, { name: $event })"
        @recolour="work.editGroup('change a group’s colour', group.id, { colour: $event })"
      >
        <ul v-if="tool.activeGroup === group && group.points.length > 0" class="item-list ml-4 mr-0">
          <PointRow
            v-for="({ position, label }, n) in group.points.slice(0, MOST_LISTED)"
            :key="n"
            :marker-id="`seed:${group.id}:${n}`"
            :name="label || `Seed ${n + 1}`"
            :colour="group.colour"
            :position="position"
          />
          <li v-if="group.points.length > MOST_LISTED" class="hint pl-9 pb-1">
            and {{ group.points.length - MOST_LISTED }} more
          </li>
        </ul>
      </ItemRow>
    </ul>
    <v-checkbox
      label="Measure from the background"
      :model-value="work.work.fromBackground"
      @update:model-value="startFromBackground(!!$event)"
    />
    <p v-if="work.work.fromBackground" class="hint">
      The background is every voxel of grey 0. With a window (expert settings), that is all up to its low end.
    </p>
  </section>
</template>
