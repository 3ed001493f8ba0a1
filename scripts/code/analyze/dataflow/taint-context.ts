import type { CodeSymbol } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import type { Rules } from './rules.js';
import type { SinkKind, Value } from './taint-value.js';
import type { Step } from './trace.js';

export interface Outcome {
  result: Value;
  /** The receiver and each parameter, as the function leaves them. */
  receiver: Value;
  params: Value[];
  /** For each parameter, the sinks that it is safe for after a true result, and after a false or nil one. */
  checked: { whenTrue: SinkKind[]; whenFalse: SinkKind[] }[];
}

/** What a run through one function asks of the whole analysis. */
export interface TaintContext {
  readonly resolver: Resolver;
  spend(): boolean;
  rulesFor(symbol: CodeSymbol): Rules;
  bodiesOf(symbol: CodeSymbol): CodeSymbol[];
  valueOfVariable(symbol: CodeSymbol): Value;
  enter(symbol: CodeSymbol, receiver: Value, args: Value[], depth: number): Outcome | undefined;
  reach(sink: SinkKind, value: Value, step: Step): void;
}
