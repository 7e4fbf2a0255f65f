paths:
  /api/v1/imports:
    post:
      tags: [Imports]
      operationId: importFile
      summary: Turn a file into the JSON that it stands for
      description: |
        Answers at once and stores nothing. The body is the file's bytes, under any content type; CSV and Excel are told
        apart by content. A fault names its `cell`, and the `parameter` that settles it if there is one.
      parameters:
        - name: format
          in: query
          required: true
          description: |
            `roster`, `demand` or `staff`: a table like its template. `shift-benchmark`: a text file of the shift
            scheduling benchmark, which becomes a job request and takes none of the other parameters.
          schema: {type: string, enum: [roster, demand, staff, shift-benchmark]}
        - name: shifts
          in: query
          description: |
            The problem's shifts, as in `E:Early,L:Late,N`. Cells then match an id or a name in any letter case, and any
            other is a fault. A backslash shields a comma, a colon or a backslash.
          schema: {type: string}
        - name: 'off'
          in: query
          description: The symbol of a day off.
          schema: {type: string, default: x}
        - name: dateOrder
          in: query
          description: Whether the day or the month comes first in a date such as 03/04.
          schema: {type: string, enum: [dmy, mdy]}
        - name: year
          in: query
          description: The year of dates that have none. In a header or a range, that of the first.
          schema: {type: integer, minimum: 1970, maximum: 9999}
        - name: sheet
          in: query
          description: The name of the sheet to read, or its number from 1.
          schema: {type: string}
        - name: encoding
          in: query
          description: The code page of a CSV file without a byte-order mark, such as `windows-1250`.
          schema: {type: string}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: Parts of a request; for `shift-benchmark` a whole one, ready to post to `/api/v1/jobs`.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: '#/components/schemas/ImportedRoster'
                  - $ref: '#/components/schemas/ImportedDemand'
                  - $ref: '#/components/schemas/ImportedStaff'
                  - $ref: '#/components/schemas/JobRequest'
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Invalid'}
  /api/v1/imports/templates/{kind}:
    get:
      tags: [Imports]
      operationId: getImportTemplate
      summary: A small table to fill in
      description: It explains itself above its header, and imports as it stands.
      parameters:
        - name: kind
          in: path
          required: true
          description: The `format` under which it is imported.
          schema: {type: string, enum: [roster, demand, staff]}
        - name: format
          in: query
          description: The kind of file.
          schema: {type: string, enum: [csv, xlsx], default: csv}
      responses:
        '200':
          description: The file, as an attachment.
          content:
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Invalid'}
components:
  schemas:
    ImportNotes:
      description: What was skipped or assumed. Absent if there is nothing to say.
      type: array
      items: {type: string}
    ImportedRoster:
      description: The answer for `format=roster`.
      type: object
      required: [rows, days]
      properties:
        rows:
          description: As `/api/v1/checks` takes them.
          type: array
          items: {$ref: '#/components/schemas/Row'}
        start: {type: string, format: date, description: 'The first day, if the header has dates.'}
        days: {type: integer, description: The days in a row.}
        names:
          description: The names by id, if there is a column of names.
          type: object
          additionalProperties: {type: string}
        notes: {$ref: '#/components/schemas/ImportNotes'}
    ImportedDemand:
      description: The answer for `format=demand`.
      type: object
      required: [demand]
      properties:
        demand:
          description: One entry for each line. Skills, weights and dates suit only a dated problem.
          type: array
          items: {$ref: '#/components/schemas/DatedDemand'}
        start: {type: string, format: date, description: 'The first day, if the header has dates.'}
        days: {type: integer, description: 'The days from the first date to the last, if the header has dates.'}
        period: {type: integer, description: 'The number of days, if they have no dates and are not seven.'}
        notes: {$ref: '#/components/schemas/ImportNotes'}
    ImportedStaff:
      description: The answer for `format=staff`, as parts of a dated problem.
      type: object
      required: [employees, requests]
      properties:
        employees:
          description: In the order of their first lines.
          type: array
          items: {$ref: '#/components/schemas/Employee'}
        requests:
          description: The wishes.
          type: array
          items: {$ref: '#/components/schemas/Wish'}
        contracts:
          description: The contracts that are named, each with just its `id`. Absent if there is none.
          type: array
          items: {$ref: '#/components/schemas/Contract'}
        notes: {$ref: '#/components/schemas/ImportNotes'}
