openapi: 3.1.0
info:
  title: SBOP
  version: "1"
  description: |
    Scenarios, runs and results of `./sbop serve`.

    Calls under `/api`, and `/metrics`, carry `Authorization: Bearer TOKEN`. A token is never accepted in a query or a
    cookie, so a page reads streams and downloads with `fetch`. A read-only token may only GET.

    On a terminal, `serve` prints an address that ends in `#code=CODE`. The page takes the code from the fragment and
    exchanges it for the token at `POST /login`. Without a code, it asks for the token, which `./sbop token` prints.

    Every error is an RFC 9457 problem document. Keys without a value are left out. Later releases may add keys and
    kinds of event, so ignore those that you do not know. Ids are opaque text.
security:
  - token: []
paths:
  /health:
    get:
      operationId: getHealth
      summary: Answers once the server is ready.
      security: []
      responses:
        "200":
          description: Ready.
          content:
            application/json:
              schema: {type: object, required: [status], properties: {status: {const: ready}}}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.json:
    get:
      operationId: getOpenApi
      summary: This document.
      security: []
      responses:
        "200": {$ref: "#/components/responses/Json"}
        default: {$ref: "#/components/responses/Problem"}
  /login:
    post:
      operationId: login
      summary: Exchanges the code of the printed address for the token. A code works once, within 15 minutes.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [code], properties: {code: {type: string}}}
      responses:
        "200":
          description: The token.
          content:
            application/json:
              schema: {type: object, required: [token], properties: {token: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /metrics:
    get:
      operationId: getMetrics
      summary: Metrics in Prometheus' text format.
      responses:
        "200": {description: The metrics., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/server:
    get:
      operationId: getServer
      summary: The version, the limits, and what the caller's token may do.
      responses:
        "200":
          description: The server.
          content: {application/json: {schema: {$ref: "#/components/schemas/Server"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/backup:
    get:
      operationId: downloadBackup
      summary: A copy of the whole store, for `./sbop restore`. It needs the full token.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/events:
    get:
      operationId: watchServer
      summary: Server-sent events of all runs, scenarios and plug-ins.
      description: |
        Each event is a line `event: NAME`, one line `data: JSON` and an empty line. Lines that begin with a colon
        keep the connection alive. Nothing is replayed: on `ready`, fetch the lists that you show.

        | event | data | when |
        | --- | --- | --- |
        | `ready` | `{}` | first |
        | `run` | Run | a run is queued, starts or ends |
        | `progress` | Progress | a run has advanced; at most five times a second for each run |
        | `run-deleted` | `{id}` | |
        | `scenario` | ScenarioSummary | a scenario or a version was stored |
        | `scenario-deleted` | `{id}` | its runs are gone too |
        | `plugins` | `{}` | a rule, selector, objective, strategy, format or exporter came or left |
      responses:
        "200": {$ref: "#/components/responses/Events"}
        default: {$ref: "#/components/responses/Problem"}
  /api/rules:
    get:
      operationId: listRules
      summary: The dispatch rules that are available now.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/selectors:
    get:
      operationId: listSelectors
      summary: The resource selectors.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/mode-selectors:
    get:
      operationId: listModeSelectors
      summary: The mode selectors.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/objectives:
    get:
      operationId: listObjectives
      summary: The objectives for halls. A study lists its own in its scenario.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/strategies:
    get:
      operationId: listStrategies
      summary: The strategies for halls. A study lists its own in its scenario.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/hard-limits:
    get:
      operationId: listHardLimits
      summary: The limits that plug-ins set. They hold in every run of a hall.
      responses:
        "200": {$ref: "#/components/responses/Plugins"}
        default: {$ref: "#/components/responses/Problem"}
  /api/formats:
    get:
      operationId: listFormats
      summary: The files that can be uploaded, the forms of a download, and the exports of a result.
      responses:
        "200":
          description: The formats.
          content: {application/json: {schema: {$ref: "#/components/schemas/Formats"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/schema:
    get:
      operationId: getSchema
      summary: The JSON Schema of scenarios of all kinds.
      responses:
        "200": {description: The schema., content: {application/schema+json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/templates/{kind}:
    get:
      operationId: getTemplate
      summary: A filled-in scenario to start from, as `./sbop init` writes it.
      parameters:
        - {name: kind, in: path, required: true, schema: {type: string}, example: hall}
        - {name: format, in: query, description: One of the `downloads` of `/api/formats`., schema: {type: string, default: xlsx}}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/examples:
    get:
      operationId: listExamples
      summary: The packaged examples.
      responses:
        "200":
          description: The examples.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [file, name, kind]
                  properties:
                    file: {type: string, examples: [hall.yaml]}
                    name: {type: string}
                    kind: {type: string}
                    description: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /api/examples/{file}:
    post:
      operationId: loadExample
      summary: Stores a copy of an example as a new scenario.
      parameters:
        - {name: file, in: path, required: true, schema: {type: string}}
      responses:
        "201": {$ref: "#/components/responses/Scenario"}
        default: {$ref: "#/components/responses/Problem"}
  /api/scenarios:
    get:
      operationId: listScenarios
      summary: The scenarios, newest first, each as its latest version.
      parameters:
        - {name: kind, in: query, schema: {type: string}}
        - {name: search, in: query, description: A part of the name., schema: {type: string}}
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties: {items: {items: {$ref: "#/components/schemas/ScenarioSummary"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: uploadScenario
      summary: Checks a file and stores it. A file with faults gets 400 with all of them, and is not stored.
      parameters:
        - $ref: "#/components/parameters/name"
      requestBody: {$ref: "#/components/requestBodies/ScenarioFile"}
      responses:
        "201": {$ref: "#/components/responses/Scenario"}
        default: {$ref: "#/components/responses/Problem"}
  /api/scenarios/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getScenario
      summary: One version of a scenario, with its notes and what can be run on it.
      parameters:
        - $ref: "#/components/parameters/version"
      responses:
        "200": {$ref: "#/components/responses/Scenario"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteScenario
      summary: Deletes a scenario with its versions and runs. It gets 409 while one of them is queued or running.
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/scenarios/{id}/versions:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: listVersions
      summary: All versions of a scenario, newest first.
      responses:
        "200":
          description: The versions.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/ScenarioSummary"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: uploadVersion
      summary: Checks a file and stores it as the next version. Earlier runs keep their version.
      parameters:
        - $ref: "#/components/parameters/name"
      requestBody: {$ref: "#/components/requestBodies/ScenarioFile"}
      responses:
        "201": {$ref: "#/components/responses/Scenario"}
        default: {$ref: "#/components/responses/Problem"}
  /api/scenarios/{id}/file:
    get:
      operationId: downloadScenario
      summary: The scenario as it was uploaded, or in another form. The JSON form can be edited and uploaded.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/version"
        - {name: format, in: query, description: One of the `downloads` of `/api/formats`., schema: {type: string}, example: json}
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/simulations:
    post:
      operationId: startSimulation
      summary: Queues a simulation. It is a run like any other, but does not wait behind optimizations.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/SimulationRequest"}}}
      responses:
        "202": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs:
    get:
      operationId: listRuns
      summary: The runs, newest first.
      parameters:
        - {name: scenario, in: query, schema: {type: string}}
        - {name: state, in: query, schema: {$ref: "#/components/schemas/State"}}
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties: {items: {items: {$ref: "#/components/schemas/Run"}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: startRun
      summary: Queues an optimization.
      description: |
        Unknown keys and names, and values of the wrong form, get 400. A full queue gets 429. What only the search can
        find out, such as a strategy that cannot handle the scenario, ends the run as `failed` with an `error`.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RunRequest"}}}
      responses:
        "202": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getRun
      summary: A run's state and progress.
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRun
      summary: Deletes a run with its result. It gets 409 while the run is queued or running.
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/cancel:
    post:
      operationId: cancelRun
      summary: Ends a run, which keeps its best result. It waits a few seconds for the end. An ended run stays as it is.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Run"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/events:
    get:
      operationId: watchRun
      summary: Server-sent events of one run.
      description: |
        The first event is `run`, with the run as it is now. Then come `progress` and `run` as in `/api/events`. The
        stream ends after the `run` event whose state is `done`, `cancelled` or `failed`; its result is stored by then.
        If the stream ends before that, the server has stopped: connect again.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Events"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/history:
    get:
      operationId: getHistory
      summary: The best value by cycle, oldest first. Of cycles that follow each other quickly, only some are kept.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/offset"
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 10000}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties: {items: {items: {$ref: "#/components/schemas/Cycle"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/result:
    get:
      operationId: getResult
      summary: The best result so far, as `--json` prints it. Without one, this route and the next five get 409.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/point"
      responses:
        "200": {$ref: "#/components/responses/Json"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/view:
    get:
      operationId: getView
      summary: The result as the chart code draws it. Its keys belong to that code, and change with it.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/point"
      responses:
        "200": {$ref: "#/components/responses/Json"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/report:
    get:
      operationId: downloadReport
      summary: The offline report, one HTML file.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/point"
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/exports/{format}:
    get:
      operationId: downloadExport
      summary: The result in a form for other programs.
      parameters:
        - $ref: "#/components/parameters/id"
        - {name: format, in: path, required: true, description: One of the `exports` of `/api/formats`., schema: {type: string}}
        - $ref: "#/components/parameters/point"
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/verification:
    get:
      operationId: verifyRun
      summary: Checks the result against its scenario, as `./sbop verify` does.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200":
          description: The verdict.
          content:
            application/json:
              schema:
                type: object
                required: [sbop, valid, problems]
                properties: {sbop: {const: 1}, valid: {type: boolean}, problems: {$ref: "#/components/schemas/Texts"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/runs/{id}/explanation:
    get:
      operationId: explainRun
      summary: What set the end of a hall's orders, or why one activity waited.
      description: |
        Without `activity`, the answer has `orders`, as `./sbop explain --json` prints it; without `order`, those are the
        late ones, or else the one that ends last. With `activity` and one `order`, it has `activity` instead.
      parameters:
        - $ref: "#/components/parameters/id"
        - {name: order, in: query, description: Repeat it for several., schema: {$ref: "#/components/schemas/Texts"}}
        - {name: activity, in: query, schema: {type: string}}
        - {name: item, in: query, description: "The activity's item, where the order has several.", schema: {type: string}}
        - $ref: "#/components/parameters/point"
      responses:
        "200":
          description: The explanation.
          content: {application/json: {schema: {$ref: "#/components/schemas/Explanation"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    offset: {name: offset, in: query, schema: {type: integer, minimum: 0, default: 0}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
    version: {name: version, in: query, description: The latest by default., schema: {type: integer, minimum: 1}}
    point:
      name: point
      in: query
      description: This point of the result's Pareto front, in place of its main plan.
      schema: {type: integer, minimum: 1}
    name:
      name: name
      in: query
      description: The file's name, for messages and downloads. Its ending picks the format, before the Content-Type.
      schema: {type: string, maxLength: 200}
      example: hall.xlsx
  requestBodies:
    ScenarioFile:
      required: true
      description: The file itself, not a form. Where neither name nor type tells the format, the content does.
      content:
        application/yaml: {}
        application/json: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        application/zip: {}
        application/xml: {}
        application/vnd.ms-project: {}
        text/plain: {}
        application/octet-stream: {}
  responses:
    Problem:
      description: Any error.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Json:
      description: A JSON document.
      content: {application/json: {schema: {type: object}}}
    File:
      description: A file, named in Content-Disposition.
      content: {"*/*": {}}
    Events:
      description: A stream of events.
      content: {text/event-stream: {schema: {type: string}}}
    Scenario:
      description: The scenario. A new one is on disk before the answer leaves, and its address is in Location.
      content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
    Run:
      description: The run. A new one is on disk before the answer leaves, and its address is in Location.
      content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
    Plugins:
      description: Sorted by name.
      content: {application/json: {schema: {$ref: "#/components/schemas/Choices"}}}
  schemas:
    Texts: {type: array, items: {type: string}}
    Names:
      description: A list, or one text with commas between the names.
      type: [string, array]
      items: {type: string}
    Choices:
      type: array
      items:
        type: object
        required: [name, description]
        properties:
          name: {type: string}
          description: {type: string}
          kpi: {type: string, description: "Of a study's objective: the KPI that holds its value."}
          maximized: {type: boolean, description: Of a study's objective.}
    Page:
      type: object
      required: [items, total, offset, limit]
      properties:
        items: {type: array}
        total: {type: integer}
        offset: {type: integer}
        limit: {type: integer}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type:
          type: string
          description: |
            `urn:sbop:problem:` and one of `bad-input` (400), `unauthorized` (401), `forbidden` (403), `not-found`
            (404), `method-not-allowed` (405), `conflict` (409), `no-result` (409), `too-large` (413),
            `unsupported-type` (415), `no-schedule` (422), `queue-full` (429), `plugin-failed` (500), `internal` (500),
            `unavailable` (503) and `storage` (507).
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: What happened and what to do.}
        faults:
          type: array
          items:
            type: object
            required: [place, problem, remedy]
            properties:
              place: {type: string, description: "The file and line, the cell, or the key or its option: `hall.yaml:12:5`."}
              problem: {type: string}
              remedy: {type: string}
    Server:
      type: object
      required: [version, access, cores, limits]
      properties:
        version: {type: string}
        access: {enum: [full, read-only]}
        cores: {type: integer}
        limits:
          type: object
          description: "`upload_bytes`, `activities`, `horizon_days`, `runs` and `simulations` (at once), `queue`, `threads`, `replications`."
          additionalProperties: {type: integer}
    Formats:
      type: object
      required: [uploads, downloads, exports, kinds]
      properties:
        uploads: {$ref: "#/components/schemas/Texts", description: "File endings, such as `.yaml`."}
        downloads: {$ref: "#/components/schemas/Texts", description: "Values of `format`, such as `json` and `xlsx`."}
        kinds: {$ref: "#/components/schemas/Texts", description: "`hall` and the studies."}
        exports:
          type: array
          items:
            type: object
            required: [name, description, ending, media_type, studies]
            properties:
              name: {type: string}
              description: {type: string}
              ending: {type: string}
              media_type: {type: string}
              studies: {type: boolean, description: Whether it writes a study's result too.}
    ScenarioSummary:
      type: object
      required: [id, version, name, kind, file, bytes, created]
      properties:
        id: {type: string}
        version: {type: integer, description: From 1.}
        name: {type: string}
        kind: {type: string, description: "`hall`, or a study's."}
        file: {type: string}
        bytes: {type: integer}
        created: {type: string, format: date-time, description: Of this version.}
        orders: {type: integer, description: Of a hall.}
        activities: {type: integer, description: "Of a hall, over all orders."}
        resources: {type: integer, description: Of a hall.}
    Scenario:
      $ref: "#/components/schemas/ScenarioSummary"
      required: [notes, objectives, strategies]
      properties:
        notes: {$ref: "#/components/schemas/Texts", description: What reading left out or assumed.}
        objectives: {$ref: "#/components/schemas/Choices", description: "A study's aims, its default first, or those for halls."}
        strategies: {$ref: "#/components/schemas/Choices", description: "A study's own, its default first, or those for halls."}
    Earlier:
      description: The id of a run, whose best result is copied now; or a result itself, as `--json` prints it.
      type: [string, object]
    SimulationRequest:
      description: |
        The keys mean what the command line's options of the same names mean. A study takes `plan`, `point`, `seed`,
        `threads` and `replications`; to find a design where there is no `plan`, it takes the keys of a search too.
      type: object
      required: [scenario]
      properties:
        scenario: {type: string}
        version: {type: integer, description: The latest by default.}
        label: {type: string, maxLength: 200, description: Your own name for the run.}
        rule: {$ref: "#/components/schemas/Names"}
        selector: {type: string}
        modes: {type: string}
        placement: {type: boolean}
        forecast: {type: string, examples: [1h]}
        conditional_qualifications: {type: boolean, default: true}
        plan: {$ref: "#/components/schemas/Earlier"}
        point: {type: integer, minimum: 1, description: Of the front of `plan`.}
        previous: {$ref: "#/components/schemas/Earlier"}
        now: {type: string, examples: ["2027-03-02 10:00"]}
        replications: {type: integer, minimum: 0}
        seed: {type: integer}
        threads: {type: integer, minimum: 1}
    RunRequest:
      $ref: "#/components/schemas/SimulationRequest"
      properties:
        objective: {$ref: "#/components/schemas/Names"}
        strategy: {type: string}
        set: {type: object, additionalProperties: {type: [string, number, boolean]}}
        time: {type: string, description: "With a unit: `500ms`, `10s`, `2m30s`, `1h`."}
        evaluations: {type: integer, minimum: 1}
        target: {type: number}
        stability: {type: number}
    State: {enum: [queued, running, done, cancelled, failed]}
    Run:
      type: object
      required: [id, type, state, scenario, version, name, kind, request, created, has_result]
      properties:
        id: {type: string}
        type: {enum: [optimization, simulation]}
        state: {$ref: "#/components/schemas/State"}
        scenario: {type: string}
        version: {type: integer}
        name: {type: string, description: The scenario's.}
        kind: {type: string, description: The scenario's.}
        label: {type: string}
        request: {type: object, description: "As it was sent; a result given in full is shown as `{}`."}
        created: {type: string, format: date-time}
        started: {type: string, format: date-time}
        ended: {type: string, format: date-time}
        position: {type: integer, description: "In the queue, from 1."}
        restarts: {type: integer, description: How often it went on after the server had stopped.}
        strategy: {type: string}
        objective: {type: string}
        maximized: {type: boolean, description: Whether a higher value is better.}
        progress: {type: number, description: "The share of the budget that is used, from 0 to 1."}
        seconds: {type: number}
        evaluations: {type: integer}
        cycle: {type: integer}
        value: {type: number, description: The objective's best value so far.}
        levels: {$ref: "#/components/schemas/Levels"}
        stop: {enum: [time, evaluations, target, optimal, finished, cancelled, failed]}
        has_result: {type: boolean, description: A cancelled or failed run may have one too.}
        kpis: {type: object, additionalProperties: {type: number}, description: Of the stored result.}
        simulated: {type: object, additionalProperties: {type: number}, description: The mean outputs of a simulated design.}
        total_cost: {type: number, description: Of a hall's stored result.}
        late_orders: {type: integer, description: Of a hall's stored result.}
        error: {$ref: "#/components/schemas/Problem"}
    Levels:
      description: |
        The two parts of `value`, where the objective puts due dates first. Show these to people: `value` is then the
        lateness times a large weight, plus the objective. Runs that release 1.0 ended have none.
      type: object
      required: [hours_late]
      properties:
        hours_late: {type: number, description: "Over all due dates; it decides first."}
        objective: {type: number, description: "In the objective's own unit; it decides between plans that are equally late."}
    Progress:
      type: object
      required: [id, progress, seconds, evaluations, cycle]
      properties:
        id: {type: string}
        progress: {type: number}
        seconds: {type: number}
        evaluations: {type: integer}
        cycle: {type: integer}
        value: {type: number}
        levels: {$ref: "#/components/schemas/Levels"}
        strategy: {type: string}
        objective: {type: string}
        maximized: {type: boolean, description: Whether a higher value is better.}
    Cycle:
      type: object
      required: [cycle, evaluations, seconds]
      properties:
        cycle: {type: integer}
        evaluations: {type: integer}
        seconds: {type: number}
        value: {type: number}
        levels: {$ref: "#/components/schemas/Levels"}
        measures: {type: object, additionalProperties: {type: number}, description: "The strategy's own, once the run has ended."}
    Time:
      description: A date and time with its offset; for a benchmark file, a number of periods.
      type: [string, number]
    Task:
      type: object
      required: [order, id]
      properties: {order: {type: string}, item: {type: string}, id: {type: string}}
    Link:
      $ref: "#/components/schemas/Task"
      required: [start, end, waits]
      properties:
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        waits:
          type: array
          items:
            type: object
            required: [start, end, cause, blockers, text]
            properties:
              start: {$ref: "#/components/schemas/Time"}
              end: {$ref: "#/components/schemas/Time"}
              cause: {enum: [release, predecessor, lag, resource, hold, shift, absence, qualification, supply, pin, now, plan]}
              subject: {type: string}
              blockers: {type: array, items: {$ref: "#/components/schemas/Task"}}
              text: {type: string}
    Explanation:
      type: object
      required: [sbop]
      properties:
        sbop: {const: 1}
        activity: {$ref: "#/components/schemas/Link"}
        orders:
          type: array
          items:
            type: object
            required: [order, end, chain]
            properties:
              order: {type: string}
              end: {$ref: "#/components/schemas/Time"}
              due: {$ref: "#/components/schemas/Time"}
              chain: {type: array, items: {$ref: "#/components/schemas/Link"}}
