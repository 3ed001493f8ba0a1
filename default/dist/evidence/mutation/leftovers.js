// Generated from scripts/evidence/mutation/leftovers.ts by `npm run compile`. Do not edit.
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
const BUILT_INS = "assert child_process crypto events fs fs/promises http https module net os path stream timers url util".split(" ");
const VITEST_PROPERTY = /^(__vitest_|__VITEST_|VITEST|(SSR|DEV|PROD|MODE|BASE_URL|console|exit|prepareStackTrace|_eventsCount)$)|^Symbol\(.*(vitest|expect|matchers)/;
const VITEST_EVENTS = ["uncaughtException", "unhandledRejection"];
const isObject = (value) => Object(value) === value;
const propertiesOf = (object) => new Map(Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]));
export function watchForLeftovers() {
  const hasTimer = watchTimers();
  const globals = [...propertiesOf(globalThis)].flatMap(([key, property]) => VITEST_PROPERTY.test(String(key)) ? [] : [property?.value]).filter(isObject);
  const prototypes = globals.map((each) => Reflect.get(each, "prototype")).filter(isObject);
  const objects = /* @__PURE__ */ new Set([
    globalThis,
    process,
    process.env,
    ...globals,
    ...prototypes,
    ...BUILT_INS.map((name) => require(name))
  ]);
  const before = [...objects].map((object) => ({ object, properties: propertiesOf(object) }));
  const listening = listeners();
  return () => process.getActiveResourcesInfo().find((kind) => kind !== "MessagePort" && kind !== "Timeout") ?? (hasTimer() ? "a timer" : void 0) ?? (listeners() === listening ? void 0 : "a listener") ?? before.flatMap(({ object, properties }) => changedKeys(object, properties))[0];
}
function watchTimers() {
  const started = [];
  for (const name of ["setTimeout", "setInterval"]) {
    const apply = (start, self, args) => {
      const timer = Reflect.apply(start, self, args);
      started.push(timer);
      return timer;
    };
    Reflect.set(globalThis, name, new Proxy(globalThis[name], { apply }));
  }
  return () => started.splice(0).some((timer) => Reflect.get(timer, "_destroyed") !== true) || process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length > 1;
}
function listeners() {
  const events = process.eventNames().filter((event) => !VITEST_EVENTS.includes(String(event)));
  return events.map((event) => `${String(event)} ${process.listenerCount(event)}`).join();
}
function changedKeys(object, before) {
  const now = propertiesOf(object);
  const api = object === globalThis ? Reflect.get(globalThis, "__vitest_index__") : void 0;
  const isSame = (key) => {
    const [old, current] = [before.get(key), now.get(key)];
    if (!current) return false;
    if (!old) return api !== void 0 && key in api && Reflect.get(api, key) === current.value;
    return old.get && !current.get ? old.get.call(object) === current.value : old.get === current.get && Object.is(old.value, current.value);
  };
  return [.../* @__PURE__ */ new Set([...before.keys(), ...now.keys()])].filter((key) => !isSame(key) && !VITEST_PROPERTY.test(String(key))).map(String);
}
