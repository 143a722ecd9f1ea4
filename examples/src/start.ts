import { serve } from './serve.js'
import { frameworkOf, portOf, reportUsage } from './settings.js'

async function start(): Promise<void> {
  const framework = frameworkOf(process.argv.slice(2))
  const { origin } = await serve(framework, portOf(process.env.PORT))
  console.log(`The users API is served by ${framework} at ${origin}

  API docs      ${origin}/docs
  Upload form   ${origin}/upload
  Typed client  PORT=${new URL(origin).port} node examples/dist/call.js

# A good request: paging, a list and a nested filter (200)
curl -g '${origin}/users?page=1&per_page=2&role=admin&role=editor&filter[active]=true'

# A bad request: every mistake is named at once (422)
curl '${origin}/users?page=zero&per_page=500&role=owner'

# Create a user from a form; JSON works too (201)
curl '${origin}/users' -d 'name=New+User&email=new@example.com'

# Change one member, clear another and leave the rest (200)
curl -X PATCH '${origin}/users/2' -H 'content-type: application/json' -d '{"role":"admin","bio":null}'

Press Ctrl+C to stop.`)
}

await start().catch(reportUsage)
