Automaton:
  type: object
  description: A stored definition, and what was found when it was stored.
  required: [name, updatedAt, definition, analysis]
  properties:
    name: {type: string, description: What rules give as ref.}
    updatedAt: {type: string, format: date-time, description: When it was last stored.}
    definition: {$ref: '#/components/schemas/Definition', description: 'As it was sent, with a copy in place of each ref.'}
    analysis: {$ref: '#/components/schemas/AutomatonAnalysis'}
AutomatonAnalysis:
  type: object
  description: The size of an automaton, and what may be wrong with it.
  required: [states, unreachableStates, deadStates, shortestWord, minimal]
  properties:
    states:
      type: object
      description: The number of states at each stage.
      properties:
        declared: {type: [integer, 'null'], description: Named in the definition. Null for an expression or rules.}
        deterministic: {type: integer, description: 'Reachable once counters are expanded and choices resolved, before minimisation.'}
        minimal: {type: integer, description: 'After minimisation, which also drops dead states other than the start.'}
    unreachableStates: {type: array, items: {type: string}, description: Declared states that no word leads to.}
    deadStates: {type: array, items: {type: string}, description: Reachable declared states from which no word leads to acceptance.}
    shortestWord: {type: [array, 'null'], items: {type: string}, description: A shortest accepted word. Null if nothing is accepted.}
    minimal:
      type: [object, 'null']
      description: The minimal deterministic automaton. Null if it has more than 20,000 arcs.
      properties:
        states: {type: array, items: {type: string}, description: 'Its states, breadth-first from the start, named after the declared ones or else numbered.'}
        start: {type: string, description: The start state.}
        accepting: {type: array, items: {type: string}, description: The accepting states.}
        transitions:
          type: array
          items: {$ref: '#/components/schemas/Transition'}
          description: One for each pair of connected states, with a list of symbols.
AutomatonPage:
  type: object
  description: Automata in the order of their names.
  required: [automata, next]
  properties:
    automata:
      type: array
      description: The automata on this page.
      items:
        type: object
        properties:
          name: {type: string, description: Its name.}
          description: {type: [string, 'null'], description: The description in its definition.}
          updatedAt: {type: string, format: date-time, description: When it was last stored.}
    next: {type: [string, 'null'], description: The path of the following page. Null on the last.}
WordCheckRequest:
  type: object
  description: A word to check.
  required: [word]
  properties:
    word: {type: array, items: {type: string}, description: Symbols of the automaton's alphabet. It may be empty.}
    seed: {type: integer, format: int64, default: 1, description: 'Decides the segmentation, and which of several nearest words is given.'}
WordCheck:
  type: object
  description: Where a word leaves the automaton, and how to mend it.
  required: [accepted, violation, segments, violated, distance, nearest]
  properties:
    accepted: {type: boolean, description: Whether the automaton accepts the word.}
    violation:
      type: integer
      description: The number of symbols outside every segment, and 1 for a rejected empty word. Never below distance.
    segments:
      type: array
      description: The stretches of the word that follow one accepting path through the unrolled automaton.
      items:
        type: object
        properties:
          from: {type: integer, description: 'The position of its first symbol, from 0.'}
          length: {type: integer, description: Its number of symbols.}
          symbols: {type: array, items: {type: string}, description: Those symbols.}
    violated: {type: array, items: {type: integer}, description: 'The positions outside every segment, from 0.'}
    distance: {type: [integer, 'null'], description: The fewest symbols to change. Null if no word of this length is accepted.}
    nearest: {type: [array, 'null'], items: {type: string}, description: An accepted word at that distance. Null if there is none.}
Unrolling:
  type: object
  description: The accepted words of one length, as the paths of a layered graph.
  required: [length, paths]
  properties:
    length: {type: integer, description: The length that was asked for.}
    paths: {type: string, description: 'The exact number of accepted words, in decimal.'}
    layers:
      type: array
      description: The nodes after 0, 1, … length symbols that lie on an accepting path. Absent with layers=false.
      items:
        type: array
        items:
          type: object
          properties:
            state: {type: string, description: A state of the minimal automaton.}
            paths: {type: string, description: 'The number of paths from here to the last layer, in decimal.'}
            arcs:
              type: array
              description: The arcs into the next layer.
              items:
                type: object
                properties:
                  'on': {type: string, description: The symbol that it reads.}
                  to: {type: string, description: The state that it enters.}
