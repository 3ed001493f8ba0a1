// Generated from scripts/code/program/symbols.ts by `npm run compile`. Do not edit.
import { present } from "../lowering/ir.js";
export const CONSTRUCTORS = ["constructor", "__init__"];
export const fileOf = (symbol) => symbol.module.entry.path;
export const isGo = (symbol) => symbol.module.entry.family === "go";
export const isConstructor = ({ name, owner }) => owner !== void 0 && CONSTRUCTORS.includes(name);
export function membersInFile({ module, name }, kind) {
  return module.symbols.filter((member) => member.kind === kind && member.owner === name);
}
export function codeRunBy({ code, value, runsAtTopLevel }) {
  return present(code ?? (runsAtTopLevel ? void 0 : value));
}
