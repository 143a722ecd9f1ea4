// The RealWorld API, in memory. After `npm run build`: npm start --prefix examples/realworld -- koa
import { serve } from './hosts.js'

const [name = 'fastify'] = process.argv.slice(2)

try {
  const { origin } = await serve(name, Number(process.env.PORT || 3000))
  console.log(`RealWorld is served by ${name} at ${origin}/api, and described at ${origin}/api/openapi.json`)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
