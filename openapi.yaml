openapi: 3.1.0
info:
  title: Hornbook
  version: 0.1.0
  description: Reads English text and answers Prolog rules about it.
  license:
    name: MIT
    identifier: MIT
security:
  - key: []
  - bearer: []
  - {}
paths:
  /analyze:
    post:
      tags:
        - Analysis
      summary: Annotate a text and run rules on it
      parameters:
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AnalyzeRequest"
            example:
              text: Initech bought Globex.
              rules: deal(Verb) :- lemma(Verb, buy).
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
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The rules did not compile, or one did not finish. The response has
            all that did.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/AnalyzeResult"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /check:
    post:
      tags:
        - Analysis
      summary: Find the errors and warnings in rules, without running them
      parameters:
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CheckRequest"
            example:
              rules: deal(Verb) :- lemma(Verb, buy).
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
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The rules did not compile, or one did not finish. The response has
            all that did.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/CheckResult"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /rule-sets:
    get:
      tags:
        - Rule sets
      summary: List the rule sets
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RuleSetList"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /rule-sets/{name}:
    get:
      tags:
        - Rule sets
      summary: A rule set, by name or name@version
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Its source.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RuleSet"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    put:
      tags:
        - Rule sets
      summary: Check rules, and store them as a new version
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RuleSetRequest"
            example:
              rules: deal(Verb) :- lemma(Verb, buy).
          text/plain:
            schema:
              type: string
      responses:
        "200":
          description: Stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredRuleSet"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: They have errors, and nothing has changed.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/CheckResult"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - Rule sets
      summary: Delete a stored rule set
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: All its versions are gone.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "409":
          description: It comes with the server, or is one version of several, and cannot
            be deleted.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /rule-sets/{name}/versions:
    get:
      tags:
        - Rule sets
      summary: A rule set's versions
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RuleSetVersions"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /predicates:
    get:
      tags:
        - Analysis
      summary: List the predicates
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Each with its arguments and an example.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PredicateList"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /learn:
    post:
      tags:
        - Analysis
      summary: Learn a rule from cases
      parameters:
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LearnRequest"
            example:
              rule: deal
              cases:
                - text: Microsoft bought Skype.
                  expect:
                    deal:
                      - Buyer: Microsoft
                        Target: Skype
                - text: Pixar was acquired by Disney.
                  expect:
                    deal:
                      - Buyer: Disney
                        Target: Pixar
      responses:
        "200":
          description: 'Done. With "Accept: application/x-ndjson", lines of {progress}
            come before this.'
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LearnResult"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The rules that were sent have errors.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/LearnResult"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /corpora:
    get:
      tags:
        - Corpora
      summary: List the corpora
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CorpusList"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /corpora/{name}:
    get:
      tags:
        - Corpora
      summary: How many documents a corpus has
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Corpus"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - Corpora
      summary: Delete a corpus
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /corpora/{name}/documents:
    post:
      tags:
        - Corpora
      summary: Annotate documents and add them, making the corpus if there is none
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AddDocumentsRequest"
            example:
              documents:
                - id: first
                  text: Initech bought Globex.
      responses:
        "200":
          description: All are stored.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddedDocuments"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: Some could not be added. The others are stored.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/PartlyAddedDocuments"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /corpora/{name}/documents/{id}:
    put:
      tags:
        - Corpora
      summary: Add or replace one document
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DocumentRequest"
            example:
              text: Initech bought Globex.
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/DocumentRequest"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddedDocuments"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The work was stopped at its limit of time or memory.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    get:
      tags:
        - Corpora
      summary: A document's text
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CorpusDocument"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - Corpora
      summary: Remove one document
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /corpora/{name}/query:
    post:
      tags:
        - Corpora
      summary: Run rules on every document of a corpus
      parameters:
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: deals
        - name: limit
          in: query
          schema:
            type: integer
            minimum: 0
        - name: offset
          in: query
          schema:
            type: integer
            minimum: 0
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/QueryRequest"
            example:
              rules: deal(Verb) :- lemma(Verb, buy).
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/QueryRequest"
      responses:
        "200":
          description: 'The totals and a page. With "Accept: application/x-ndjson", a line
            for each document, and then this.'
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QueryResult"
            application/x-ndjson: {}
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The rules did not compile, or did not finish in some document.
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/QueryResult"
                  - $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /:
    get:
      tags:
        - TextRazor's routes
      summary: The workbench
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Its page.
          content:
            text/html: {}
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    post:
      tags:
        - TextRazor's routes
      summary: Analyze a text, in TextRazor's protocol
      parameters:
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              $ref: "#/components/schemas/TextRazorRequest"
            example:
              text: Arsenal beat Chelsea.
              extractors: words,entities,topics,relations
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TextRazorResult"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The work was stopped at its limit of time or memory.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "429":
          description: The key's plan allows no more, today or at once.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /account/:
    get:
      tags:
        - TextRazor's routes
      summary: The key's plan and use
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Account"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /entities/:
    get:
      tags:
        - TextRazor's routes
      summary: List the dictionaries
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DictionaryList"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /entities/{id}:
    get:
      tags:
        - TextRazor's routes
      summary: A dictionary's settings
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dictionary"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    put:
      tags:
        - TextRazor's routes
      summary: Create a dictionary, or change its settings
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DictionarySettings"
            example:
              matchType: stem
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The work was stopped at its limit of time or memory.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    post:
      tags:
        - TextRazor's routes
      summary: Add up to 20,000 entries
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewEntries"
            example:
              - id: "1"
                text: table tennis
                data:
                  players:
                    - "2"
                    - "4"
          text/csv:
            schema:
              type: string
          text/plain:
            schema:
              type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The work was stopped at its limit of time or memory.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - TextRazor's routes
      summary: Delete a dictionary
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /entities/{id}/_all:
    get:
      tags:
        - TextRazor's routes
      summary: A page of a dictionary's entries
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: limit
          in: query
          schema:
            type: integer
            minimum: 0
        - name: offset
          in: query
          schema:
            type: integer
            minimum: 0
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntryPage"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /entities/{id}/{entry}:
    get:
      tags:
        - TextRazor's routes
      summary: One entry
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: entry
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: "1"
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - TextRazor's routes
      summary: Delete an entry
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: entry
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: "1"
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /categories/{id}:
    put:
      tags:
        - TextRazor's routes
      summary: Create or replace a classifier
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewCategories"
            example:
              - categoryId: "1"
                label: Golf
                query: concept('sport>golf')
          application/csv:
            schema:
              type: string
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "408":
          description: The body stopped arriving.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "413":
          description: The request is past a limit.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "415":
          description: The body's type or compression is not supported.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "422":
          description: The work was stopped at its limit of time or memory.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - TextRazor's routes
      summary: Delete a classifier
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "409":
          description: It comes with the server, or is one version of several, and cannot
            be deleted.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /categories/{id}/_all:
    get:
      tags:
        - TextRazor's routes
      summary: A page of a classifier's categories
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: limit
          in: query
          schema:
            type: integer
            minimum: 0
        - name: offset
          in: query
          schema:
            type: integer
            minimum: 0
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CategoryPage"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /categories/{id}/{category}:
    get:
      tags:
        - TextRazor's routes
      summary: One category
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: category
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: "1"
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Category"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
    delete:
      tags:
        - TextRazor's routes
      summary: Delete a category
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: sports
        - name: category
          in: path
          required: true
          schema:
            type: string
            minLength: 1
          example: "1"
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Done"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "400":
          description: The request is wrong; the error says how.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "401":
          description: The key is missing, unknown or revoked. On `POST /`, also a spent
            daily quota.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "404":
          description: There is no such thing, or it belongs to another key.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "409":
          description: It comes with the server, or is one version of several, and cannot
            be deleted.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /healthz:
    get:
      tags:
        - The server
      summary: Whether the process lives
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /readyz:
    get:
      tags:
        - The server
      summary: Whether the server can analyze
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: It can.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Success"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "503":
          description: The queue is full, the store is unavailable, or the server is
            starting or stopping.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            Retry-After:
              schema:
                type: integer
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /metrics:
    get:
      tags:
        - The server
      summary: Figures on the queue, steps, limits and workers
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: Prometheus's text format.
          content:
            text/plain: {}
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
  /openapi.yaml:
    get:
      tags:
        - The server
      summary: This description
      security: []
      parameters:
        - $ref: "#/components/parameters/RequestId"
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/yaml: {}
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
        "403":
          description: The server has no keys, and the request's Host or Origin is not its
            own.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
          headers:
            X-Request-Id:
              $ref: "#/components/headers/RequestId"
components:
  parameters:
    RequestId:
      name: X-Request-Id
      in: header
      description: The id to log. One is made if it is missing or does not match
        `^[\w.:=/+-]{1,128}$`.
      schema:
        type: string
  headers:
    RequestId:
      description: The id under which the request was logged.
      schema:
        type: string
  securitySchemes:
    key:
      type: apiKey
      in: header
      name: X-TextRazor-Key
    bearer:
      type: http
      scheme: bearer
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
        fixes:
          description: The changes that the hint offers. Each puts its text in the place
            of that stretch.
          type: array
          items:
            type: object
            properties:
              line:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              column:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              endLine:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              endColumn:
                type: integer
                minimum: -9007199254740991
                maximum: 9007199254740991
              text:
                type: string
            required:
              - line
              - column
              - endLine
              - endColumn
              - text
            additionalProperties: false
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
            page:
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
            page:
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
        sourceId:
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
        wikidataId:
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
            ruleSets:
              description: The rule sets that were named or imported. Only stored sets have
                versions.
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  version:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - name
                additionalProperties: false
            format:
              description: How the document was read, unless as plain text.
              type: string
              enum:
                - text
                - markdown
                - html
                - pdf
                - docx
                - eml
            cleanedText:
              description: What offsets refer to, unless it is the text as sent.
              type: string
            redactedText:
              description: There if all the rules named in `redact` finished.
              type: string
            metadata:
              description: What the file says of itself.
              type: object
              propertyNames:
                type: string
              additionalProperties:
                anyOf:
                  - type: string
                  - type: array
                    items:
                      type: string
            warnings:
              description: What was left unread.
              type: array
              items:
                type: string
            page:
              type: object
              properties:
                title:
                  type: string
                description:
                  type: string
                author:
                  type: string
                published:
                  type: string
                siteName:
                  type: string
              additionalProperties: false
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
            ruleSets:
              description: The rule sets that were named or imported. Only stored sets have
                versions.
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  version:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - name
                additionalProperties: false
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
                      request:
                        description: Further fields that the example needs.
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties: {}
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
    RuleSetList:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            ruleSets:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  origin:
                    type: string
                    enum:
                      - stored
                      - folder
                      - bundled
                  version:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - name
                  - origin
                additionalProperties: false
          required:
            - ruleSets
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    RuleSet:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            name:
              type: string
            origin:
              type: string
              enum:
                - stored
                - folder
                - bundled
            version:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            rules:
              type: string
            checkWith:
              type: array
              items:
                type: string
            extractors:
              type: array
              items:
                type: string
            dictionaries:
              type: array
              items:
                type: string
            classifiers:
              type: array
              items:
                type: string
            sampleTexts:
              type: array
              items:
                type: string
              description: The texts of the cases beside its file.
          required:
            - name
            - origin
            - rules
            - checkWith
            - extractors
            - dictionaries
            - classifiers
            - sampleTexts
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    StoredRuleSet:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            name:
              type: string
            version:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            diagnostics:
              type: array
              items:
                $ref: "#/components/schemas/Diagnostic"
          required:
            - name
            - version
            - diagnostics
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    RuleSetVersions:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            name:
              type: string
            versions:
              type: array
              items:
                type: object
                properties:
                  version:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  created:
                    type: string
                required:
                  - version
                  - created
                additionalProperties: false
          required:
            - name
            - versions
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    AddDocumentsRequest:
      type: object
      properties:
        documents:
          type: array
          items:
            type: object
            properties:
              text:
                description: The document. In a form it may be a file.
                type: string
                minLength: 1
              url:
                description: Where to fetch it instead.
                type: string
                minLength: 1
                maxLength: 8192
              filename:
                description: The document's name, which may tell its format.
                type: string
                maxLength: 4096
              encoding:
                description: Says that `text` is a file's bytes in base64.
                type: string
                const: base64
              cleanup:
                description: "How to read HTML. Left out: cleanHTML for a fetched or uploaded
                  web page, and otherwise raw."
                type: string
                enum:
                  - raw
                  - stripTags
                  - cleanHTML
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
              language:
                description: Reads the text as English, without detection.
                type: string
                const: eng
              referenceDate:
                description: The day from which "yesterday" is counted, or document for the date
                  of a mail or a page.
                anyOf:
                  - type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                  - type: string
                    const: document
              id:
                type: string
                description: Names it within the corpus.
            required:
              - id
            additionalProperties: false
          description: One whose id is there already takes its place.
      required:
        - documents
      additionalProperties: false
    DocumentRequest:
      type: object
      properties:
        text:
          description: The document. In a form it may be a file.
          type: string
          minLength: 1
        url:
          description: Where to fetch it instead.
          type: string
          minLength: 1
          maxLength: 8192
        filename:
          description: The document's name, which may tell its format.
          type: string
          maxLength: 4096
        encoding:
          description: Says that `text` is a file's bytes in base64.
          type: string
          const: base64
        cleanup:
          description: "How to read HTML. Left out: cleanHTML for a fetched or uploaded
            web page, and otherwise raw."
          type: string
          enum:
            - raw
            - stripTags
            - cleanHTML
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
        language:
          description: Reads the text as English, without detection.
          type: string
          const: eng
        referenceDate:
          description: The day from which "yesterday" is counted, or document for the date
            of a mail or a page.
          anyOf:
            - type: string
              format: date
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
            - type: string
              const: document
      additionalProperties: false
    QueryRequest:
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        ruleSets:
          description: Rule sets, each as name or name@version. With `rules` they make one
            program.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        extractors:
          description: "The rules and built-in extractors to run. Left out: every rule
            without arguments, and every other rule that has a body and that no
            other rule calls."
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        redact:
          description: Rules whose matches are replaced by the rule's name in
            `redactedText`. They count as named in `extractors`.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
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
            - type: array
              items:
                type: string
        classifiers:
          description: Ids of classifiers to run.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        metadata:
          default: {}
          description: Values for meta/2, under each document's own.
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
        referenceDate:
          description: For documents that were added without one.
          type: string
          format: date
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
        countBy:
          description: An argument's name. Counts the matches by its value.
          type: string
        against:
          description: Earlier rules. Only matches gained and lost are then listed.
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        across:
          description: Rules that run once, over a found(Document, Goal) for each match.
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        withText:
          default: false
          description: Adds each document's `text`, to which offsets refer.
          type: boolean
        everyDocument:
          default: false
          description: Lists the documents without a match too.
          type: boolean
        offset:
          default: 0
          description: How many of the listed documents to pass over.
          type: integer
          minimum: 0
          maximum: 9007199254740991
        limit:
          description: "How many to give. Left out: 100, or in a stream all."
          type: integer
          minimum: 0
          maximum: 10000
        part:
          description: Searches one of so many parts of the corpus, for splitting a query
            among servers.
          type: object
          properties:
            index:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            of:
              type: integer
              minimum: 1
              maximum: 9007199254740991
          required:
            - index
            - of
          additionalProperties: false
      additionalProperties: false
    AddedDocuments:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            added:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            replaced:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            unchanged:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            failed:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            failures:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  code:
                    type: string
                  error:
                    type: string
                required:
                  - id
                  - code
                  - error
                additionalProperties: false
          required:
            - added
            - replaced
            - unchanged
            - failed
            - failures
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    PartlyAddedDocuments:
      type: object
      properties:
        ok:
          type: boolean
          const: false
        error:
          type: string
        code:
          type: string
        response:
          type: object
          properties:
            added:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            replaced:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            unchanged:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            failed:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            failures:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  code:
                    type: string
                  error:
                    type: string
                required:
                  - id
                  - code
                  - error
                additionalProperties: false
          required:
            - added
            - replaced
            - unchanged
            - failed
            - failures
          additionalProperties: false
      required:
        - ok
        - error
        - code
        - response
      additionalProperties: false
    QueryResult:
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
            totals:
              type: object
              properties:
                documents:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                searched:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                  description: Those that the index could not rule out.
                matched:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                failed:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                matches:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                gained:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                lost:
                  type: object
                  propertyNames:
                    type: string
                  additionalProperties:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
              required:
                - documents
                - searched
                - matched
                - failed
                - matches
              additionalProperties: false
            documents:
              type: array
              items:
                anyOf:
                  - type: object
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
                          ruleSets:
                            description: The rule sets that were named or imported. Only stored sets have
                              versions.
                            type: array
                            items:
                              type: object
                              properties:
                                name:
                                  type: string
                                version:
                                  type: integer
                                  minimum: -9007199254740991
                                  maximum: 9007199254740991
                              required:
                                - name
                              additionalProperties: false
                          format:
                            description: How the document was read, unless as plain text.
                            type: string
                            enum:
                              - text
                              - markdown
                              - html
                              - pdf
                              - docx
                              - eml
                          cleanedText:
                            description: What offsets refer to, unless it is the text as sent.
                            type: string
                          redactedText:
                            description: There if all the rules named in `redact` finished.
                            type: string
                          metadata:
                            description: What the file says of itself.
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties:
                              anyOf:
                                - type: string
                                - type: array
                                  items:
                                    type: string
                          warnings:
                            description: What was left unread.
                            type: array
                            items:
                              type: string
                          page:
                            type: object
                            properties:
                              title:
                                type: string
                              description:
                                type: string
                              author:
                                type: string
                              published:
                                type: string
                              siteName:
                                type: string
                            additionalProperties: false
                          customAnnotationOutput:
                            $ref: "#/components/schemas/RuleOutput"
                        required:
                          - language
                          - languageIsReliable
                        additionalProperties: false
                      id:
                        type: string
                      text:
                        type: string
                      gained:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: array
                          items:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties:
                              type: array
                              items:
                                $ref: "#/components/schemas/Binding"
                      lost:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          type: array
                          items:
                            type: object
                            propertyNames:
                              type: string
                            additionalProperties:
                              type: array
                              items:
                                $ref: "#/components/schemas/Binding"
                    required:
                      - ok
                      - time
                      - response
                      - id
                    additionalProperties: false
                  - type: object
                    properties:
                      ok:
                        type: boolean
                        const: false
                      error:
                        type: string
                      code:
                        type: string
                      id:
                        type: string
                    required:
                      - ok
                      - error
                      - code
                      - id
                    additionalProperties: false
            next:
              description: The offset of the next page.
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            counts:
              type: array
              items:
                type: object
                properties:
                  rule:
                    type: string
                  value:
                    type: string
                  matches:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  documents:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - rule
                  - value
                  - matches
                  - documents
                additionalProperties: false
            across:
              $ref: "#/components/schemas/RuleOutput"
            diagnostics:
              type: array
              items:
                $ref: "#/components/schemas/Diagnostic"
            ruleSets:
              description: The rule sets that were named or imported. Only stored sets have
                versions.
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  version:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - name
                additionalProperties: false
          required:
            - totals
            - documents
            - diagnostics
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    CorpusDocument:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            id:
              type: string
            text:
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
            referenceDate:
              type: string
            layers:
              type: array
              items:
                type: string
          required:
            - id
            - text
            - layers
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    CorpusList:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            corpora:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  documents:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                required:
                  - name
                  - documents
                additionalProperties: false
          required:
            - corpora
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    Corpus:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        response:
          type: object
          properties:
            name:
              type: string
            documents:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - name
            - documents
          additionalProperties: false
      required:
        - ok
        - response
      additionalProperties: false
    LearnRequest:
      type: object
      properties:
        rule:
          type: string
          minLength: 1
          maxLength: 200
          description: The name of the rule to learn.
        cases:
          maxItems: 20000
          type: array
          items:
            type: object
            properties:
              name:
                type:
                  - string
                  - number
                  - boolean
              text:
                type: string
                description: The document.
              filename:
                description: A name that tells the format of `text`, as notes.md.
                type: string
              metadata:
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
                    - type: array
                      items:
                        type:
                          - string
                          - number
                          - boolean
              expect:
                type: object
                propertyNames:
                  type: string
                additionalProperties:
                  anyOf:
                    - type: boolean
                    - type: string
                      enum:
                        - yes
                        - no
                    - type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        anyOf:
                          - anyOf:
                              - type:
                                  - string
                                  - number
                                  - boolean
                              - type: object
                                properties:
                                  text:
                                    type:
                                      - string
                                      - number
                                      - boolean
                                  occurrence:
                                    description: Which one in the text, from 1.
                                    type: integer
                                    minimum: 1
                                    maximum: 9007199254740991
                                  start:
                                    description: The offset at which it starts.
                                    type: integer
                                    minimum: 0
                                    maximum: 9007199254740991
                                required:
                                  - text
                                additionalProperties: false
                          - type: array
                            items:
                              anyOf:
                                - type:
                                    - string
                                    - number
                                    - boolean
                                - type: object
                                  properties:
                                    text:
                                      type:
                                        - string
                                        - number
                                        - boolean
                                    occurrence:
                                      description: Which one in the text, from 1.
                                      type: integer
                                      minimum: 1
                                      maximum: 9007199254740991
                                    start:
                                      description: The offset at which it starts.
                                      type: integer
                                      minimum: 0
                                      maximum: 9007199254740991
                                  required:
                                    - text
                                  additionalProperties: false
                    - type: array
                      items:
                        type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          anyOf:
                            - anyOf:
                                - type:
                                    - string
                                    - number
                                    - boolean
                                - type: object
                                  properties:
                                    text:
                                      type:
                                        - string
                                        - number
                                        - boolean
                                    occurrence:
                                      description: Which one in the text, from 1.
                                      type: integer
                                      minimum: 1
                                      maximum: 9007199254740991
                                    start:
                                      description: The offset at which it starts.
                                      type: integer
                                      minimum: 0
                                      maximum: 9007199254740991
                                  required:
                                    - text
                                  additionalProperties: false
                            - type: array
                              items:
                                anyOf:
                                  - type:
                                      - string
                                      - number
                                      - boolean
                                  - type: object
                                    properties:
                                      text:
                                        type:
                                          - string
                                          - number
                                          - boolean
                                      occurrence:
                                        description: Which one in the text, from 1.
                                        type: integer
                                        minimum: 1
                                        maximum: 9007199254740991
                                      start:
                                        description: The offset at which it starts.
                                        type: integer
                                        minimum: 0
                                        maximum: 9007199254740991
                                    required:
                                      - text
                                    additionalProperties: false
                description: "By rule: true for any match, false or [] for none, or each match
                  by its arguments."
              encoding:
                description: Says that `text` is a file's bytes in base64.
                type: string
                const: base64
            required:
              - text
              - expect
            additionalProperties: false
          description: What a case expects of the rule is right, and any other match in
            its text is wrong.
        rules:
          description: Your program. If it has the rule, only what that lacks is learned.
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        ruleSets:
          description: Rule sets, each as name or name@version. With `rules` they make one
            program.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        among:
          description: A goal, such as pair(A, B), whose answers are the only possible
            matches.
          type: string
          minLength: 1
          maxLength: 10000
        dictionaries:
          description: Ids of dictionaries whose entries become entities.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        classifiers:
          description: Ids of classifiers to run.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        offsets:
          default: codepoints
          description: What offsets count.
          type: string
          enum:
            - codepoints
            - utf16
        seed:
          default: 0
          description: Decides which cases are held out together.
          type: integer
          minimum: 0
          maximum: 9007199254740991
        folds:
          default: 5
          description: For cross-validation. Under 2, there is none.
          type: integer
          minimum: 0
          maximum: 20
        timeLimit:
          default: 60
          description: Seconds after which the best so far is scored and returned.
          type: number
          exclusiveMinimum: 0
          maximum: 86400
        documents:
          description: Unmarked texts, in which to find the sentences that would teach it
            most.
          maxItems: 20000
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                maxLength: 1000
              text:
                type: string
            required:
              - id
              - text
            additionalProperties: false
        corpus:
          description: A stored corpus in which to find those.
          type: string
        more:
          default: 10
          description: How many such sentences to give.
          type: integer
          minimum: 1
          maximum: 100
      required:
        - rule
        - cases
      additionalProperties: false
    LearnResult:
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
            arguments:
              type: array
              items:
                type: string
            rules:
              type: string
              description: All the suggestions, as a .pl file.
            suggestions:
              type: array
              items:
                type: object
                properties:
                  kind:
                    type: string
                    enum:
                      - clause
                      - guard
                  text:
                    type: string
                    description: The clause, with its comment and its lists.
                  replaces:
                    description: For a guard, the clause whose place it takes.
                    type: object
                    properties:
                      source:
                        type: string
                      line:
                        type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      start:
                        type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                      end:
                        type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                    required:
                      - source
                      - line
                      - start
                      - end
                    additionalProperties: false
                  right:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  wrong:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  gains:
                    type: array
                    items:
                      type: object
                      properties:
                        case:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                          description: From 0.
                        isRight:
                          type: boolean
                        match:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: array
                            items:
                              $ref: "#/components/schemas/Binding"
                      required:
                        - case
                        - isRight
                        - match
                      additionalProperties: false
                  loses:
                    type: array
                    items:
                      type: object
                      properties:
                        case:
                          type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                          description: From 0.
                        isRight:
                          type: boolean
                        match:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: array
                            items:
                              $ref: "#/components/schemas/Binding"
                      required:
                        - case
                        - isRight
                        - match
                      additionalProperties: false
                required:
                  - kind
                  - text
                  - right
                  - wrong
                  - gains
                  - loses
                additionalProperties: false
            fit:
              type: object
              properties:
                right:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                wrong:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                missed:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
              required:
                - right
                - wrong
                - missed
              additionalProperties: false
              description: On the cases that it learned from.
            validation:
              description: On cases that were held out.
              type: object
              properties:
                folds:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                right:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                wrong:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                missed:
                  type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                precision:
                  type: number
                  description: From 0 to 1.
                recall:
                  type: number
                  description: From 0 to 1.
                f1:
                  type: number
                  description: From 0 to 1.
              required:
                - folds
                - right
                - wrong
                - missed
                - precision
                - recall
                - f1
              additionalProperties: false
            stopped:
              type: boolean
              description: The time limit cut it short.
            notes:
              type: array
              items:
                type: string
            more:
              type: array
              items:
                type: object
                properties:
                  document:
                    type: string
                  start:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  end:
                    type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                  text:
                    type: string
                  why:
                    type: string
                    enum:
                      - doubtful
                      - nearly
                      - alike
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
                    description: Offsets count from the start of the sentence.
                required:
                  - document
                  - start
                  - end
                  - text
                  - why
                  - matches
                additionalProperties: false
            diagnostics:
              type: array
              items:
                $ref: "#/components/schemas/Diagnostic"
          required:
            - arguments
            - rules
            - suggestions
            - fit
            - stopped
            - notes
            - diagnostics
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    TextRazorResult:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        message:
          description: Warnings about the request.
          type: string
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
            rawText:
              type: string
            cleanedText:
              type: string
            customAnnotations:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  contents:
                    type: array
                    items:
                      type: object
                      properties:
                        links:
                          type: array
                          items:
                            type: object
                            properties:
                              annotationName:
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
                              linkedId:
                                type: integer
                                minimum: -9007199254740991
                                maximum: 9007199254740991
                            required:
                              - annotationName
                              - linkedId
                            additionalProperties: false
                        intValue:
                          type: array
                          items:
                            type: integer
                            minimum: -9007199254740991
                            maximum: 9007199254740991
                        floatValue:
                          type: array
                          items:
                            type: number
                        stringValue:
                          type: array
                          items:
                            type: string
                        key:
                          type: string
                      required:
                        - key
                      additionalProperties: false
                required:
                  - name
                  - contents
                additionalProperties: false
            matchingRules:
              description: The name of each rule that matched.
              type: array
              items:
                type: string
            customAnnotationOutput:
              description: Errors, warnings and printed output.
              type: string
          required:
            - language
            - languageIsReliable
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    Done:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
      required:
        - ok
        - time
      additionalProperties: false
    DictionaryList:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        dictionaries:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              matchType:
                type: string
                enum:
                  - TOKEN
                  - STEM
              caseInsensitive:
                type: boolean
              language:
                type: string
            required:
              - id
              - matchType
              - caseInsensitive
              - language
            additionalProperties: false
      required:
        - ok
        - time
        - dictionaries
      additionalProperties: false
    Dictionary:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            id:
              type: string
            matchType:
              type: string
              enum:
                - TOKEN
                - STEM
            caseInsensitive:
              type: boolean
            language:
              type: string
          required:
            - id
            - matchType
            - caseInsensitive
            - language
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    Entry:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            id:
              type: string
            text:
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
            - text
            - data
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    EntryPage:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            offset:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            limit:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            total:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            entries:
              type: array
              items:
                type: object
                properties:
                  id:
                    type: string
                  text:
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
                  - text
                  - data
                additionalProperties: false
          required:
            - offset
            - limit
            - total
            - entries
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    Category:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            categoryId:
              type: string
            label:
              type: string
            query:
              type: string
          required:
            - categoryId
            - label
            - query
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    CategoryPage:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            id:
              type: string
            offset:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            limit:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            total:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            lastUpdated:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
              description: In seconds since 1970; 0 if it is built in.
            categories:
              type: array
              items:
                type: object
                properties:
                  categoryId:
                    type: string
                  label:
                    type: string
                  query:
                    type: string
                required:
                  - categoryId
                  - label
                  - query
                additionalProperties: false
          required:
            - id
            - offset
            - limit
            - total
            - lastUpdated
            - categories
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    Account:
      type: object
      properties:
        ok:
          type: boolean
          const: true
        time:
          type: number
          description: In seconds.
        response:
          type: object
          properties:
            plan:
              type: string
            concurrentRequestLimit:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            concurrentRequestsUsed:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            planDailyRequestsIncluded:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
            requestsUsedToday:
              type: integer
              minimum: -9007199254740991
              maximum: 9007199254740991
          required:
            - plan
            - concurrentRequestLimit
            - concurrentRequestsUsed
            - planDailyRequestsIncluded
            - requestsUsedToday
          additionalProperties: false
      required:
        - ok
        - time
        - response
      additionalProperties: false
    TextRazorRequest:
      type: object
      properties:
        apiKey:
          anyOf:
            - type: string
            - type: string
              const: ""
        text:
          anyOf:
            - type: string
            - type: string
              const: ""
        url:
          anyOf:
            - type: string
            - type: string
              const: ""
        extractors:
          anyOf:
            - anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        rules:
          anyOf:
            - type: string
            - type: string
              const: ""
        ruleSets:
          description: "An addition: rule sets, each as name or name@version."
          anyOf:
            - description: "An addition: rule sets, each as name or name@version."
              anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        languageOverride:
          anyOf:
            - type: string
            - type: string
              const: ""
        classifiers:
          anyOf:
            - anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        classifier.maxCategories:
          anyOf:
            - anyOf:
                - type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                - type: string
                  pattern: ^\d+$
            - type: string
              const: ""
        cleanup.mode:
          anyOf:
            - type: string
              enum:
                - raw
                - stripTags
                - cleanHTML
            - type: string
              const: ""
        cleanup.returnCleaned:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        cleanup.returnRaw:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        cleanup.useMetadata:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        cleanup.cleanHTML.precision:
          anyOf:
            - anyOf:
                - type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
                - type: string
                  pattern: ^\d+$
            - type: string
              const: ""
        cleanup.cleanHTML.useTitle:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        cleanupHTML:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        download.userAgent:
          anyOf:
            - type: string
              pattern: ^[ -~]{0,1000}$
            - type: string
              const: ""
        download.runJavascript:
          description: Not supported.
          anyOf:
            - description: Not supported.
              type:
                - boolean
                - string
            - type: string
              const: ""
        entities.allowOverlap:
          anyOf:
            - type:
                - boolean
                - string
            - type: string
              const: ""
        entities.dictionaries:
          anyOf:
            - anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        entities.filterDbpediaTypes:
          anyOf:
            - anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        entities.filterFreebaseTypes:
          anyOf:
            - anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
        entities.enrichmentQueries:
          description: Not supported.
          anyOf:
            - description: Not supported.
              anyOf:
                - type: string
                - type: array
                  items:
                    type: string
            - type: string
              const: ""
    DictionarySettings:
      type: object
      properties:
        id:
          description: "Ignored: the path has it."
        matchType:
          description: token (the default) or stem.
          type:
            - string
            - "null"
        caseInsensitive:
          type:
            - boolean
            - "null"
        language:
          description: any (the default), or a code such as eng.
          type:
            - string
            - "null"
      additionalProperties: false
    NewEntries:
      anyOf:
        - type: array
          items:
            anyOf:
              - type: object
                properties:
                  id:
                    anyOf:
                      - anyOf:
                          - type: string
                          - type: integer
                            minimum: -9007199254740991
                            maximum: 9007199254740991
                      - type: "null"
                  text:
                    anyOf:
                      - type: string
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                  data:
                    anyOf:
                      - type: object
                        propertyNames:
                          type: string
                        additionalProperties:
                          anyOf:
                            - type: array
                              items:
                                type:
                                  - string
                                  - number
                                  - boolean
                                  - "null"
                            - type:
                                - string
                                - number
                                - boolean
                                - "null"
                      - type: "null"
                required:
                  - text
              - type: string
        - anyOf:
            - type: object
              properties:
                id:
                  anyOf:
                    - anyOf:
                        - type: string
                        - type: integer
                          minimum: -9007199254740991
                          maximum: 9007199254740991
                    - type: "null"
                text:
                  anyOf:
                    - type: string
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                data:
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                      additionalProperties:
                        anyOf:
                          - type: array
                            items:
                              type:
                                - string
                                - number
                                - boolean
                                - "null"
                          - type:
                              - string
                              - number
                              - boolean
                              - "null"
                    - type: "null"
              required:
                - text
            - type: string
    NewCategories:
      anyOf:
        - type: array
          items:
            type: object
            properties:
              categoryId:
                anyOf:
                  - type: string
                  - type: integer
                    minimum: -9007199254740991
                    maximum: 9007199254740991
              label:
                anyOf:
                  - anyOf:
                      - type: string
                      - type: integer
                        minimum: -9007199254740991
                        maximum: 9007199254740991
                  - type: "null"
              query:
                type: string
            required:
              - categoryId
              - query
        - type: object
          properties:
            categoryId:
              anyOf:
                - type: string
                - type: integer
                  minimum: -9007199254740991
                  maximum: 9007199254740991
            label:
              anyOf:
                - anyOf:
                    - type: string
                    - type: integer
                      minimum: -9007199254740991
                      maximum: 9007199254740991
                - type: "null"
            query:
              type: string
          required:
            - categoryId
            - query
    AnalyzeRequest:
      type: object
      properties:
        text:
          description: The document. In a form it may be a file.
          type: string
          minLength: 1
        filename:
          description: The document's name, which may tell its format.
          type: string
          maxLength: 4096
        encoding:
          description: Says that `text` is a file's bytes in base64.
          type: string
          const: base64
        url:
          description: Where to fetch it instead.
          type: string
          minLength: 1
          maxLength: 8192
        cleanup:
          description: "How to read HTML. Left out: cleanHTML for a fetched or uploaded
            web page, and otherwise raw."
          type: string
          enum:
            - raw
            - stripTags
            - cleanHTML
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        ruleSets:
          description: Rule sets, each as name or name@version. With `rules` they make one
            program.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        extractors:
          description: "The rules and built-in extractors to run. Left out: every rule
            without arguments, and every other rule that has a body and that no
            other rule calls."
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        redact:
          description: Rules whose matches are replaced by the rule's name in
            `redactedText`. They count as named in `extractors`.
          anyOf:
            - type: string
            - type: array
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
        explainAt:
          description: Explains why each rule has no match at these offsets, whatever it
            has elsewhere.
          type: object
          properties:
            start:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            end:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          required:
            - start
            - end
          additionalProperties: false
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
            - type: array
              items:
                type: string
        classifiers:
          description: Ids of classifiers to run.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        referenceDate:
          description: The day from which "yesterday" is counted, or document for the date
            of a mail or a page.
          anyOf:
            - type: string
              format: date
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
            - type: string
              const: document
        language:
          description: Reads the text as English, without detection.
          type: string
          const: eng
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
                  imported:
                    description: It is only there for another to import by its name.
                    type: boolean
                  ruleSet:
                    description: It stands in for the rule set of this name.
                    type: string
                    maxLength: 1000
                required:
                  - name
                  - text
                additionalProperties: false
        ruleSets:
          description: Rule sets, each as name or name@version. With `rules` they make one
            program.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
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
    RuleSetRequest:
      type: object
      properties:
        rules:
          type: string
          pattern: \S
          description: Prolog source.
        checkWith:
          description: Rule sets that define predicates which this one calls.
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        extractors:
          description: "Kept with the version: the rules that its author runs."
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        dictionaries:
          description: "Kept with the version: the dictionaries that its rules expect."
          anyOf:
            - type: string
            - type: array
              items:
                type: string
        classifiers:
          description: "Kept with the version: the classifiers that its rules expect."
          anyOf:
            - type: string
            - type: array
              items:
                type: string
      required:
        - rules
      additionalProperties: false
