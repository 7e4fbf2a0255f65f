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
