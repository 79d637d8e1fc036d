import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'

const field = { density: 'compact', variant: 'outlined', hideDetails: 'auto', color: 'primary' }
const choice = { density: 'compact', hideDetails: true, color: 'primary' }

export const vuetify = createVuetify({
  icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
  theme: {
    defaultTheme: 'dark',
    themes: {
      dark: {
        colors: {
          background: '#101317',
          surface: '#191d23',
          'surface-light': '#262c35',
          'surface-variant': '#39424f',
          'on-surface-variant': '#f2f5f8',
          'on-background': '#e4e8ed',
          'on-surface': '#e4e8ed',
          primary: '#6cb8ee',
          'on-primary': '#07131c',
          info: '#9cc7e8',
          success: '#5fd0ab',
          warning: '#f2bd57',
          'on-warning': '#1c1403',
          error: '#ff9478',
          'on-error': '#200a04'
        },
        variables: { 'medium-emphasis-opacity': 0.76, 'high-emphasis-opacity': 1, 'border-opacity': 0.12 }
      }
    }
  },
  defaults: {
    global: { ripple: false },
    VAlert: { density: 'compact', variant: 'tonal' },
    VBtn: { variant: 'text' },
    VBtnToggle: { density: 'compact', color: 'primary', variant: 'outlined', divided: true, mandatory: true },
    VCheckbox: choice,
    VList: { density: 'compact' },
    VRadioGroup: choice,
    VRangeSlider: { ...choice, thumbSize: 14, trackSize: 3 },
    VSelect: field,
    VSlider: { ...choice, thumbSize: 14, trackSize: 3 },
    VTextField: field
  }
})
