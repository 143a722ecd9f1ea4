// One job in a process of its own: `child.mjs <job as JSON>`. It sends each race to its parent.
import { raceHere } from './process.mjs'

await raceHere(JSON.parse(process.argv[2]), (name, race) => process.send([name, race]))
