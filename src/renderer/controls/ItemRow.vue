<script setup lang="ts">
import { mdiAlert, mdiCircle, mdiClose, mdiCrosshairsGps } from '@mdi/js'
import { ref, watch } from 'vue'
import IconButton from './IconButton.vue'

/** A route, a seed group or a point. With `editable` its name can be changed, and with `palette` its colour. */
const props = defineProps<{
  name: string
  colour: string
  detail?: string
  detailTitle?: string
  warns?: boolean
  editable?: boolean
  palette?: Readonly<Record<string, string>>
  /** It cannot be deleted. */
  fixed?: boolean
  active?: boolean
  findable?: boolean
}>()
const emit = defineEmits<{ choose: []; find: []; remove: []; rename: [name: string]; recolour: [colour: string] }>()

/** What is being typed. It must outlast the row's being drawn again, as when its route arrives. */
const typed = ref(props.name)
watch(
  () => props.name,
  (name) => (typed.value = name)
)

function rename(): void {
  const name = typed.value.trim()
  if (name && name !== props.name) emit('rename', name)
  else typed.value = props.name
}
</script>

<template>
  <li
    class="item"
    :class="{ active }"
    :aria-current="active || undefined"
    @click="emit('choose')"
    @focusin="emit('choose')"
  >
    <div class="d-flex align-center">
      <v-menu v-if="palette">
        <template #activator="{ props: activator }">
          <IconButton
            v-bind="activator"
            :icon="mdiCircle"
            :color="colour"
            :label="`Colour of ${name}`"
            class="swatch"
          />
        </template>
        <v-sheet class="d-flex pa-1" color="surface-light" rounded>
          <IconButton
            v-for="(value, title) in palette"
            :key="value"
            :icon="mdiCircle"
            :color="value"
            :label="title"
            @click="emit('recolour', value)"
          />
        </v-sheet>
      </v-menu>
      <v-icon v-else :icon="mdiCircle" :color="colour" size="12" class="dot" />
      <input
        v-if="editable"
        v-model="typed"
        class="name"
        :aria-label="`Name of ${name}`"
        title="Rename"
        maxlength="80"
        @change="rename"
        @keydown.enter="($event.target as HTMLElement).blur()"
      />
      <span v-else class="name text-truncate">{{ name }}</span>
      <v-icon
        v-if="warns"
        :icon="mdiAlert"
        color="warning"
        size="14"
        aria-label="Has a warning"
        aria-hidden="false"
        role="img"
      />
      <span class="detail hint" :title="detailTitle">{{ detail }}</span>
      <IconButton v-if="findable" :icon="mdiCrosshairsGps" :label="`Go to ${name}`" @click="emit('find')" />
      <IconButton
        :class="{ 'opacity-0': fixed }"
        :disabled="fixed"
        :icon="mdiClose"
        :label="`Delete ${name}`"
        @click.stop="emit('remove')"
      />
    </div>
    <slot />
  </li>
</template>

<style scoped>
.item {
  border-radius: 6px;
}
.active {
  background: rgb(var(--v-theme-surface-light));
}
.dot {
  margin: 0 8px;
}
.swatch :deep(.v-icon) {
  font-size: 12px;
}
.name {
  flex: 1;
  min-width: 0;
  padding: 3px 4px;
  border: 0;
  border-radius: 4px;
  background: none;
  color: inherit;
  font: inherit;
  text-overflow: ellipsis;
}
input.name:hover,
input.name:focus {
  outline: 1px solid rgb(var(--v-theme-primary));
}
.detail {
  padding: 0 4px;
  white-space: nowrap;
  font-variant-numeric: tabular-nums;
}
</style>
