// A client starts this for most tool calls, in every project. So all that an idle call loads is CommonJS, which
// spares Node its module loader. The argument names the adapter.
import fs = require('node:fs');
import decide = require('./decide.cjs');
import type { Adapter } from './events.js';

async function run(client = 'claude-code'): Promise<void> {
  const adapter = require(`./clients/${client}.cjs`) as Adapter<unknown>;
  const input: unknown = JSON.parse(fs.readFileSync(0, 'utf8').replace(/^\uFEFF/, ''));
  const event = adapter.toEvent(input);
  const decision = event && (await decide(event));
  const output = decision && adapter.toOutput(decision, input);
  if (output) process.stdout.write(JSON.stringify(output));
}

// A hook that breaks must not break the user's session.
run(process.argv[2]).catch((error: unknown) => process.env.RING_DEBUG && process.stderr.write(`${String(error)}\n`));
