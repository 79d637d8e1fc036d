<script setup lang="ts">
/** The bar at a view's right edge. `rising` says that the index grows upwards. */
defineProps<{ label: string; index: number; last: number; rising: boolean }>()
defineEmits<{ change: [index: number] }>()
</script>

<template>
  <input
    type="range"
    min="0"
    :max="last"
    :value="index"
    :aria-label="label"
    aria-orientation="vertical"
    :style="{ direction: rising ? 'rtl' : 'ltr' }"
    @input="$emit('change', ($event.target as HTMLInputElement).valueAsNumber)"
    @change.stop
  />
</template>

<style scoped>
input {
  position: absolute;
  top: 32px;
  right: 0;
  width: 14px;
  height: calc(100% - 40px);
  margin: 0;
  appearance: none;
  writing-mode: vertical-lr;
  background: linear-gradient(#39424f, #39424f) center / 2px 100% no-repeat;
  cursor: pointer;
}

input::-webkit-slider-thumb {
  width: 8px;
  height: 20px;
  border-radius: 4px;
  appearance: none;
  background: #7d8898;
}

input::-moz-range-thumb {
  width: 8px;
  height: 20px;
  border: 0;
  background: #7d8898;
}

input:hover::-webkit-slider-thumb,
input:focus-visible::-webkit-slider-thumb {
  background: rgb(var(--v-theme-primary));
}

input:focus-visible {
  outline: 2px solid rgb(var(--v-theme-primary));
  outline-offset: -2px;
}
</style>
