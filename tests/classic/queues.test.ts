import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DaryHeap } from '../../src/shared/distance/classic/queues/d-ary-heap'
import { dialQueue } from '../../src/shared/distance/classic/queues/dial'
import { FibonacciHeap } from '../../src/shared/distance/classic/queues/fibonacci-heap'
import { hierarchicalHeap } from '../../src/shared/distance/classic/queues/hierarchical-heap'
import { LinkedBuckets } from '../../src/shared/distance/classic/queues/linked-buckets'
import { StaticBuckets } from '../../src/shared/distance/classic/queues/static-buckets'
import { untidyQueue } from '../../src/shared/distance/classic/queues/untidy'
import { WorkList } from '../../src/shared/distance/classic/queues/work-list'
import { HashTable } from '../../src/shared/distance/classic/trackers/hash-table'
import { GeometricHash } from '../../src/shared/distance/classic/trackers/hashes'
import { PointerArray } from '../../src/shared/distance/classic/trackers/pointer-array'
import { seededRandom } from '../../src/shared/random'
import { toOffset } from '../../src/shared/volume/grid'

const GREATEST = 20
const UNTIDY_BUCKETS = 6
const ARCS = { cost: 'docs', wholeGreys: true, wholeSteps: true, greatest: GREATEST }
const GRAPH = [10, 10, 10]
const NODES = Array.from({ length: 512 }, (_, n) => toOffset(GRAPH, [1 + (n % 8), 1 + ((n >> 3) % 8), 1 + (n >> 6)]))

const array = () => new PointerArray(1000)
const hashed = (kind) => new HashTable(new GeometricHash(kind, GRAPH))
const linked = (order, tracker) => (slots) => new LinkedBuckets(slots, order, tracker)
const fixed = (slots) => new StaticBuckets(slots, 1000)
const dial = (order, makeBuckets) => ({ make: () => dialQueue(ARCS, makeBuckets()), order, whole: true })
const untidy = (order, makeBuckets) => ({
  make: () => untidyQueue(UNTIDY_BUCKETS, ARCS, makeBuckets()),
  order,
  rank: (key) => Math.floor((key * (UNTIDY_BUCKETS - 1)) / GREATEST)
})

const WITH_DUPLICATES = {
  H: { make: () => new DaryHeap(2, null) },
  'H, d = 5': { make: () => new DaryHeap(5, null) },
  F: { make: () => new FibonacciHeap(null) },
  DL: dial('lifo', () => linked('lifo', null)),
  DF: dial('fifo', () => linked('fifo', null)),
  UL: untidy('lifo', () => linked('lifo', null)),
  UF: untidy('fifo', () => linked('fifo', null)),
  HH: { make: () => hierarchicalHeap(4, GREATEST, 2, null) }
}
const TRACKED = {
  HA: { make: () => new DaryHeap(2, array()) },
  'HA, d = 3': { make: () => new DaryHeap(3, array()) },
  HLIN: { make: () => new DaryHeap(2, hashed('lin')) },
  HSUM: { make: () => new DaryHeap(2, hashed('sum')) },
  HPROD: { make: () => new DaryHeap(2, hashed('prod')) },
  HXOR: { make: () => new DaryHeap(2, hashed('xor')) },
  FA: { make: () => new FibonacciHeap(array()) },
  FSUM: { make: () => new FibonacciHeap(hashed('sum')) },
  DLA: dial('lifo', () => linked('lifo', array())),
  DSL: dial('lifo', () => fixed),
  ULA: untidy('lifo', () => linked('lifo', array())),
  USL: untidy('lifo', () => fixed),
  HHA: { make: () => hierarchicalHeap(4, GREATEST, 2, array()) },
  'HHA, one bucket': { make: () => hierarchicalHeap(1, GREATEST, 2, array()) }
}

/** Drives a queue as the search would, beside a list sorted by rank. Lists break ties in their order; heaps freely. */
function agreesWithSortedList({ make, order, whole, rank = (key) => key }, tracked, seed, firstKey) {
  const random = seededRandom(seed)
  const queue = make()
  const model = []
  let floor = 0
  const insert = (node, key) => {
    const place = model.findIndex((entry) =>
      order === 'lifo' ? rank(entry.key) >= rank(key) : rank(entry.key) > rank(key)
    )
    model.splice(place < 0 ? model.length : place, 0, { node, key })
  }
  const pop = () => {
    const node = queue.pop()
    const index = model.findIndex((entry) => entry.node === node)
    if (index < 0 || (order ? index !== 0 : model[index].key !== model[0].key)) throw new Error(`Popped ${node} early`)
    floor = model.splice(index, 1)[0].key
  }
  // Wind on, so that the ring has gone round.
  for (; floor < firstKey; pop()) {
    queue.push(NODES[0], floor + GREATEST)
    insert(NODES[0], floor + GREATEST)
  }
  for (let step = 0; step < 1200; step++) {
    if (model.length > 0 && random() < (step < 600 ? 0.15 : 0.5)) pop()
    else {
      const node = NODES[Math.floor(random() * NODES.length)]
      const key = floor + Math.floor(random() * (GREATEST * (whole ? 1 : 8) + 1)) / (whole ? 1 : 8)
      const index = tracked ? model.findIndex((entry) => entry.node === node) : -1
      if (queue.has(node) !== index >= 0) throw new Error(`Lost track of ${node}`)
      if (index >= 0 && key >= model[index].key) continue
      if (index >= 0) queue.lower(node, model.splice(index, 1)[0].key, key)
      else queue.push(node, key)
      insert(node, key)
    }
    if (queue.size !== model.length) throw new Error('The sizes differ')
  }
  while (model.length > 0) pop()
  return queue.size === 0
}

describe.each([
  ['that keep duplicates', WITH_DUPLICATES, false],
  ['that track their nodes', TRACKED, true]
])('queues %s', (_, queues, tracked) => {
  it.each(Object.keys(queues))('%s is true to a sorted list', (name) => {
    const property = fc.property(fc.nat(), fc.nat(500), (seed, firstKey) =>
      agreesWithSortedList(queues[name], tracked, seed, firstKey)
    )
    fc.assert(property, { seed: 2, numRuns: 15 })
  })
})

it('keeps a key that rounding has pushed beyond the greatest arc cost in its place', () => {
  const queue = hierarchicalHeap(4, 3, 2, null)
  queue.push(1, 0)
  queue.push(2, 4)
  queue.push(3, 6)
  queue.push(4, 1)
  expect([queue.pop(), queue.pop(), queue.pop(), queue.pop()]).toEqual([1, 4, 2, 3])
})

describe('the work list', () => {
  it.each([
    ['lifo', false],
    ['fifo', false],
    ['lifo', true],
    ['fifo', true]
  ])('is true to a plain list (%s, pointer array: %s)', (order, tracked) => {
    const random = seededRandom(3)
    const list = new WorkList(order, tracked ? array() : null)
    const model = []
    for (let step = 0; step < 3000; step++) {
      const node = Math.floor(random() * 1000)
      if (model.length > 0 && random() < 0.35) expect(list.take()).toBe(order === 'lifo' ? model.pop() : model.shift())
      else {
        list.add(node)
        if (!tracked || !model.includes(node)) model.push(node)
      }
    }
    expect(list.size).toBe(model.length)
  })

  it('ends with advice when duplicates outgrow it', () => {
    const list = new WorkList('fifo', null, 128)
    for (let n = 0; n < 128; n++) list.add(1)
    expect(() => list.add(1)).toThrow(/outgrew 128 entries.*Use PFA/)
  })
})

it.each([
  ['lin', (300 * 200 + 7) % 512, 512, ((9 * 400 + 200) * 300 + 7) % 8191, 8191],
  ['sum', 207, 512, 216, 768],
  ['prod', 1400 % 512, 512, 12600 % 8191, 8191],
  ['xor', 7 ^ 200, 256, 7 ^ 200 ^ 9, 256]
])("the %s hash follows the paper's equation and table sizes", (kind, bin2d, bins2d, bin3d, bins3d) => {
  const flat = new GeometricHash(kind, [302, 402, 1])
  const solid = new GeometricHash(kind, [302, 402, 22])
  expect([flat.binOf(toOffset([302, 402, 1], [8, 201, 0])), flat.bins]).toEqual([bin2d, bins2d])
  expect([solid.binOf(toOffset([302, 402, 22], [8, 201, 10])), solid.bins]).toEqual([bin3d, bins3d])
})
