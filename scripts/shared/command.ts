import { parseArgs } from 'node:util';
import { InputError, messageOf } from './errors.js';

/** What a command returns. The command line prints `json` under `--json`, and `text` otherwise. */
export interface Result {
  text: string;
  json: unknown;
  /** 1 for findings or a refusal, 2 for input that could not be read. */
  exitCode?: 0 | 1 | 2;
}

export interface Option {
  type: 'string' | 'boolean';
  multiple?: boolean;
  /** The only values that the option takes. */
  choices?: readonly string[];
}

type OptionValue<O extends Option> = O extends { type: 'boolean' }
  ? boolean
  : O extends { multiple: true }
    ? string[]
    : O extends { choices: readonly (infer Choice)[] }
      ? Choice
      : string;

export interface Call<Options extends Record<string, Option>> {
  options: { [Name in keyof Options]?: OptionValue<Options[Name]> };
  positionals: string[];
  cwd: string;
  json: boolean;
}

interface ActionSpec<Options extends Record<string, Option>> {
  summary: string;
  /** What follows the command's name, such as `FILE [--check]`. */
  usage?: string;
  options?: Options;
  /** The least and the most positional arguments. None by default. */
  positionals?: readonly [number, number];
  /**
   * Whether a model may run this call with no permission prompt. Only for a call that runs none of the
   * project's code, uses no network, and writes nothing but Ring's own records or a commit that the user has approved.
   * hooks/pre-approval.ts adds the checks of paths and of git, and stops such a call if it leaves the project or starts anything but git.
   */
  preApproved?: boolean | ((call: Call<Options>) => boolean | Promise<boolean>);
  run(call: Call<Options>): Result | Promise<Result>;
}

export interface Action {
  summary: string;
  usage: string;
  isPreApproved(args: string[], cwd: string): boolean | Promise<boolean>;
  run(args: string[], cwd: string): Result | Promise<Result>;
}

export interface Group {
  summary: string;
  subcommands: Record<string, Command>;
}

/** `scripts/NAME/command.ts` exports one of these as `command`, and that makes `ring NAME`. */
export type Command = Action | Group;

export class UsageError extends InputError {}

export function action<const Options extends Record<string, Option> = Record<never, Option>>(spec: ActionSpec<Options>): Action {
  const { preApproved = false } = spec;
  return {
    summary: spec.summary,
    usage: spec.usage ?? '',
    isPreApproved(args, cwd) {
      const call = parseCall(spec, args, cwd);
      return typeof preApproved === 'boolean' ? preApproved : preApproved(call);
    },
    run: (args, cwd) => spec.run(parseCall(spec, args, cwd)),
  };
}

function parseCall<Options extends Record<string, Option>>(spec: ActionSpec<Options>, args: string[], cwd: string): Call<Options> {
  const options: Record<string, Option> = { ...spec.options, json: { type: 'boolean' } };
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify a positional.*/s, '.'));
  }
  const { values, positionals } = parsed;
  for (const [name, { choices }] of Object.entries(options)) {
    const wrong = choices && [values[name] ?? []].flat().find((value) => !choices.includes(String(value)));
    if (choices && wrong !== undefined) throw new UsageError(`--${name} takes ${choices.join(', ')}; not "${String(wrong)}".`);
  }
  const [least, most] = spec.positionals ?? [0, 0];
  if (positionals.length < least) throw new UsageError('An argument is missing.');
  if (positionals.length > most) throw new UsageError(`Unexpected argument "${positionals[most]}".`);
  return { options: values as Call<Options>['options'], positionals, cwd, json: values.json === true };
}
