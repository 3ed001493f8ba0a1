format_version: 1
name: outbox
title: lib-commons/outbox
module: github.com/LerianStudio/lib-commons
repository: LerianStudio/lib-commons
newest_known: v6.7.0
adopt:
  version: v6.7.0
  note: >-
    A stored event goes nowhere by itself. The change that stores the first one also adds the migration for outbox_events, registers a
    handler, and starts `outbox.NewDispatcher`.
changelog_words: [outbox]
version_notes:
  - { versions: '<4', note: 'lib-commons below v4 has no outbox.' }
  - { versions: '>=4 <6', note: 'This lib-commons lacks some newer outbox options and repositories. Check in the module cache that a call exists before you name it.' }
context: |
  An outbox stores a message in the same database transaction as the change that it reports, and a dispatcher sends it afterwards. So the
  message goes out if and only if the change commits. Delivery is at least once, and in no fixed order. For each finding, say in `problem`
  which crash or failure loses, invents or repeats a message.

packages:
  outbox: [github.com/LerianStudio/lib-commons/commons/outbox]
  outboxpg: [github.com/LerianStudio/lib-commons/commons/outbox/postgres]
  outboxmongo: [github.com/LerianStudio/lib-commons/commons/outbox/mongo]
  outboxtest: [github.com/LerianStudio/lib-commons/commons/outbox/outboxtest]
  streaming: [github.com/LerianStudio/lib-streaming]

angles:
  - id: dual-write
    title: Messages sent apart from their transaction
    severity: HIGH
    task_type: fix
    hunt: |
      A database write and a publish or enqueue that belong together. Sent after the commit, the message is lost in a crash. Sent before it, also
      from a callback inside the transaction, it reports a change that may be rolled back. Follow calls: the two are often in different functions.
    leave: |
      Messages whose loss is acceptable, such as metrics and cache hints. The outbox's own handlers. An emit under `streaming.WithOutboxTx` whose
      policy is `streaming.OutboxModeAlways`.
    replace_with: |
      Build the event with `outbox.NewOutboxEvent`, store it with the repository's `CreateWithTx` in the business transaction, and move the
      publish into a handler. The repository takes a database/sql transaction, so code on pgx's own API needs pgx's stdlib adapter first.
    find:
      - { method: '(Publish|Produce|Emit|Enqueue|Distribute|SendMessage|WriteMessages)\w*', in_function: '\.(Commit|Begin\w*|\w*Transaction|\w+Tx|Create\w*|Insert\w*|Update\w*|Save\w*)\(', not_in_function: 'WithOutboxTx\(', once_per: function }

  - id: outside-transaction
    title: Outbox rows written outside the transaction
    severity: CRITICAL
    task_type: fix
    hunt: |
      An outbox row that commits by itself: `Create` on PostgreSQL, `CreateWithTx` with a nil or a second transaction, or an error from either
      that is only logged.
    leave: |
      MongoDB's `Create` with a session's context, which joins that transaction. An event that reports no database change.
    replace_with: |
      Pass the business transaction to `CreateWithTx`, and return its error so that the transaction rolls back. With lib-streaming, emit with
      `streaming.WithOutboxTx(ctx, tx)`.
    find:
      - { method: Create, text: '(?i)^[\w.]*outbox\w*\.Create\(' }
      - { method: 'Create\w*WithTx', text: '\(\w+, nil,' }

  - id: hand-made
    title: Outbox tables and pollers made by hand
    severity: MEDIUM
    hunt: |
      A poller of the service's own. Look for rows claimed without SKIP LOCKED, rows marked as sent before the broker confirms, no limit on
      attempts, and rows that stay claimed after a crash.
    leave: |
      A table that change-data capture reads. Queries that only report on or prune the library's table.
    replace_with: |
      `outboxpg.NewRepository` or `outboxmongo.NewRepository`, with `outbox.NewDispatcher`. Drain the old table before you remove its poller.
    find:
      - { string: '(?i)[^]*\b(from|into|update)\s+[\w."]*outbox[^]*', text: '(?i)\b(select|insert|set)\b', once_per: file }

  - id: not-dispatched
    title: Events that nothing sends
    severity: CRITICAL
    task_type: fix
    hunt: |
      Rows that are written and never sent: no dispatcher runs, an event type has no handler, or lib-streaming's relay is not registered. Compare
      the types that are written with those that are registered.
    leave: |
      A program that only writes, where another program in the deployment dispatches the same table.
    replace_with: |
      Register a handler for every type, and lib-streaming's with `streaming.Producer.RegisterOutboxRelay`. Then start `outbox.NewDispatcher` with its
      `RunContext`.
    find:
      - { method: 'OutboxRepository|OutboxWriter', imports: streaming, not_in_function: 'RegisterOutboxRelay\(', note: the relay is not registered here }
    programs:
      that: [{ use: 'outbox.NewOutboxEvent\w*' }]
      without: [{ use: outbox.NewDispatcher }]
      note: this program writes outbox events and builds no dispatcher

  - id: handlers
    title: Handlers that lose or duplicate events
    severity: HIGH
    task_type: fix
    hunt: |
      A handler that returns nil after a failure, or before the broker has confirmed: the event is then marked as published. One that gives the
      message a new id on each try, so that consumers cannot drop a repeat. One with several effects, all of which a retry repeats.
    leave: |
      A handler that skips an event on purpose and logs why.
    replace_with: |
      Wait for the broker, return its error, and send the event's `ID` as the message id. Mark errors that no retry can fix with
      `outbox.WithRetryClassifier`.
    find:
      - { method: Register, imports: outbox, once_per: function }

  - id: dispatcher
    title: Dispatchers that fail silently
    severity: HIGH
    task_type: fix
    hunt: |
      Nothing that alerts when an event is given up. Priority types on PostgreSQL: in v6.7.0 that dispatcher sends no other type, and never
      retries a failed or stuck event. No `Shutdown` before the database and broker close. Nothing that deletes published rows, which the library
      never does.
    leave: |
      An alert on the table or on the dispatcher's metrics. Priority types where a second dispatcher without them runs on the same table.
    replace_with: |
      Alert from `outbox.WithOnInvalid`, drop `outbox.WithPriorityEventTypes`, call `Shutdown` before closing connections, and delete old
      published rows on a schedule.
    find:
      - { use: outbox.NewDispatcher, not_in_function: 'WithOnInvalid\(', note: no WithOnInvalid here }
      - { use: outbox.WithPriorityEventTypes }
