<script setup lang="ts">
import RouteMeasures from '../../analysis/RouteMeasures.vue'
import { useRoutesStore } from '../../stores/routes'
import RouteGuide from './RouteGuide.vue'
import RoutePoints from './RoutePoints.vue'
import RouteSettings from './RouteSettings.vue'

const routes = useRoutesStore()
</script>

<template>
  <RouteGuide />
  <RoutePoints />
  <div v-if="routes.active" class="panel-section"><RouteMeasures /></div>
  <RouteSettings />
</template>
