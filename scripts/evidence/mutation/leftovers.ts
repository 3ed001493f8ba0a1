// Whether a test file left something behind in its thread: a global, a variable, a replaced function, a listener or a timer.
import { createRequire } from 'node:module';

type Properties = Map<PropertyKey, PropertyDescriptor | undefined>;

const require = createRequire(import.meta.url);
/** Those of Node's modules whose functions tests and packages tend to replace. */
const BUILT_INS = 'assert child_process crypto events fs fs/promises http https module net os path stream timers url util'.split(' ');
/** What Vitest sets again for each file. */
const VITEST_PROPERTY =
  /^(__vitest_|__VITEST_|VITEST|(SSR|DEV|PROD|MODE|BASE_URL|console|exit|prepareStackTrace|_eventsCount)$)|^Symbol\(.*(vitest|expect|matchers)/;
const VITEST_EVENTS = ['uncaughtException', 'unhandledRejection'];

const isObject = (value: unknown): value is object => Object(value) === value;
const propertiesOf = (object: object): Properties =>
  new Map(Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]));

/** Notes the thread's state. The function returned names the first thing that has changed since. */
export function watchForLeftovers(): () => string | undefined {
  const hasTimer = watchTimers();
  const globals = [...propertiesOf(globalThis)]
    .flatMap(([key, property]): unknown => (VITEST_PROPERTY.test(String(key)) ? [] : [property?.value]))
    .filter(isObject);
  const prototypes = globals.map((each): unknown => Reflect.get(each, 'prototype')).filter(isObject);
  const objects = new Set([
    globalThis,
    process,
    process.env,
    ...globals,
    ...prototypes,
    ...BUILT_INS.map((name) => require(name) as object),
  ]);
  const before = [...objects].map((object) => ({ object, properties: propertiesOf(object) }));
  const listening = listeners();
  return () =>
    process.getActiveResourcesInfo().find((kind) => kind !== 'MessagePort' && kind !== 'Timeout') ??
    (hasTimer() ? 'a timer' : undefined) ??
    (listeners() === listening ? undefined : 'a listener') ??
    before.flatMap(({ object, properties }) => changedKeys(object, properties))[0];
}

/** Vitest leaves one timer of its own, which it starts with the function that it took earlier. */
function watchTimers(): () => boolean {
  const started: NodeJS.Timeout[] = [];
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const apply = (start: typeof setTimeout, self: unknown, args: unknown[]): unknown => {
      const timer = Reflect.apply(start, self, args) as NodeJS.Timeout;
      started.push(timer);
      return timer;
    };
    Reflect.set(globalThis, name, new Proxy(globalThis[name], { apply }));
  }
  return () =>
    started.splice(0).some((timer) => Reflect.get(timer, '_destroyed') !== true) ||
    process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length > 1;
}

function listeners(): string {
  const events = process.eventNames().filter((event) => !VITEST_EVENTS.includes(String(event)));
  return events.map((event) => `${String(event)} ${process.listenerCount(event)}`).join();
}

function changedKeys(object: object, before: Properties): string[] {
  const now = propertiesOf(object);
  const api = object === globalThis ? (Reflect.get(globalThis, '__vitest_index__') as object | undefined) : undefined;
  const isSame = (key: PropertyKey): boolean => {
    const [old, current] = [before.get(key), now.get(key)];
    if (!current) return false;
    // With `globals: true`, Vitest's own functions.
    if (!old) return api !== undefined && key in api && Reflect.get(api, key) === current.value;
    // Node replaces some getters by their value on first use.
    return old.get && !current.get
      ? old.get.call(object) === current.value
      : old.get === current.get && Object.is(old.value, current.value);
  };
  return [...new Set([...before.keys(), ...now.keys()])].filter((key) => !isSame(key) && !VITEST_PROPERTY.test(String(key))).map(String);
}
