paths:
  /api/v1/imports:
    post:
      tags: [Imports]
      operationId: importFile
      summary: Turn a file into the JSON that it stands for
      description: Answers at once and stores nothing. The body is the file's bytes, under any content type.
      parameters:
        - name: format
          in: query
          required: true
          description: '`shift-benchmark`: a text file of the shift scheduling benchmark, which becomes a job request.'
          schema: {type: string, enum: [shift-benchmark]}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: A request, ready to post to `/api/v1/jobs`.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobRequest'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Invalid'}
