// Generated from scripts/evidence/platform/rust.ts by `npm run compile`. Do not edit.
import { posix } from "node:path";
import { allOf, tagOf, withoutComments } from "./condition.js";
const DECLARATION = /((?:#\[[^\]]*\]\s*)*)(?:pub(?:\([^)]*\))?\s+)?\bmod\s+(\w+)\s*;/g;
const CFG_IF_BRANCH = /(else\s*)?(?:if\s*#\[cfg\(([^\]]*)\)\]\s*)?\{([^{}]*)\}/g;
export function rustCondition(file, read) {
  const own = [...withoutComments(read(file)).matchAll(/^#!\[cfg\(([^\]]*)\)\]/gm)].map(([, cfg = ""]) => fromCfg(cfg));
  if (/(^|\/)(lib|main)\.rs$/.test(file)) return allOf(...own);
  const { dir, name } = posix.parse(file.replace(/\/mod\.rs$/, ".rs"));
  const parents = [`${dir}.rs`, ...["mod.rs", "lib.rs", "main.rs"].map((each) => posix.join(dir, each))].filter((each) => each !== file);
  const ways = parents.flatMap(
    (parent) => [...withoutCfgIf(withoutComments(read(parent))).matchAll(DECLARATION)].flatMap(([, attributes = "", module]) => {
      const paths = [...attributes.matchAll(/#\[(?:cfg_attr\(([^\]]*),\s*)?path\s*=\s*"([^"]+)"/g)];
      const named = paths.find(([, , target = ""]) => posix.join(posix.dirname(parent), target) === file);
      if (!named && module !== name) return [];
      const cfgs = [...attributes.matchAll(/#\[cfg\(([^\]]*)\)\]/g), named].flatMap((match) => match?.[1] ? fromCfg(match[1]) : []);
      return allOf(...cfgs, rustCondition(parent, read));
    })
  );
  return allOf(...own, ways.includes("") ? "" : ways.join(" || "));
}
function withoutCfgIf(text) {
  let earlier = [];
  return text.replace(/\buse\s[^;]*;/g, "").replace(CFG_IF_BRANCH, (whole, isElse, cfg, body = "") => {
    if (!isElse) earlier = [];
    const conditions = [...earlier.map((each) => `not(${each})`), ...cfg ? [cfg] : []];
    if (cfg) earlier.push(cfg);
    return conditions.length > 0 ? body.replace(DECLARATION, (line) => `#[cfg(all(${conditions.join()}))] ${line}`) : whole;
  });
}
function fromCfg(cfg) {
  let rest = cfg.replace(/(\w+)\s*=\s*"([^"]*)"/g, (_, key, value) => {
    if (/^target_(os|family|arch)$/.test(key)) return tagOf(value);
    if (key === "target_vendor" && value === "apple") return "darwin";
    return key === "target_env" && value === "msvc" ? "windows" : "flag";
  });
  const toInfix = (_, operator, list) => {
    const parts = list.split(",").filter((part) => part.trim());
    return `${operator === "not" ? "!" : ""}<${parts.join(operator === "any" ? "||" : "&&")}>`;
  };
  for (let last = ""; rest !== last; ) [last, rest] = [rest, rest.replace(/\b(all|any|not)\s*\(([^()]*)\)/g, toInfix)];
  return rest.replaceAll("<", "(").replaceAll(">", ")");
}
