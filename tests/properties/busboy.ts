import busboy from 'busboy'

/** A text part, or a file with its content in hexadecimal. */
export type ReadPart = [name: string, value: string | { file: string; type: string; hex: string }]

/** The parts of a multipart body as busboy reads them, in their order. */
export function readWithBusboy(type: string, body: Uint8Array): Promise<ReadPart[]> {
  const parts: (ReadPart | Promise<ReadPart>)[] = []
  return new Promise((resolve, reject) => {
    busboy({ headers: { 'content-type': type }, defParamCharset: 'utf8' })
      .on('field', (name, value) => parts.push([name, value]))
      .on('file', (name, stream, { filename, mimeType }) => {
        const content = stream.toArray().then((chunks) => Buffer.concat(chunks).toString('hex'))
        parts.push(content.then((hex) => [name, { file: filename, type: mimeType, hex }]))
      })
      .on('error', reject)
      .on('close', () => resolve(Promise.all(parts)))
      .end(body)
  })
}
