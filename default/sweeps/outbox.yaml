format_version: 1
name: outbox
title: lib-commons/outbox
module: github.com/LerianStudio/lib-commons
repository: LerianStudio/lib-commons
newest_known: v7.14.0
adopt:
  version: v6.7.0
  note: >-
    Storing an event does not send it. The change that stores the first event must also add the migration for outbox_events, register a
    handler, and start `outbox.NewDispatcher`.
changelog_words: [outbox]
version_notes:
  - { versions: '<4', note: 'lib-commons below v4 has no outbox.' }
  - { versions: '>=4 <6', note: 'This version of lib-commons lacks some newer outbox options and repositories. Check in the module cache that a call exists before you name it.' }
  - { versions: '>=7', note: 'These instructions were checked against lib-commons v6.7.0, not v7. Check each call in the module cache before you name it.' }
context: |
  An outbox stores a message in the same database transaction as the change that it reports, and a dispatcher sends it afterwards. So the message
  is sent if, and only if, the change commits. A message can be delivered more than once, and out of order. For each finding, say in `problem`
  which crash or failure would lose a message, send a false one, or send one twice.

packages:
  outbox: [github.com/LerianStudio/lib-commons/commons/outbox]
  outboxpg: [github.com/LerianStudio/lib-commons/commons/outbox/postgres]
  outboxmongo: [github.com/LerianStudio/lib-commons/commons/outbox/mongo]
  outboxtest: [github.com/LerianStudio/lib-commons/commons/outbox/outboxtest]
  streaming: [github.com/LerianStudio/lib-streaming]

angles:
  - id: dual-write
    title: Messages sent separately from their transaction
    severity: HIGH
    task_type: fix
    hunt: |
      Look for a database write and a publish or enqueue that belong together. If the message is sent after the commit, a crash loses it. If it
      is sent before the commit, even from a callback inside the transaction, it reports a change that may be rolled back. Follow the calls,
      because the write and the send are often in different functions.
    leave: |
      Do not report messages whose loss is acceptable, such as metrics and cache hints, or the outbox's own handlers. An emit with
      `streaming.WithOutboxTx` and the policy `streaming.OutboxModeAlways` is also correct.
    replace_with: |
      Build the event with `outbox.NewOutboxEvent`, store it in the business transaction with the repository's `CreateWithTx`, and move the
      publish into a handler. The repository needs a database/sql transaction, so code that uses pgx's own API must move to pgx's stdlib adapter
      first.
    find:
      - { method: '(Publish|Produce|Emit|Enqueue|Distribute|SendMessage|WriteMessages)\w*', in_function: '\.(Commit|Begin\w*|\w*Transaction|\w+Tx|Create\w*|Insert\w*|Update\w*|Save\w*)\(', not_in_function: 'WithOutboxTx\(', once_per: function }

  - id: outside-transaction
    title: Outbox rows written outside the transaction
    severity: CRITICAL
    task_type: fix
    hunt: |
      Look for an outbox row that is committed separately from the business change: a call to `Create` on PostgreSQL, or to `CreateWithTx` with
      nil or with a second transaction. Also look for an error from either call that is only logged.
    leave: |
      Do not report MongoDB's `Create` with a session's context, which joins that session's transaction, or an event that reports no database
      change.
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
      Look for an outbox poller that the service wrote itself. Check whether it claims rows without SKIP LOCKED, marks rows as sent before the
      broker confirms them, retries without limit, or leaves rows claimed after a crash.
    leave: |
      Do not report a table that is read by change-data capture, or queries that only report on or clean up the library's table.
    replace_with: |
      Use `outboxpg.NewRepository` or `outboxmongo.NewRepository` with `outbox.NewDispatcher`. Let the old poller send all the rows in its table
      before you remove it.
    find:
      - { string: '(?i)[^]*\b(from|into|update)\s+[\w."]*outbox[^]*', text: '(?i)\b(select|insert|set)\b', once_per: file }

  - id: not-dispatched
    title: Events that nothing sends
    severity: CRITICAL
    task_type: fix
    hunt: |
      Look for rows that are written but never sent, because no dispatcher runs, an event type has no handler, or lib-streaming's relay is not
      registered. Compare the event types that are written with those that are registered.
    leave: |
      Do not report a program that only writes rows, if another program in the deployment dispatches from the same table.
    replace_with: |
      Register a handler for every event type. Register lib-streaming's handler with `streaming.Producer.RegisterOutboxRelay`. Then build the
      dispatcher with `outbox.NewDispatcher`, and call its `RunContext`.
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
      Look for a handler that:
      - returns nil after a failure, or before the broker has confirmed the message, so that the event is wrongly marked as published;
      - gives the message a new id on each try, so that consumers cannot recognize a duplicate;
      - has several effects, all of which a retry repeats.
    leave: |
      Do not report a handler that skips an event on purpose and logs why.
    replace_with: |
      Wait for the broker, return its error, and send the event's `ID` as the message id. Use `outbox.WithRetryClassifier` to mark the errors
      that a retry cannot fix.
    find:
      - { method: Register, imports: outbox, once_per: function }

  - id: dispatcher
    title: Dispatchers that fail silently
    severity: HIGH
    task_type: fix
    hunt: |
      Look for:
      - no alert when the dispatcher gives up on an event;
      - priority event types on PostgreSQL. In v6.7.0 that dispatcher sends no other type, and never retries a failed or stuck event;
      - no call to `Shutdown` before the database and the broker are closed;
      - no job that deletes published rows, which the library never does.
    leave: |
      Do not report a missing callback if there is an alert on the table or on the dispatcher's metrics. Priority types are fine if a second
      dispatcher without them runs on the same table.
    replace_with: |
      Send an alert from `outbox.WithOnInvalid`, remove `outbox.WithPriorityEventTypes`, call `Shutdown` before closing connections, and delete
      old published rows on a schedule.
    find:
      - { use: outbox.NewDispatcher, not_in_function: 'WithOnInvalid\(', note: no WithOnInvalid here }
      - { use: outbox.WithPriorityEventTypes }
