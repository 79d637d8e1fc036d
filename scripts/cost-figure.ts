// Draws docs/images/costs.svg, after the paper's first figure: `npx tsx scripts/cost-figure.ts`.
import { writeFileSync } from 'node:fs'
import { encode } from 'fast-png'
import { COSTS } from '../src/shared/distance/costs'
import { heapDijkstra } from '../src/shared/distance/dijkstra'
import { stepLengths } from '../src/shared/distance/steps'
import { axialGrid, toOffset } from '../src/shared/volume/grid'

const SIDE = 192
const GAP = 10
const CAPTION = 26
const SEED = [96, 168, 0] as const
const CYCLES = 10
/** Left, top, width and height: a wall with a gap in front of the seed, and a cup behind that. */
const WALLS = [
  [0, 149, 84, 3],
  [108, 149, 84, 3],
  [28, 111, 136, 3],
  [28, 36, 3, 78],
  [161, 36, 3, 78]
]

const grid = axialGrid([SIDE, SIDE, 1])
const paint = (greyAt: (x: number, y: number) => number): Uint8Array =>
  Uint8Array.from({ length: SIDE * SIDE }, (_, n) => Math.min(Math.max(greyAt(n % SIDE, Math.floor(n / SIDE)), 0), 255))

const mask = paint((x, y) =>
  Number(!WALLS.some(([left, top, w, h]) => x >= left && x < left + w && y >= top && y < top + h))
)
const ramp = paint((x, y) => (255 * (x + y)) / (2 * SIDE - 2))
const rings = paint((x, y) => 136 + 200 * Math.cos(Math.hypot(x - SIDE / 2, y - SIDE / 2) / 9))
// On a plain of grey 0, GRAYMAT has no fronts to show.
const images = [ramp, rings.map((grey) => Math.max(grey, 24))]

/** The cyclic palette: the grey runs from black to white, and starts again, at even steps of distance. */
function fronts(distances: Float32Array): Uint8Array {
  const farthest = distances.reduce((greatest, d) => (d < Infinity ? Math.max(greatest, d) : greatest), 0)
  return Uint8Array.from(distances, (distance) => 256 * (((CYCLES * distance) / farthest) % 1))
}

function panel(data: Uint8Array, column: number, row: number): string {
  const png = Buffer.from(encode({ width: SIDE, height: SIDE, channels: 1, data })).toString('base64')
  const walls = WALLS.map(([x, y, w, h]) => `<rect x="${x}" y="${y}" width="${w}" height="${h}" fill="#e69f00"/>`)
  return `<g transform="translate(${GAP + column * (SIDE + GAP)} ${CAPTION + row * (SIDE + GAP)})">
<image width="${SIDE}" height="${SIDE}" href="data:image/png;base64,${png}"/>
${walls.join('')}<circle cx="${SEED[0]}" cy="${SEED[1]}" r="4" fill="#56b4e9" stroke="#000"/></g>`
}

const steps = stepLengths('optimal', grid)
const seeds = [toOffset(grid.size, SEED)]
const panels = images.flatMap((grey, row) => {
  const maps = COSTS.map((cost) => fronts(heapDijkstra({ size: grid.size, grey, mask, cost, steps, seeds }).distances))
  return [grey, ...maps].map((pixels, column) => panel(pixels, column, row))
})
const captions = ['Image', ...COSTS.map((cost) => cost.toUpperCase())].map(
  (text, column) => `<text x="${GAP + column * (SIDE + GAP) + SIDE / 2}" y="18">${text}</text>`
)
const [width, height] = [GAP + captions.length * (SIDE + GAP), CAPTION + images.length * (SIDE + GAP)]
writeFileSync(
  new URL('../docs/images/costs.svg', import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="${width}" height="${height}" fill="#fff"/>
<g font-family="sans-serif" font-size="14" text-anchor="middle">${captions.join('')}</g>
${panels.join('\n')}
</svg>
`
)
