// Generated from scripts/evidence/platform/condition.ts by `npm run compile`. Do not edit.
const UNIX = "aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris".split(" ");
export const SYSTEMS = [...UNIX, "js", "plan9", "wasip1", "windows", "zos"];
export const PROCESSORS = "386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x wasm".split(" ");
export const ELSEWHERE = "plan9";
const NAMES = {
  ...{ win32: "windows", sunos: "solaris", macos: "darwin", x64: "amd64", x86_64: "amd64", ia32: "386", x86: "386" },
  ...{ aarch64: "arm64", powerpc64: "ppc64", loongarch64: "loong64" }
};
export function tagOf(name) {
  return [name.toLowerCase(), NAMES[name.toLowerCase()]].find((tag = "") => [...SYSTEMS, ...PROCESSORS, "unix"].includes(tag)) ?? ELSEWHERE;
}
export const HERE = { system: tagOf(process.platform), processor: tagOf(process.arch) };
export function holdsOnlyElsewhere(condition, here) {
  const mayHold = (platform) => valueOf(condition, platform) !== NO;
  return !mayHold(here) && SYSTEMS.some((system) => PROCESSORS.some((processor) => mayHold({ system, processor })));
}
const [NO, MAYBE, YES] = [0, 1, 2];
function valueOf(condition, { system, processor }) {
  const ofTag = (tag) => {
    if ([system, processor, "gc", "cgo"].includes(tag) || tag.startsWith("go1.") || tag === "unix" && UNIX.includes(system)) return YES;
    return [...SYSTEMS, ...PROCESSORS, "unix", "gccgo", "tinygo", "appengine", "purego", "noasm"].includes(tag) ? NO : MAYBE;
  };
  const ofFactor = (factor) => {
    const [, nots = "", value = MAYBE] = /^(!*)(\d)$/.exec(factor) ?? [];
    return nots.length % 2 === 1 ? YES - Number(value) : Number(value);
  };
  const ofFlat = (flat) => Math.max(...flat.split("||").map((term) => Math.min(...term.split("&&").map(ofFactor))));
  let rest = condition.replace(/[\w.]+/g, (tag) => String(ofTag(tag))).replace(/\s/g, "");
  for (let last = ""; rest !== last; ) [last, rest] = [rest, rest.replace(/\(([^()]*)\)/g, (_, flat) => String(ofFlat(flat)))];
  return ofFlat(rest);
}
export function allOf(...conditions) {
  return conditions.flatMap((condition) => condition ? `(${condition})` : []).join(" && ");
}
export function withoutComments(text) {
  return text.replace(/("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, "$1");
}
