// Generated from scripts/shared/command.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { parseArgs } = requireBuiltin("node:util");
import { InputError, messageOf } from "./errors.js";
export class UsageError extends InputError {
}
export function action(spec) {
  const { preApproved = false } = spec;
  return {
    summary: spec.summary,
    usage: spec.usage ?? "",
    isPreApproved(args, cwd) {
      const call = parseCall(spec, args, cwd);
      return typeof preApproved === "boolean" ? preApproved : preApproved(call);
    },
    run: (args, cwd) => spec.run(parseCall(spec, args, cwd))
  };
}
function parseCall(spec, args, cwd) {
  const options = { ...spec.options, json: { type: "boolean" } };
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify a positional.*/s, "."));
  }
  const { values, positionals } = parsed;
  for (const [name, { choices }] of Object.entries(options)) {
    const wrong = choices && [values[name] ?? []].flat().find((value) => !choices.includes(String(value)));
    if (choices && wrong !== void 0) throw new UsageError(`--${name} takes ${choices.join(", ")}; not "${String(wrong)}".`);
  }
  const [least, most] = spec.positionals ?? [0, 0];
  if (positionals.length < least) throw new UsageError("An argument is missing.");
  if (positionals.length > most) throw new UsageError(`Unexpected argument "${positionals[most]}".`);
  return { options: values, positionals, cwd, json: values.json === true };
}
