openapi: 3.1.0
info:
  title: Hornbook
  version: 0.1.0
  description: Reads English text and answers Prolog rules about it.
  license:
    name: MIT
    identifier: MIT
paths:
  /analyze:
    post:
      summary: Annotate a text and run rules on it
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AnalyzeRequest"
          application/x-www-form-urlencoded:
            schema:
              $ref: "#/components/schemas/AnalyzeRequest"
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/AnalyzeRequest"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnalyzeResult"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "415":
          description: The body is neither JSON nor a form.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "422":
          description: The rules did not compile, or one did not finish. The response has
            all that did.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/AnalyzeResult"
                  - $ref: "#/components/schemas/Failure"
        "503":
          description: The queue is full, or the server is starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
  /check:
    post:
      summary: Find the errors and warnings in rules, without running them
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CheckRequest"
          application/x-www-form-urlencoded:
            schema:
              $ref: "#/components/schemas/CheckRequest"
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/CheckRequest"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CheckResult"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "415":
          description: The body is neither JSON nor a form.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "422":
          description: The rules did not compile, or one did not finish. The response has
            all that did.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/CheckResult"
                  - $ref: "#/components/schemas/Failure"
        "503":
          description: The queue is full, or the server is starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
  /predicates:
    get:
      summary: List the predicates
      responses:
        "200":
          description: Each with its arguments and an example.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PredicateList"
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
  /healthz:
    get:
      summary: Whether the process lives
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
  /readyz:
    get:
      summary: Whether the server can analyze
      responses:
        "200":
          description: It can.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: The queue is full, or the server is starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
  /openapi.yaml:
    get:
      summary: This description
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/yaml: {}
        "403":
          description: The request's Host or Origin is not the server's own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
components:
  schemas:
    Diagnostic:
      type: object
      properties:
        severity:
          type: string
          enum:
            - error
            - warning
        code:
          type: string
        message:
          type: string
        source:
          type: string
        line:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        column:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        hint:
          type: string
        excerpt:
          type: string
      required:
        - severity
        - code
        - message
        - source
        - line
        - column
        - hint
        - excerpt
      additionalProperties: false
    Binding:
      anyOf:
        - type: object
          properties:
            type:
              type: string
              enum:
                - word
                - sentence
                - entity
                - topic
                - coarseTopic
                - relation
                - property
                - nounPhrase
                - entailment
            id:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            text:
              type: string
            start:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            end:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - type
            - id
            - text
          additionalProperties: false
        - type: object
          properties:
            type:
              type: string
              const: span
            text:
              type: string
            start:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            end:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - type
            - text
            - start
            - end
          additionalProperties: false
        - type: object
          properties:
            type:
              type: string
              enum:
                - string
                - term
            value:
              type: string
          required:
            - type
            - value
          additionalProperties: false
        - type: object
          properties:
            type:
              type: string
              const: int
            value:
              anyOf:
                - type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                - type: string
          required:
            - type
            - value
          additionalProperties: false
        - type: object
          properties:
            type:
              type: string
              const: float
            value:
              type: number
          required:
            - type
            - value
          additionalProperties: false
      description: A link to an annotation, a span, or a value.
    Explanation:
      type: object
      properties:
        why:
          type: array
          items:
            type: object
            properties:
              match:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              source:
                type: string
              line:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              goals:
                type: array
                items:
                  type: object
                  properties:
                    goal:
                      type: string
                    words:
                      type: array
                      items:
                        type: string
                    bindings:
                      type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        type: string
                  required:
                    - goal
                    - words
                    - bindings
                  additionalProperties: false
            required:
              - match
              - source
              - line
              - goals
            additionalProperties: false
        whyNot:
          type: array
          items:
            type: object
            properties:
              predicate:
                type: string
              source:
                type: string
              line:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              column:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              goal:
                type: string
              bindings:
                type: object
                propertyNames:
                  type: string
                additionalProperties:
                  type: string
              found:
                type: array
                items:
                  type: string
            required:
              - predicate
              - source
              - line
              - column
              - goal
              - bindings
              - found
            additionalProperties: false
        clauses:
          type: array
          items:
            type: object
            properties:
              predicate:
                type: string
              source:
                type: string
              line:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              entered:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              succeeded:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              milliseconds:
                type: number
            required:
              - predicate
              - source
              - line
              - entered
              - succeeded
              - milliseconds
            additionalProperties: false
      required:
        - why
        - whyNot
        - clauses
      additionalProperties: false
    RuleOutput:
      type: object
      properties:
        matched:
          type: array
          items:
            type: string
        rules:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: object
            properties:
              status:
                type: string
                enum:
                  - ok
                  - error
                  - timeout
                  - memory
                  - truncated
                  - not_run
              matches:
                type: array
                items:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: array
                    items:
                      $ref: "#/components/schemas/Binding"
              explanation:
                $ref: "#/components/schemas/Explanation"
            required:
              - status
              - matches
            additionalProperties: false
        printed:
          type: string
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
      required:
        - matched
        - rules
        - printed
        - diagnostics
      additionalProperties: false
    Word:
      type: object
      properties:
        position:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        startingPos:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        endingPos:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        token:
          type: string
        stem:
          type: string
        lemma:
          type: string
        partOfSpeech:
          type: string
        parentPosition:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        relationToParent:
          type: string
        senses:
          type: array
          items:
            type: object
            properties:
              synset:
                type: string
              score:
                type: number
            required:
              - synset
              - score
            additionalProperties: false
        spellingSuggestions:
          type: array
          items:
            type: object
            properties:
              suggestion:
                type: string
              score:
                type: number
            required:
              - suggestion
              - score
            additionalProperties: false
      required:
        - position
        - startingPos
        - endingPos
        - token
        - stem
        - lemma
        - partOfSpeech
      additionalProperties: false
    Entity:
      type: object
      properties:
        id:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        entityId:
          type: string
        entityEnglishId:
          type: string
        matchedText:
          type: string
        matchingTokens:
          type: array
          items:
            type: integer
            minimum: -9007199254740991
            maximum: 9007199254740991
        startingPos:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        endingPos:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        type:
          type: array
          items:
            type: string
        freebaseTypes:
          type: array
          items:
            type: string
        confidenceScore:
          type: number
        relevanceScore:
          type: number
        wikiLink:
          type: string
        wikidataId:
          type: string
        freebaseId:
          type: string
        unit:
          type: string
        customEntityId:
          type: string
        data:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: array
            items:
              type: string
      required:
        - id
        - entityId
        - entityEnglishId
        - matchedText
        - matchingTokens
        - startingPos
        - endingPos
        - type
        - freebaseTypes
        - confidenceScore
        - relevanceScore
        - wikiLink
      additionalProperties: false
    Topic:
      type: object
      properties:
        id:
          type: integer
          minimum: -9007199254740991
          maximum: 9007199254740991
        label:
          type: string
        score:
          type: number
        wikiLink:
          type: string
      required:
        - id
        - label
        - score
        - wikiLink
      additionalProperties: false
    AnalyzeResult:
      type: object
      properties:
        ok:
          type: boolean
        error:
          type: string
        code:
          type: string
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            sentences:
              type: array
              items:
                type: object
                properties:
                  position:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  words:
                    type: array
                    items:
                      $ref: "#/components/schemas/Word"
                required:
                  - position
                  - words
                additionalProperties: false
            entities:
              type: array
              items:
                $ref: "#/components/schemas/Entity"
            topics:
              type: array
              items:
                $ref: "#/components/schemas/Topic"
            coarseTopics:
              type: array
              items:
                $ref: "#/components/schemas/Topic"
            nounPhrases:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  wordPositions:
                    type: array
                    items:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                required:
                  - id
                  - wordPositions
                additionalProperties: false
            relations:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  wordPositions:
                    type: array
                    items:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                  params:
                    type: array
                    items:
                      type: object
                      properties:
                        relation:
                          type: string
                          enum:
                            - SUBJECT
                            - OBJECT
                            - OTHER
                        wordPositions:
                          type: array
                          items:
                            type: integer
                            minimum: -9007199254740991
                            maximum: 9007199254740991
                      required:
                        - relation
                        - wordPositions
                      additionalProperties: false
                required:
                  - id
                  - wordPositions
                  - params
                additionalProperties: false
            properties:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  wordPositions:
                    type: array
                    items:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                  propertyPositions:
                    type: array
                    items:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                required:
                  - id
                  - wordPositions
                  - propertyPositions
                additionalProperties: false
            entailments:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  wordPositions:
                    type: array
                    items:
                      type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                  entailedWords:
                    type: array
                    items:
                      type: string
                  entailedTree:
                    type: object
                    properties:
                      word:
                        type: string
                    required:
                      - word
                    additionalProperties: false
                  priorScore:
                    type: number
                  contextScore:
                    type: number
                  score:
                    type: number
                required:
                  - id
                  - wordPositions
                  - entailedWords
                  - entailedTree
                  - priorScore
                  - contextScore
                  - score
                additionalProperties: false
            categories:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  classifierId:
                    type: string
                  categoryId:
                    type: string
                  label:
                    type: string
                  score:
                    type: number
                required:
                  - id
                  - classifierId
                  - categoryId
                  - label
                  - score
                additionalProperties: false
            language:
              type: string
            languageIsReliable:
              type: boolean
            customAnnotationOutput:
              $ref: "#/components/schemas/RuleOutput"
          required:
            - language
            - languageIsReliable
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    CheckResult:
      type: object
      properties:
        ok:
          type: boolean
        error:
          type: string
        code:
          type: string
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            diagnostics:
              type: array
              items:
                $ref: "#/components/schemas/Diagnostic"
          required:
            - diagnostics
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    Failure:
      type: object
      properties:
        ok:
          type: boolean
          const: false
        error:
          type: string
        code:
          type: string
      required:
        - ok
        - error
        - code
      additionalProperties: false
    Success:
      type: object
      properties:
        ok:
          type: boolean
          const: true
      required:
        - ok
      additionalProperties: false
    PredicateList:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            predicates:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  arguments:
                    type: array
                    items:
                      type: object
                      properties:
                        name:
                          type: string
                        description:
                          type: string
                      required:
                        - name
                        - description
                      additionalProperties: false
                  variadic:
                    type: boolean
                  group:
                    type: string
                  summary:
                    type: string
                  layers:
                    type: array
                    items:
                      type: string
                  shortForm:
                    type: boolean
                    description: It can also be written without its first argument.
                  inSequence:
                    type: boolean
                  example:
                    type: object
                    properties:
                      text:
                        type: string
                      goal:
                        type: string
                      gives:
                        type: array
                        items:
                          type: string
                    required:
                      - text
                      - goal
                      - gives
                    additionalProperties: false
                required:
                  - name
                  - arguments
                  - variadic
                  - group
                  - summary
                  - layers
                  - shortForm
                  - inSequence
                  - example
                additionalProperties: false
            elements:
              type: array
              items:
                type: object
                properties:
                  signature:
                    type: string
                  summary:
                    type: string
                required:
                  - signature
                  - summary
                additionalProperties: false
          required:
            - predicates
            - elements
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    AnalyzeRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          description: The document.
        rules:
          description: Prolog source, or several named files that make one program.
          anyOf:
            - type: string
            - maxItems: 1000
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                    maxLength: 1000
                  text:
                    type: string
                required:
                  - name
                  - text
                additionalProperties: false
        extractors:
          description: "The rules and built-in extractors to run. Left out: every rule
            without arguments, and every other rule that has a body and that no
            other rule calls."
          anyOf:
            - type: string
            - maxItems: 100000
              type: array
              items:
                type: string
        metadata:
          default: {}
          description: Values for meta/2.
          type: object
          propertyNames:
            type: string
          additionalProperties:
            anyOf:
              - type:
                  - string
                  - number
                  - boolean
                  - "null"
              - type: array
                items:
                  type:
                    - string
                    - number
                    - boolean
                    - "null"
        engine:
          default: swi
          description: The Prolog engine.
          type: string
          enum:
            - swi
            - tau
        explain:
          default: false
          description: Adds why each rule matched, or why not.
          type: boolean
        offsets:
          default: codepoints
          description: What offsets count.
          type: string
          enum:
            - codepoints
            - utf16
        dictionaries:
          description: Ids of dictionaries whose entries become entities.
          anyOf:
            - type: string
            - maxItems: 100000
              type: array
              items:
                type: string
        classifiers:
          description: Ids of classifiers to run.
          anyOf:
            - type: string
            - maxItems: 100000
              type: array
              items:
                type: string
        language:
          description: Reads the text as English, without detection.
          type: string
          const: eng
      required:
        - text
      additionalProperties: false
    CheckRequest:
      type: object
      properties:
        rules:
          description: Prolog source, or several named files that make one program.
          anyOf:
            - type: string
            - maxItems: 1000
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                    maxLength: 1000
                  text:
                    type: string
                required:
                  - name
                  - text
                additionalProperties: false
        engine:
          default: swi
          description: The Prolog engine.
          type: string
          enum:
            - swi
            - tau
      required:
        - rules
      additionalProperties: false
