// Tries the built example on every framework, and then the client's replies, in real Chromium: npm run test:browser
import assert from 'node:assert/strict'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serve } from '../../examples/dist/serve.js'
import { frameworks } from '../../examples/dist/settings.js'
import { launchChromium } from './chromium.mjs'
import { replyScenarios, serveReplies } from './replies.mjs'
import { scenarios } from './scenarios.mjs'

const browser = await launchChromium()
const screenshots = await mkdtemp(join(tmpdir(), 'reqbind-browser-'))

/**
 * Runs one scenario in a fresh page, which must neither throw nor ask any other origin than these for anything.
 *
 * @param {string} title
 * @param {string[]} origins
 * @param {(page: import('playwright-core').Page) => Promise<void>} scenario
 */
async function check(title, origins, scenario) {
  const page = await browser.newPage({ baseURL: origins[0], viewport: { width: 1100, height: 800 } })
  /** @type {string[]} */
  const faults = []
  page.on('pageerror', (error) => faults.push(`The page threw ${error}`))
  page.on('request', (request) => {
    if (!origins.includes(new URL(request.url()).origin)) faults.push(`The page asked for ${request.url()}`)
  })
  try {
    await scenario(page)
    assert.deepEqual(faults, [])
    console.log(`ok    ${title}`)
  } catch (error) {
    console.error(`FAIL  ${title}\n`, error)
    process.exitCode = 1
  }
  await page.screenshot({ path: join(screenshots, `${title.replace(/\W+/g, '-')}.png`), fullPage: true })
  await page.close()
}

try {
  for (const framework of frameworks) {
    const { server, origin } = await serve(framework, 0)
    server.unref()
    for (const [name, scenario] of Object.entries(scenarios)) await check(`${framework}: ${name}`, [origin], scenario)
    server.close().closeAllConnections()
  }
  for (const [name, scenario] of Object.entries(replyScenarios)) {
    const { origins, elsewhere, close } = await serveReplies()
    await check(`replies: ${name}`, origins, (page) => scenario(page, elsewhere))
    close()
  }
} finally {
  await browser.close()
}
console.log(`Screenshots are in ${screenshots}`)
