format_version: 1
name: lib-systemplane
title: lib-systemplane
module: github.com/LerianStudio/lib-systemplane
repository: LerianStudio/lib-systemplane
newest_known: v4.1.2
adopt:
  version: v4.1.2
  note: v3 and v4 need lib-commons v7. With lib-commons v6.0 to v6.7, use v2.0.0. With v5.2 or a later v5, use v1.6.1, which has no /vN in its path.
former:
  module: github.com/LerianStudio/lib-commons
  versions: '>=5 <5.2'
  note: This version of lib-commons contains the package, as commons/systemplane. Its reads take no context and return no error, and an OnChange callback gets only the new value. Fixes must use that API.
version_notes:
  - { versions: '<4', note: 'Below v4 there is no Bind or GetEntry, the OnChange callback has a different signature, and a validator receives the default in the Go type that was registered. Check each call in the module cache.' }
  - { versions: '>=4', note: 'From v4, the validator and callbacks of a key receive every number as a float64, and no value is redacted.' }
context: |
  lib-systemplane stores settings that operators change while a service runs, such as log levels, limits and feature flags. Keys are registered
  before Start. Their values are stored in PostgreSQL or MongoDB, and pushed to every replica. It is not meant for secrets, or for settings that
  the service needs in order to reach that database. A setting that nobody needs to change at run time can stay in the environment; do not report
  it.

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
      Look for a file watcher, a SIGHUP handler, a LISTEN loop, or a settings table that the service polls. Check whether replicas can end up
      with different values, whether values are applied without validation, and whether a struct is replaced while requests read it.
    leave: |
      Do not report code that reloads certificates or reopens log files, a feature-flag service, or preferences that users set for themselves.
    replace_with: |
      Build one client with `systemplane.NewPostgres` or `systemplane.NewMongoDB`. Declare each setting with `Register` and a validator, call
      `Start`, and read the value where it is used.
    find:
      - { use: fsnotify.NewWatcher }
      - { method: 'WatchConfig|WatchRemoteConfig\w*' }
      - { use: 'signal.Notify\w*', text: SIGHUP, not_text: SIGTERM }
      - { string: '(?i)(listen\s+\w*(config|setting)\w*;?|[^]*select\b[^]*\bfrom\s+[\w.]*(runtime_config|feature_flags|system_settings)\b[^]*)', once_per: file }

  - id: wrong-keys
    title: Secrets and start-up settings stored as keys
    severity: CRITICAL
    task_type: fix
    needs_library: true
    hunt: |
      Look for a password, token, key or connection string that is registered as a key. It is stored as plain JSON, and the admin routes can read
      and replace it. Also look for a listen address or another setting that cannot take effect without a restart, and rate that MEDIUM. If keys
      are defined in a table, read the table.
    leave: |
      Do not report a setting that is only about a secret, such as a token's lifetime.
    replace_with: |
      Read the value from the environment or a secret store. Remove the key, delete its row, and rotate the secret.
    find:
      - { method: Register, imports: systemplane, text: '(?i)passw|secret|token|dsn|api_?key|private_?key' }
      - { use: systemplane.WithRedaction, not_text: RedactNone, note: a value that needs hiding may be a secret }

  - id: validators
    title: Keys that accept any value
    severity: HIGH
    task_type: fix
    needs_library: true
    hunt: |
      One write reaches every replica, so a bad value affects them all. Look for:
      - a key with no validator, or with one that allows zero, a negative number or an unlimited size;
      - a validator that asserts the type int, although stored numbers arrive as float64;
      - limits that depend on each other but are stored in separate keys.
    leave: |
      Do not report a key for which every value is safe.
    replace_with: |
      Add `systemplane.WithValidator`, and check both bounds on a float64. From v4, use `systemplane.Bind` to put values that must change
      together in one struct.
    find:
      - { method: Register, imports: systemplane, not_in_function: 'With\w*Validator\(', once_per: function }
      - { use: systemplane.WithValidator, text: '\.\(int(64)?\)', not_text: float64 }

  - id: reads
    title: Changes that never take effect
    severity: HIGH
    task_type: fix
    needs_library: true
    hunt: |
      Look for:
      - a value that is read once at start-up and kept, so that an operator's change succeeds but has no effect;
      - a read that ignores its error or its ok result, so that a failure becomes a zero;
      - a callback that writes shared state without a lock, or applies one tenant's change to all tenants.
    leave: |
      Do not report a value that is read on each use, or a copy that a subscription keeps up to date.
    replace_with: |
      Read the value on each use and handle the error. Or subscribe with `OnChange` before `Start`, and store the value atomically.
    find:
      - { node: short_var_declaration, imports: systemplane, text: '^\w+(, \w+)?, _ := [\w.]+\.Get(String|Int|Bool|Float64|Duration)?\(', once_per: function }
      - { method: 'OnChange|OnApply', imports: systemplane, once_per: function }

  - id: lifecycle
    title: Clients that are not started or closed, or have no table
    severity: HIGH
    task_type: fix
    needs_library: true
    hunt: |
      Look for a client that is never started or never closed, a key that is registered after `Start`, and an ignored error from registering or
      starting. On PostgreSQL, also check that a migration creates systemplane_entries, and that the LISTEN connection does not go through a
      pooler in transaction mode.
    leave: |
      Do not report a client that its caller starts and closes. Releases before v1.6.0 create their own table, so they need no migration.
    replace_with: |
      Register the keys, call `Start` and check its error, and call `Close` before you close the database. Put the SQL that
      `systemplane.SchemaSQL()` returns in a migration, and give the listener a direct connection to the database.
    find:
      - { use: 'systemplane.New(Postgres|MongoDB)' }

  - id: admin
    title: Admin routes that are open or unusable
    severity: CRITICAL
    task_type: fix
    needs_library: true
    hunt: |
      Look for:
      - an authorizer that always returns nil, or that treats reading and writing alike;
      - authentication that is registered after the routes, and so does not cover them;
      - no authorizer at all, which rejects every request (rate this LOW);
      - an actor that is missing, or that is taken from a request header.
    leave: |
      Do not report open routes in a build or mode that production cannot use.
    replace_with: |
      Register authentication, then the tenant middleware, and then call `admin.Mount`. Pass it `admin.WithAuthorizer`, and an
      `admin.WithActorExtractor` that reads the verified identity.
    find:
      - { use: 'admin.Mount\w*' }
