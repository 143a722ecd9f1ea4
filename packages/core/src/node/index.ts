export { fromNode } from './from-node.js'
export { type TempFiles, tempFiles } from './temp-files.js'
