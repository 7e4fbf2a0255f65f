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
            `roster`, `demand` or `staff`: a table in any layout. `schedule`: a roster with dates, and the problem that it
            suggests. `shift-benchmark`: a text file of the shift
            scheduling benchmark, which becomes a job request and takes none of the other parameters.
          schema: {type: string, enum: [roster, demand, staff, schedule, shift-benchmark]}
        - name: shifts
          in: query
          description: |
            The problem's shifts, as in `E:Early,L:Late,N`. Cells then match an id or a name in any letter case, or the
            times in a name, and any other needs `codes`. A backslash shields a comma, a colon or a backslash.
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
          description: The name of the sheet to read, or its number from 1; or `*` for all that hold days.
          schema: {type: string}
        - name: encoding
          in: query
          description: The code page of a CSV file without a byte-order mark, such as `windows-1250`.
          schema: {type: string}
        - name: layout
          in: query
          description: |
            What runs down and what runs across. `rotation`: people by days, whose rows form one cycle. `list`: a line
            for each assignment, absence or demand. `curve`: demand by time of day. `staff`: a line for each person.
            By default the content decides.
          schema:
            type: string
            enum: [people-by-days, days-by-people, shifts-by-days, days-by-shifts, rotation, list, curve, staff]
        - name: range
          in: query
          description: The cells that hold the table and its header, as in `A3:AF20`.
          schema: {type: string}
        - name: start
          in: query
          description: The date of the first day. It overrules the file.
          schema: {type: string, format: date}
        - name: columns
          in: query
          description: |
            What columns, by letter, and rows, by number, hold, as in `A:name,C:skip,7:skip`. Each takes `skip`, `day`,
            `shift`, `start`, `end`, `count`, `min`, `max`, or any heading of a template.
          schema: {type: string}
        - name: codes
          in: query
          description: |
            What codes mean, as in `F:E,AL:leave,/:off`: a shift, `off`, `leave`, `available`, `unavailable` or `skip`.
            The code `*` stands for all that are not known. A label of a curve takes `activity`, `skill` or `skip`. A
            backslash shields as in `shifts`.
          schema: {type: string}
        - name: preview
          in: query
          description: Adds `preview` to the answer, and to the refusal of a file.
          schema: {type: boolean, default: false}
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
    ImportQuestions:
      description: The notes that the planner should confirm, since content was dropped, merged or moved on a judgement.
      type: array
      items:
        type: object
        required: [parameter, cell, detail]
        properties:
          parameter: {type: string, description: The option that would correct it.}
          sheet: {type: string, description: The sheet of a workbook.}
          cell: {type: string, description: 'An address, such as `B3`.'}
          detail: {type: string, description: What was done.}
    AssumedOptions:
      description: The options that were worked out from the file, with values as the query takes them.
      type: object
      additionalProperties: {type: string}
    ImportPreview:
      description: The first sheet that was read, and what was made of it.
      type: object
      required: [sheets, sheet, cells, marks, codes]
      properties:
        sheets: {type: array, items: {type: string}, description: All the sheets of a workbook.}
        sheet: {type: string, description: The one shown. Empty for a CSV file.}
        cells:
          description: Up to 200 rows from row 1, with up to 100 cells from column A, each cut to 80 characters.
          type: array
          items: {type: array, items: {type: string}}
        marks:
          description: What ranges of cells were read as.
          type: array
          items:
            type: object
            required: [range, as]
            properties:
              range: {type: string, description: 'As in `B2:H2`.'}
              as: {type: string, description: '`days`, `cells`, `skipped`, or what a column holds, as in `columns`.'}
        codes:
          description: The different codes in the cells.
          type: array
          items:
            type: object
            required: [code, count]
            properties:
              code: {type: string, description: As it is first spelt.}
              count: {type: integer, description: How often it occurs.}
              meaning: {type: string, description: As in `codes`. Absent if it is not known.}
              legend: {type: string, description: What the file says of it.}
    ImportedRoster:
      description: The answer for `format=roster` and `format=schedule`.
      type: object
      required: [rows, days]
      properties:
        rows:
          description: As `/api/v1/checks` takes them, with `duties` if the cells hold some.
          type: array
          items: {$ref: '#/components/schemas/Row'}
        start: {type: string, format: date, description: 'The first day, if the file has dates.'}
        days: {type: integer, description: The days in a row.}
        names:
          description: The names by id, if there is a column of names.
          type: object
          additionalProperties: {type: string}
        leave:
          description: The days of leave, which are days off in `rows`. Absent if there are none, or no dates.
          type: array
          items:
            type: object
            required: [employee, dates]
            properties:
              employee: {type: string, description: The id of a row.}
              dates: {type: array, items: {type: string, format: date}, description: In order.}
        problem:
          description: For `format=schedule`, a dated problem without `start` and `days`, for the planner to confirm.
          type: object
          additionalProperties: true
        notes: {$ref: '#/components/schemas/ImportNotes'}
        questions: {$ref: '#/components/schemas/ImportQuestions'}
        assumed: {$ref: '#/components/schemas/AssumedOptions'}
        preview: {$ref: '#/components/schemas/ImportPreview'}
    ImportedDemand:
      description: The answer for `format=demand`. Beside `cover`, `demand` is empty.
      type: object
      required: [demand]
      properties:
        demand:
          description: One entry for each line. Skills, weights and dates suit only a dated problem.
          type: array
          items: {$ref: '#/components/schemas/DatedDemand'}
        cover:
          description: For a table with times of day, one entry for each curve, with the days that have it.
          type: array
          items: {$ref: '#/components/schemas/Cover'}
        start: {type: string, format: date, description: 'The first day, if the file has dates.'}
        days: {type: integer, description: 'The days from the first date to the last, if the file has dates.'}
        period: {type: integer, description: 'The number of days, if they have no dates and are not seven.'}
        notes: {$ref: '#/components/schemas/ImportNotes'}
        questions: {$ref: '#/components/schemas/ImportQuestions'}
        assumed: {$ref: '#/components/schemas/AssumedOptions'}
        preview: {$ref: '#/components/schemas/ImportPreview'}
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
        questions: {$ref: '#/components/schemas/ImportQuestions'}
        assumed: {$ref: '#/components/schemas/AssumedOptions'}
        preview: {$ref: '#/components/schemas/ImportPreview'}
