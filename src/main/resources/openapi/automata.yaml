paths:
  /api/v1/automata:
    get:
      tags: [Automata]
      operationId: listAutomata
      summary: List your automata by name
      parameters:
        - name: limit
          in: query
          description: The most automata on a page.
          schema: {type: integer, minimum: 1, maximum: 500, default: 50}
        - name: after
          in: query
          description: Only names after this one. The `next` link of a page sets it.
          schema: {type: string}
      responses:
        '200':
          description: One page of automata.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AutomatonPage'}
        '422': {$ref: '#/components/responses/Invalid'}
  /api/v1/automata/{name}:
    parameters:
      - $ref: '#/components/parameters/automatonName'
    put:
      tags: [Automata]
      operationId: putAutomaton
      summary: Store or replace a definition
      description: Rules can then name it in `ref`. Jobs that are already stored keep their own copy.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Definition'}
            x-example-files: [examples/automata/figure-1.json, examples/automata/*.json]
      responses:
        '200':
          description: It replaced a definition of the same name.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Automaton'}
        '201':
          description: The name is new.
          headers:
            Location:
              description: The path of the automaton.
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Automaton'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
    get:
      tags: [Automata]
      operationId: getAutomaton
      summary: Read or draw an automaton
      description: A drawing shows a table of transitions as it is written, and an expression or rules by their minimal automaton.
      parameters:
        - $ref: '#/components/parameters/graphFormat'
      responses:
        '200':
          description: The automaton.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Automaton'}
            text/vnd.graphviz:
              schema: {type: string}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Invalid'}
    delete:
      tags: [Automata]
      operationId: deleteAutomaton
      summary: Remove a definition
      responses:
        '204':
          description: It is gone. Jobs and definitions that referred to it keep their copies.
        '404': {$ref: '#/components/responses/NotFound'}
  /api/v1/automata/{name}/check:
    parameters:
      - $ref: '#/components/parameters/automatonName'
    post:
      tags: [Automata]
      operationId: checkWord
      summary: Find where a word leaves the automaton, and the nearest word that it accepts
      description: The word is read once, from the start state to an accepting one. A rejected word gets 200 too.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WordCheckRequest'}
            examples:
              figure-1:
                summary: The paper's word for Figure 1
                value: {word: [x, e, d, e, x, x], seed: 1}
      responses:
        '200':
          description: The verdict.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WordCheck'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '415': {$ref: '#/components/responses/NotJson'}
        '422': {$ref: '#/components/responses/Invalid'}
  /api/v1/automata/{name}/unrolled:
    parameters:
      - $ref: '#/components/parameters/automatonName'
    get:
      tags: [Automata]
      operationId: unrollAutomaton
      summary: Unroll the minimal automaton, and count the accepted words of one length
      parameters:
        - name: length
          in: query
          required: true
          description: The number of symbols in a word.
          schema: {type: integer, minimum: 0, maximum: 100000}
          example: 6
        - name: layers
          in: query
          description: False leaves out the graph, so that longer words can be counted.
          schema: {type: boolean, default: true}
        - $ref: '#/components/parameters/graphFormat'
      responses:
        '200':
          description: The layered graph.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Unrolling'}
            text/vnd.graphviz:
              schema: {type: string}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Invalid'}
components:
  parameters:
    automatonName:
      name: name
      in: path
      required: true
      description: The name of the automaton. Letter case counts.
      schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$'}
      example: figure-1
    graphFormat:
      name: format
      in: query
      description: JSON, or DOT for Graphviz. Without it, the `Accept` header decides.
      schema: {type: string, enum: [json, dot]}
