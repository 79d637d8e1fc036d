import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const MAIN = { regex: '(^|/)main/', message: 'The renderer and shared code never import from main.' }
const RENDERER = { regex: '(^|/)renderer/', message: 'Main and shared code never import from the renderer.' }
const ELECTRON = { regex: '^electron(/|$)', message: 'Only src/main/desktop imports electron.' }
const NODE = { regex: '^node:', message: 'Only src/main uses Node.' }
const UI = { regex: '^(vue|vuetify|pinia|@vueuse|@kitware)(/|$)', message: 'Only the renderer draws.' }

const layer = (files, patterns, rules = {}) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }], ...rules }
})

export default defineConfig(
  { ignores: ['out', 'dist', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' }
  },
  layer(['src/shared/**'], [MAIN, RENDERER, ELECTRON, NODE, UI], {
    'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'navigator']
  }),
  layer(['src/main/**'], [RENDERER, ELECTRON, UI]),
  layer(['src/main/desktop/**'], [RENDERER, UI]),
  layer(['src/main/io/exports/surfaces/**'], [RENDERER, ELECTRON]),
  layer(['src/renderer/**'], [MAIN, ELECTRON, NODE]),
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } }
)
