// Generated from scripts/code/scan/abstractions/candidates.ts by `npm run compile`. Do not edit.
import { fileOf, isGo } from "../../analyze/api.js";
import { count, shortList } from "../../../shared/markdown.js";
import { UNUSED } from "../../smells.js";
import { alwaysBuilds, copiedFields, dispatchesToOne, forwardsTo, returnsConstant } from "./shapes.js";
import { distinctCallers, inTest, isRealUse } from "./usage.js";
const SETTINGS_TYPE = /config|setting|flag|feature|option|provider/i;
const ENTRY_POINT = /^(main|init|default|GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|register|middleware|handler|loader|action|generate\w+|get\w+Props)$/;
const at = (symbol) => `${symbol.label} (${fileOf(symbol)}:${symbol.line})`;
function counted(symbols, noun) {
  return count(symbols.length, noun) + (symbols.length > 0 ? `: ${shortList(symbols.map(at), 2)}` : "");
}
function callersText(code, symbol) {
  const callers = distinctCallers(code.callsOf(symbol).filter(isRealUse)).map(({ from }) => from);
  return counted(callers, "caller");
}
function seamSmell(symbol) {
  if (/(Strategy|Policy)$/.test(symbol.name)) return "one-strategy-strategy";
  if (/(Repository|Repo|DAO|Dao)$/.test(symbol.name)) return "single-backend-repository";
  return /Port$/.test(symbol.name) || /(^|\/)ports?[/.]/.test(fileOf(symbol)) ? "one-adapter-port" : "single-implementation-interface";
}
function judgeSeam(code, { symbol, implementations, forwarders, doubles }) {
  const users = distinctCallers(code.usage.ofWhole(symbol).filter(isRealUse));
  const [only] = implementations;
  if (implementations.length > 1 || !only && users.length > 0) return [];
  if (!isGo(symbol) && only?.kind !== "type") return [];
  const facts = [
    only ? `1 implementation: ${at(only)}` : "no implementation",
    forwarders.length > 0 && `only passed on by ${shortList(forwarders.map(at), 2)}`,
    doubles.length > 0 ? `test doubles: ${shortList(doubles.map(at), 2)}` : "no test double",
    count(users.length, "user")
  ];
  return [{ symbol, smell: seamSmell(symbol), facts: facts.filter(Boolean).join("; ") }];
}
function judgeType(code, symbol) {
  const methods = code.model.methodsOf(symbol);
  if (symbol.abstract || methods.length === 0) return [];
  const onlyForwards = methods.length > 1 && methods.every((method) => forwardsTo(code.model, method)?.target);
  const named = /(Facade|Factory|Builder)$/.exec(symbol.name)?.[1];
  if (!onlyForwards && !named) return [];
  const consumers = code.usage.consumersOf(symbol);
  const users = counted(consumers, "direct consumer");
  const facts = onlyForwards ? `all ${methods.length} methods pass their call on; ${users}` : users;
  if (consumers.length > 1) return onlyForwards ? [{ symbol, smell: "pass-through-shim", facts }] : [];
  return [{ symbol, smell: named && named !== "Facade" ? "speculative-factory" : "one-consumer-facade", facts }];
}
function judgeFunction(code, symbol) {
  const suspect = (smell, what) => [{ symbol, smell, facts: `${what}; ${callersText(code, symbol)}` }];
  const forward = forwardsTo(code.model, symbol);
  if (forward && (forward.target ?? symbol.kind === "function"))
    return suspect("pass-through-shim", `passes its call to ${forward.callee}`);
  const copied = copiedFields(symbol);
  if (copied > 1) return suspect("translation-free-adapter", `copies ${copied} fields under the same names`);
  if (dispatchesToOne(symbol)) return suspect("one-strategy-strategy", "a switch with one case");
  const built = alwaysBuilds(code.model, symbol);
  const seam = built && code.seams.find(({ implementations }) => implementations.length > 1 && implementations.includes(built));
  if (built && !seam) return suspect("speculative-factory", `always returns ${at(built)} behind an interface`);
  const isSetting = !symbol.owner || SETTINGS_TYPE.test(symbol.owner) && !code.meetsSharedInterface(symbol);
  if (isSetting && returnsConstant(symbol)) return suspect("config-over-constant", "returns one constant");
  const uses = code.callsOf(symbol);
  if (symbol.kind !== "function" || !uses.every(inTest)) return [];
  return [{ symbol, smell: UNUSED, facts: `no caller outside tests; ${count(distinctCallers(uses).length, "test caller")}` }];
}
function isEntryPoint({ name, owner, module }) {
  return !owner && (ENTRY_POINT.test(name) || module.exports.some(({ key, value }) => key === "default" && value.k === "name" && value.name === name));
}
function judgeTwins(code, { types, fields }) {
  const usersOf = (type) => [...code.usage.ofWhole(type).map(({ from }) => from), ...code.model.membersOf(type)].filter(
    (user) => user.code && !user.module.entry.isTest
  );
  const ranked = types.toSorted((a, b) => Number(/dto|model|row|record/i.test(a.name)) - Number(/dto|model|row|record/i.test(b.name)));
  return ranked.flatMap((symbol, index) => {
    const users = new Set(usersOf(symbol));
    const pairs = ranked.slice(0, index).map((twin) => ({ twin, bridge: usersOf(twin).find((user) => users.has(user)) }));
    const isLonePair = types.length === 2 && fields > 2 && !/(Input|Request|Params|Props)/.test(symbol.name);
    const pair = pairs.find(({ bridge }) => bridge) ?? (isLonePair ? pairs[0] : void 0);
    if (!pair) return [];
    const facts = `same ${fields} fields as ${at(pair.twin)}; ${pair.bridge ? `both used in ${at(pair.bridge)}` : "no function uses both"}`;
    return [{ symbol, smell: "twin-dto", facts }];
  });
}
export function findSuspects(code) {
  const own = code.model.symbols.filter(code.isOwn);
  const types = own.filter(({ kind }) => kind === "type").flatMap((symbol) => judgeType(code, symbol));
  const wholeTypes = new Set(types.map(({ symbol }) => symbol));
  const functions = own.filter((symbol) => {
    const owner = code.model.ownerOf(symbol);
    return (symbol.kind === "function" || symbol.kind === "method") && !symbol.abstract && !isEntryPoint(symbol) && !(owner && wholeTypes.has(owner));
  });
  return [
    ...code.seams.filter(({ symbol }) => code.isOwn(symbol)).flatMap((seam) => judgeSeam(code, seam)),
    ...types,
    ...code.twins.flatMap((twins) => judgeTwins(code, twins)),
    ...functions.flatMap((symbol) => judgeFunction(code, symbol))
  ];
}
