import { InputError } from '../../shared/errors.js';
import { exitCode } from '../runners/exit-code.js';
import { junit } from '../runners/junit.js';
import type { Runner } from '../runners/runner.js';
import type { Ecosystem } from './ecosystem.js';
import { go } from './go/index.js';
import { jvm } from './jvm/index.js';
import { node } from './node/index.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';

/** Of two packages in one folder, the earlier is the main one: a package.json beside another manifest is mostly for assets. */
export const ECOSYSTEMS: Ecosystem[] = [go, rust, jvm, python, ruby, php, node];

const RUNNERS = new Map([...ECOSYSTEMS.flatMap(({ runners }) => Object.entries(runners)), ...Object.entries({ junit, command: exitCode })]);

export function ecosystemNamed(name: string): Ecosystem | undefined {
  return ECOSYSTEMS.find((ecosystem) => ecosystem.name === name);
}

export function runnerNamed(name: string): Runner {
  const runner = RUNNERS.get(name);
  if (runner) return runner;
  throw new InputError(`"${name}" is not a test_runner that Ring knows. Choose from: ${[...RUNNERS.keys()].join(', ')}.`);
}
