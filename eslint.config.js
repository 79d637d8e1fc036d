import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import noCycle from './scripts/eslint-no-cycle.mjs'

const MAIN = { regex: '(^|/)main/', message: 'The renderer and shared code never import from main.' }
const RENDERER = { regex: '(^|/)renderer/', message: 'Main and shared code never import from the renderer.' }
const ELECTRON = { regex: '^electron(/|$)', message: 'Only src/main/desktop imports electron.' }
const NODE = { regex: '^node:', message: 'Only src/main uses Node.' }
const UI = { regex: '^(vue|vuetify|pinia|@vueuse|@kitware)(/|$)', message: 'Only the renderer draws.' }

const SHARED = [MAIN, RENDERER, ELECTRON, NODE, UI]

const STAGES = ['shape', 'learn', 'search', 'centre', 'measure', 'check', 'lumen']
const stagesAfter = (n) => ({
  regex: `^(\\.\\./)+(${[...STAGES.slice(n + 1), 'aorta', 'tree', 'flood'].join('|')})/`,
  message: 'No stage of the tracer imports a later one.'
})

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
  { files: ['src/**'], plugins: { local: { rules: { 'no-cycle': noCycle } } }, rules: { 'local/no-cycle': 'error' } },
  layer(['src/shared/**'], SHARED, {
    'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'navigator']
  }),
  STAGES.map((stage, n) => layer([`src/shared/vessel/${stage}/**`], [...SHARED, stagesAfter(n)])),
  layer(['src/main/**'], [RENDERER, ELECTRON, UI]),
  layer(['src/main/desktop/**'], [RENDERER, UI]),
  layer(['src/main/io/exports/surfaces/**'], [RENDERER, ELECTRON]),
  layer(['src/renderer/**'], [MAIN, ELECTRON, NODE]),
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } }
)
