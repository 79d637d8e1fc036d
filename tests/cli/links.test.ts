import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../../src/main/paths'

const pages = ['README.md', ...readdirSync(join(packageRoot, 'docs')).map((name) => `docs/${name}`)]
const anchorsOf = (path) =>
  readFileSync(path, 'utf8')
    .match(/^#+ .*/gm)!
    .map((heading) =>
      heading
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
        .toLowerCase()
    )

test.each(pages.filter((page) => page.endsWith('.md')))('the links of %s lead somewhere', (page) => {
  const path = join(packageRoot, page)
  const broken = [...readFileSync(path, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    }
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
