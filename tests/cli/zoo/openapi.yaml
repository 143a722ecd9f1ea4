openapi: 3.1.0
info: { title: "The `zoo`; it's */ open", version: "1" }
security: [{ token: [] }]
paths:
  /animals/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    put:
      operationId: putAnimal
      requestBody:
        required: true
        content: &animal
          application/json: { schema: { $ref: "#/components/schemas/Animal" } }
          application/xml: { schema: { $ref: "#/components/schemas/Animal" } }
      responses:
        200: { description: The animal, content: *animal }
        4XX: { description: Refused }
  /mascot:
    get:
      operationId: getMascot
      responses: { 200: { description: The animal, content: *animal } }
  /animals:
    get:
      operationId: find
      parameters:
        - { name: "it's;required", in: query, schema: { type: string, default: "a';b" } }
        - { name: ids, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - name: age
          in: query
          style: deepObject
          schema: { oneOf: [{ type: integer }, { type: object, properties: { gte: { type: integer } } }] }
        - { name: seen, in: cookie, schema: { type: array, items: { type: string } } }
      responses:
        200:
          description: A count
          headers: { X-Left: { required: true, schema: { type: integer } } }
          content: { application/json: { schema: { type: integer } } }
  /animals?beta=true:
    get: { operationId: findBeta, responses: { 204: { description: Nothing } } }
  /notes:
    post:
      operationId: addNote
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Note" } }
          text/markdown: { schema: { type: string, maxLength: 9 } }
          multipart/form-data:
            schema:
              type: object
              required: ["files[0]"]
              properties:
                "files[0]": { type: string, format: binary }
                place: { type: object, properties: { row: { type: integer } } }
      responses: { 204: { description: Kept } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Animal:
      type: object
      xml: { name: animal }
      required: [id, name]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string, minLength: 1, description: "Ends */ no `comment`; @ts-ignore" }
        born: { type: string, format: date }
        foods: { type: array, xml: { wrapped: true }, items: { type: string, xml: { name: food } } }
        mother: { $ref: "#/components/schemas/Animal" }
    Note:
      oneOf:
        - type: object
          required: [kind, data]
          properties: { kind: { const: data }, data: {}, more: {}, gone: { type: "null" } }
        - type: object
          required: [kind]
          additionalProperties: false
          properties:
            kind: { const: 'a "list"' }
            counts: { type: object, propertyNames: { maxLength: 3 }, additionalProperties: { type: integer } }
            notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
