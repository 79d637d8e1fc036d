import './language'
import './api/http'
import 'vuetify/styles'
import '@fontsource-variable/inter/wght.css'
import './theme.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { useActivityStore } from './stores/activity'
import { vuetify } from './theme'

const app = createApp(App).use(createPinia()).use(vuetify)
app.config.errorHandler = (error) => {
  useActivityStore().fail('Something went wrong in the window', error)
  reportError(error)
}
app.mount('#app')
