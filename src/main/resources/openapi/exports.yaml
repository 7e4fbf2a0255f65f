paths:
  /api/v1/exports:
    post:
      tags: [Exports]
      operationId: exportRoster
      summary: Turn a roster that was edited or made elsewhere into a file
      description: >-
        Answers at once and stores nothing. The roster is checked, and the file of one with hard violations says
        `NOT VALID`.
      parameters:
        - name: format
          in: query
          required: true
          description: CSV, Excel or iCalendar. A calendar is of one row, and a rotation needs `rollout` for it.
          schema: {type: string, enum: [csv, xlsx, ics]}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ExportRequest'}
            x-example-files: [examples/exports/*.json]
      responses:
        '200':
          description: The file.
          headers:
            Content-Disposition: {$ref: '#/components/headers/FileName'}
          content:
            text/csv:
              schema: {$ref: '#/components/schemas/RosterFile'}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {$ref: '#/components/schemas/RosterFile'}
            text/calendar:
              schema: {$ref: '#/components/schemas/RosterFile'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
  /api/v1/rollouts:
    post:
      tags: [Exports]
      operationId: rollOut
      summary: Put a rotation on the calendar, and make a dated job of it
      description: >-
        Answers at once and stores nothing. Add `leave` to the employees of `request` and post it to `/jobs`, to fit the
        leave in with the fewest changes. Read `notes` first.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RolloutRequest'}
            x-example-files: [examples/rollouts/*.json]
      responses:
        '200':
          description: The roll-out.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rollout'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
components:
  headers:
    FileName:
      description: For a file, its name, made from the roster's. It begins with `NOT VALID` if there are hard violations.
      schema: {type: string}
  schemas:
    RosterFile:
      type: string
      format: binary
      description: A spreadsheet with a line for each row and a column for each day, or a calendar with an event for each shift.
    ExportRequest:
      type: object
      description: A roster, and what of it to export.
      required: [problem, rows]
      allOf: [{$ref: '#/components/schemas/CheckRequest'}]
      properties:
        name: {type: string, maxLength: 200, description: 'Names the file, the printed pages and the calendar.'}
        rollout: {$ref: '#/components/schemas/RolloutDates'}
        row:
          type: string
          description: The id or name of the one team or person to export. Required for `ics`, unless there is one row.
        calendarId:
          type: string
          maxLength: 200
          description: What the UIDs of events derive from; by default `name`. A job's id gives the UIDs of that job's own calendars.
    RolloutDates:
      type: object
      description: Puts a rotation on the calendar.
      required: [start, weeks]
      properties:
        start:
          type: string
          format: date
          description: >-
            The first day, on which each team is in the row of its own number: on that weekday if the period is a
            multiple of 7, and otherwise on the row's first day.
        weeks: {type: integer, minimum: 1, maximum: 2300, description: 'The length. Teams × days may be at most 2,000,000.'}
        timeZone: {type: string, default: UTC, description: The zone whose clock the shifts follow.}
        names:
          type: array
          items: {type: string, minLength: 1, maxLength: 64}
          description: A different name for each team, which becomes the id of its row. By default `Team 1`, `Team 2` and so on.
    RolloutRequest:
      type: object
      description: A rotation, and the dates to put it on.
      allOf: [{$ref: '#/components/schemas/CheckRequest'}, {$ref: '#/components/schemas/RolloutDates'}]
      properties:
        name: {type: string, maxLength: 200, description: The name of the dated job.}
    Rollout:
      type: object
      description: What each team works on each date.
      required: [start, days, rows, request, notes]
      properties:
        start: {type: string, format: date, description: The first day.}
        days: {type: integer, description: Seven for each week.}
        rows:
          type: array
          items: {$ref: '#/components/schemas/Row'}
          description: A row for each team, whose name is its `id`.
        request:
          anyOf: [{$ref: '#/components/schemas/JobRequest'}, {type: 'null'}]
          description: >-
            A dated job with an employee for each team, the demand and rules, and `rows` as its `repair.rows`. Null, with
            a note, if it would be over the limits of a job.
        notes:
          type: array
          description: Whatever was not carried over as it stood, and a warning if the rotation is not valid.
          items:
            type: object
            required: [pointer, detail]
            properties:
              pointer: {type: string, description: 'What the note is about, in the request for the rotation.'}
              detail: {type: string, description: 'What became of it, and why.'}
