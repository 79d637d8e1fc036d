// An ESLint rule against import cycles. The published ones pass over imports of types, and ours must not.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import ts from 'typescript'

const known = new Map()

function fileOf(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined
  const path = resolve(dirname(importer), specifier)
  return [`${path}.ts`, `${path}/index.ts`, path].find((file) => /\.(ts|vue)$/.test(file) && existsSync(file))
}

function importsOf(file) {
  const { mtimeMs } = statSync(file)
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8').split('</script>')[0])
    known.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []) })
  }
  return known.get(file).files
}

/** The files by which `from` imports `to`, if it does. */
function wayBetween(from, to, seen) {
  if (from === to) return [to]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen)
    if (way) return [from, ...way]
  }
  return undefined
}

export default {
  meta: { type: 'problem', messages: { cycle: 'This import makes a cycle: {{way}}.' } },
  create(context) {
    const seen = new Set()
    const check = (node) => {
      const target = node.source && fileOf(context.filename, node.source.value)
      const way = target && target !== context.filename && wayBetween(target, context.filename, seen)
      if (way)
        context.report({ node, messageId: 'cycle', data: { way: way.map((file) => basename(file)).join(' > ') } })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  }
}
