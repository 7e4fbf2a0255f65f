paths:
  /api/v1/checks:
    post:
      tags: [Checks]
      operationId: checkRoster
      summary: Check a roster made elsewhere
      description: Answers at once and stores nothing. A roster that breaks rules gets 200, with `valid` false.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CheckRequest'}
            x-example-files: [examples/checks/*.json]
      responses:
        '200':
          description: The verdict.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CheckResult'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
  /api/v1/candidates:
    post:
      tags: [Checks]
      operationId: rankCandidates
      summary: Find who can take an open shift
      description: Answers at once and stores nothing. Every employee is either a candidate or excluded, with the reasons.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CandidatesRequest'}
            x-example-files: [examples/candidates/*.json]
      responses:
        '200':
          description: The ranking.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Candidates'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
