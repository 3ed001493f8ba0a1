// Generated from scripts/hooks/entry.cts by `npm run compile`. Do not edit.
const fs = require("node:fs");
const decide = require("./decide.cjs");
async function run(client = "claude-code") {
  const adapter = require(`./clients/${client}.cjs`);
  const input = JSON.parse(fs.readFileSync(0, "utf8").replace(/^\uFEFF/, ""));
  const event = adapter.toEvent(input);
  const decision = event && await decide(event);
  const output = decision && adapter.toOutput(decision, input);
  if (output) process.stdout.write(JSON.stringify(output));
}
run(process.argv[2]).catch((error) => process.env.RING_DEBUG && process.stderr.write(`${String(error)}
`));
