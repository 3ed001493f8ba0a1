format_version: 1
name: lib-systemplane
title: lib-systemplane
module: github.com/LerianStudio/lib-systemplane
repository: LerianStudio/lib-systemplane
newest_known: v4.0.0
adopt:
  version: v4.0
  note: v3 and v4 need lib-commons v7. With lib-commons v6.0 to v6.7 take v2, and with v5.2 or a later v5 take v1, which has no /vN in its path.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=5 <5.2'
  note: This lib-commons holds the package as commons/systemplane. Its reads take no context and return no error, and an OnChange callback gets only the new value. Fixes must use that API.
version_notes:
  - { versions: '<4', note: 'Below v4 there is no Bind or GetEntry, OnChange has another callback, and a validator sees a default in its own Go type. Check each call in the module cache.' }
  - { versions: '>=4', note: 'From v4 a validator or callback sees every number as float64, and no value is redacted.' }
context: |
  lib-systemplane keeps settings that operators change while a service runs, such as log levels, limits and feature flags. Keys are registered
  before Start, stored in PostgreSQL or MongoDB, and pushed to every replica. It is not for secrets, or for what the service needs in order
  to reach that database. A setting that nobody needs to change at run time is fine in the environment, and is no finding.

packages:
  systemplane: [github.com/LerianStudio/lib-systemplane, github.com/LerianStudio/lib-commons/commons/systemplane]
  admin: [github.com/LerianStudio/lib-systemplane/admin, github.com/LerianStudio/lib-commons/commons/systemplane/admin]
  fsnotify: [github.com/fsnotify/fsnotify]
  signal: [os/signal]

angles:
  - id: reloading
    title: Settings reloaded by hand
    severity: MEDIUM
    hunt: |
      A file watcher, a SIGHUP handler, a LISTEN loop or a polled settings table. Look for replicas that disagree, values applied with no
      validation, and a struct replaced while requests read it.
    leave: |
      Reloading certificates or reopening log files. A feature-flag service. Preferences that users set for themselves.
    replace_with: |
      One client from `systemplane.NewPostgres` or `systemplane.NewMongoDB`. Declare each setting with `Register` and a validator, call `Start`,
      and read the value where it is used.
    find:
      - { use: fsnotify.NewWatcher }
      - { method: 'WatchConfig|WatchRemoteConfig\w*' }
      - { use: 'signal.Notify\w*', text: SIGHUP, not_text: SIGTERM }
      - { string: '(?i)(listen\s+\w*(config|setting)\w*;?|[^]*select\b[^]*\bfrom\s+[\w.]*(runtime_config|feature_flags|system_settings)\b[^]*)', once_per: file }

  - id: wrong-keys
    title: Secrets and start-up settings stored as keys
    severity: CRITICAL
    task_type: fix
    hunt: |
      A password, token, key or connection string as a registered key: it is stored as plain JSON, and the admin routes can read and replace it.
      Also a listen address or another setting that cannot take effect without a restart, which is MEDIUM. Follow tables of key definitions.
    leave: |
      A setting about a secret, such as a token's lifetime.
    replace_with: |
      Read it from the environment or a secret store, remove the key, delete its row, and rotate the secret.
    find:
      - { method: Register, imports: systemplane, text: '(?i)passw|secret|token|dsn|api_?key|private_?key' }
      - { use: systemplane.WithRedaction, not_text: RedactNone, note: a value that needs hiding may be a secret }

  - id: validators
    title: Keys that accept any value
    severity: HIGH
    task_type: fix
    hunt: |
      A key with no validator, or one that allows zero, a negative number or an unbounded size. One write reaches every replica. A validator that
      asserts int: stored numbers are float64. Limits that depend on each other in separate keys.
    leave: |
      A key for which every value is safe.
    replace_with: |
      `systemplane.WithValidator` with both bounds, on float64. From v4, put values that must change together in one struct with
      `systemplane.Bind`.
    find:
      - { method: Register, imports: systemplane, not_in_function: 'With\w*Validator\(', once_per: function }
      - { use: systemplane.WithValidator, text: '\.\(int(64)?\)', not_text: float64 }

  - id: reads
    title: Changes that never take effect
    severity: HIGH
    task_type: fix
    hunt: |
      A value that is read once at start-up and kept, so that the operator's change succeeds and does nothing. A read whose error or ok is
      dropped, so that a failure becomes zero. A callback that writes shared state with no lock, or applies one tenant's change to all.
    leave: |
      A read on each use. A copy that a subscription keeps current.
    replace_with: |
      Read on each use and handle the error, or subscribe with `OnChange` before `Start` and store the value atomically.
    find:
      - { node: short_var_declaration, imports: systemplane, text: '^\w+(, \w+)?, _ := [\w.]+\.Get(String|Int|Bool|Float64|Duration)?\(', once_per: function }
      - { method: 'OnChange|OnApply', imports: systemplane, once_per: function }

  - id: lifecycle
    title: Clients that are not started, closed or provisioned
    severity: HIGH
    task_type: fix
    hunt: |
      A client that is never started or never closed, a key registered after `Start`, and an ignored error from either. On PostgreSQL, no
      migration for systemplane_entries, or a LISTEN connection through a pooler in transaction mode.
    leave: |
      A client that a caller starts and closes. Releases that create their own table: check the module cache.
    replace_with: |
      Register, `Start` and check its error, and `Close` before the database. Put the text of `systemplane.SchemaSQL` in a migration, and give the
      listener a direct connection.
    find:
      - { use: 'systemplane.New(Postgres|MongoDB)' }

  - id: admin
    title: Admin routes that are open or unusable
    severity: CRITICAL
    task_type: fix
    hunt: |
      An authorizer that always returns nil or treats reading and writing alike. Authentication that is registered after the routes, and so does
      not cover them. No authorizer at all, which refuses everyone and is LOW. An actor that is missing or comes from a header.
    leave: |
      Open routes in a build or mode that production cannot use.
    replace_with: |
      Authenticate, resolve the tenant, and then call `admin.Mount` with `admin.WithAuthorizer` and an `admin.WithActorExtractor` that reads the
      verified identity.
    find:
      - { use: 'admin.Mount\w*' }
