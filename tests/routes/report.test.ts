import { expect, it } from 'vitest'
import { withoutNames } from '../../src/renderer/report/anonymise'
import { reportPage } from '../../src/renderer/report/page'
import { line } from './support'

const MARKUP = '"><script>alert(1)</script>'

function pageWith(text: string, sentences = [text]) {
  const columns = [{ title: text, measures: line([0, 0, 0], [0, 0, 1], 3) }]
  return reportPage({
    ...{ date: text, scan: text, method: text, others: sentences, warnings: sentences, notices: sentences },
    views: [{ title: text, picture: text }],
    routes: [{ name: text, colour: text, columns, pictures: { profile: text, section: text, caption: text } }]
  })
}

it('keeps markup as text in every part of the report', () => {
  const escaped = '&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;'
  expect(pageWith(MARKUP)).toBe(pageWith('PLAIN').replaceAll('PLAIN', escaped))
})

it('counts the warnings that do not fit', () => {
  expect(pageWith('', Array(30).fill('w'.repeat(100)))).toContain('19 more did not fit')
})

it('takes the names of files and series out of notices', () => {
  const notice = 'Doe Jane (2): 3 of 5/6 slices, 2.5 mm apart, in C:\\scans\\Doe and doe_1.nii.gz were left out.'
  expect(withoutNames(notice, ['Doe Jane (2)', undefined])).toBe(
    '[file]: 3 of 5/6 slices, 2.5 mm apart, in [file] and [file] were left out.'
  )
})
