// Generated from scripts/authoring/lint/api.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
// scripts/authoring/lint/api.ts
import { InputError as InputError7 } from "../../shared/errors.js";

// scripts/authoring/lint/model/roots.ts
const fs2 = requireBuiltin("node:fs");
import path2 from "node:path";
import { InputError, codeOf } from "../../shared/errors.js";
import { groupBy } from "../../shared/group-by.js";
import { isFolder } from "../../shared/is-folder.js";

// scripts/authoring/lint/model/paths.ts
const fs = requireBuiltin("node:fs");
import path from "node:path";
function contains(dir, file) {
  return file.startsWith(dir) && (file.length === dir.length || file[dir.length] === path.sep || dir.endsWith(path.sep));
}
function below(dir, file) {
  const rest = file.slice(dir.length + (dir.endsWith(path.sep) ? 0 : 1));
  return path.sep === "/" ? rest : rest.replaceAll(path.sep, "/");
}
function ancestors(dir) {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}
function nearest(file, among) {
  if (among.size <= 1) {
    const { value: only } = among.keys().next();
    return only !== void 0 && contains(only, file) ? only : void 0;
  }
  for (let end = file.length; end > 0; end = file.lastIndexOf(path.sep, end - 1))
    if (among.has(file.slice(0, end))) return file.slice(0, end);
  const top = file.slice(0, file.indexOf(path.sep) + 1);
  return among.has(top) ? top : void 0;
}
function gitRootOf(dir) {
  return ancestors(dir).find((folder) => fs.existsSync(path.join(folder, ".git")));
}
function ancestorsInRepository(dir) {
  const gitRoot = gitRootOf(dir);
  return ancestors(dir).filter((folder) => gitRoot === void 0 || contains(gitRoot, folder));
}
function isMarkdown(file) {
  return /\.md$/i.test(file);
}
function stem(file) {
  return path.basename(file, path.extname(file));
}
function isHistory(file) {
  return /(^|\/)(change(log|s)|history|release[-_]?notes|releases|migration|upgrad(e|ing))(\.md$|\/)|(^|\/)\d{4}-\d\d-\d\d[^/]*$|(^|\/)docs\/(.*\/)?(plans|specs|adrs?)\//i.test(
    file
  );
}
function decoded(text3) {
  try {
    return text3.includes("%") ? decodeURIComponent(text3) : text3;
  } catch {
    return text3;
  }
}

// scripts/authoring/lint/model/roots.ts
var COMPONENT_FOLDERS = ["skills", "commands", "agents"];
function rootsOf(paths2, cwd) {
  return groupBy(new Set(paths2.map((name2) => realTarget(name2, cwd))), rootOf);
}
function realTarget(name2, cwd) {
  const file = path2.resolve(cwd, name2);
  try {
    const inPlace = path2.join(fs2.realpathSync.native(path2.dirname(file)), path2.basename(file));
    const isLink = fs2.lstatSync(file).isSymbolicLink();
    return isLink && (!isFolder(file) || markedRoot(path2.dirname(inPlace)) !== void 0) ? inPlace : fs2.realpathSync.native(file);
  } catch (error) {
    throw new InputError(codeOf(error) === "ENOENT" ? `${name2} does not exist.` : `Cannot read ${name2} (${codeOf(error)}).`);
  }
}
function markedRoot(dir) {
  const folders = ancestorsInRepository(dir);
  const holding = (name2) => folders.find((folder) => fs2.existsSync(path2.join(folder, ".claude-plugin", name2)));
  return holding("marketplace.json") ?? holding("plugin.json") ?? folders.find((folder) => path2.basename(folder) === ".claude");
}
function rootOf(target) {
  const dir = fs2.lstatSync(target).isDirectory() ? target : path2.dirname(target);
  const marked = markedRoot(dir);
  if (marked !== void 0) return marked;
  const folders = ancestorsInRepository(dir);
  const skill = folders.find((folder) => fs2.existsSync(path2.join(folder, "SKILL.md")));
  if (skill !== void 0) return path2.basename(path2.dirname(skill)) === "skills" ? path2.dirname(path2.dirname(skill)) : skill;
  const isPartOfPlugin = [...COMPONENT_FOLDERS, "hooks"].includes(path2.basename(dir)) && folders.length > 1;
  const holdsComponents = COMPONENT_FOLDERS.some((name2) => fs2.existsSync(path2.join(dir, name2)));
  return isPartOfPlugin && !holdsComponents ? path2.dirname(dir) : dir;
}

// scripts/authoring/lint/run.ts
const fs11 = requireBuiltin("node:fs");
import path38 from "node:path";
import { InputError as InputError6 } from "../../shared/errors.js";
import { groupBy as groupBy17 } from "../../shared/group-by.js";
import { shortList as shortList2 } from "../../shared/markdown.js";
import { relativePath as relativePath4 } from "../../shared/workspace.js";

// scripts/authoring/lint/baseline.ts
const fs3 = requireBuiltin("node:fs");
import path3 from "node:path";
import { writeJson } from "../../shared/atomic-file.js";
import { InputError as InputError2 } from "../../shared/errors.js";
import { readVersioned } from "../../shared/format-version.js";
import { groupBy as groupBy2 } from "../../shared/group-by.js";
import { s } from "../../shared/schema.js";
import { relativePath } from "../../shared/workspace.js";
var FORMAT_VERSION = 1;
var baselineSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  findings: s.array(s.object({ file: s.text(), rule: s.text(), message: s.string(), count: s.integer({ minimum: 1 }) }))
});
function keyOf({ file, rule: rule62, message }) {
  return [file, rule62, rule62.endsWith("-budget") ? "" : message].join("\0");
}
function asKnown({ file, rule: rule62, message }, baseline, cwd) {
  return { file: relativePath(path3.dirname(baseline), path3.resolve(cwd, file)), rule: rule62, message };
}
function readBaseline(file) {
  if (!fs3.existsSync(file)) throw new InputError2(`The baseline ${file} does not exist. Write it with --update-baseline.`);
  return readVersioned(file, baselineSchema, FORMAT_VERSION, { maxBytes: 64 * 1024 * 1024 }).findings;
}
function withoutKnown(findings, baseline, cwd) {
  const left = new Map(readBaseline(baseline).map((known) => [keyOf(known), known.count]));
  return findings.filter((finding) => {
    const key = keyOf(asKnown(finding, baseline, cwd));
    const count4 = left.get(key) ?? 0;
    left.set(key, count4 - 1);
    return count4 <= 0;
  });
}
function updateBaseline(findings, baseline, cwd, wasChecked) {
  const kept = fs3.existsSync(baseline) ? readBaseline(baseline).filter(({ file }) => !wasChecked(path3.resolve(baseline, "..", file))) : [];
  const groups = groupBy2(
    findings.map((finding) => asKnown(finding, baseline, cwd)),
    keyOf
  );
  const present = [...groups.values()].flatMap((same) => same.slice(0, 1).map((known) => ({ ...known, count: same.length })));
  writeJson(baseline, { format_version: FORMAT_VERSION, findings: [...kept, ...present].sort((a, b) => keyOf(a) < keyOf(b) ? -1 : 1) });
}

// scripts/authoring/lint/config.ts
const fs4 = requireBuiltin("node:fs");
import path4 from "node:path";
import { InputError as InputError3 } from "../../shared/errors.js";
import { s as s2 } from "../../shared/schema.js";
import { closestMatch } from "../../shared/similarity.js";
import { readJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";

// scripts/authoring/lint/profiles.ts
var PROFILES = ["claude-code", "agentskills"];

// scripts/authoring/lint/config.ts
var CONFIG_NAME = "ring-lint.json";
var closed = { additionalProperties: false };
var levels = s2.record(s2.enum(["off", "info", "warning", "error"]), { description: "A level by rule id." });
var patterns = (description) => s2.array(s2.text(), { description: `${description}, as .gitignore patterns relative to this file.` });
var poolSchema = s2.object(
  {
    noun: s2.string({ pattern: "^[a-z]+s$", description: 'What the text calls the members, in the plural, such as "reviewers".' }),
    file: s2.optional(s2.text({ description: "The list: FILE.json#/pointer/to/array, or FILE.md#heading for a list or table." })),
    members: s2.optional(patterns('In place of "file": one file for each member')),
    subsets: s2.optional(
      s2.record(s2.record(s2.unknown()), { description: 'For a JSON list: a word such as "core", and the fields that such members have.' })
    ),
    in: s2.optional(patterns("The files whose counts mean this pool (all by default)"))
  },
  closed
);
var lintConfigSchema = s2.object(
  {
    $schema: s2.optional(s2.string()),
    profile: s2.optional(s2.enum(PROFILES)),
    rules: s2.optional(levels),
    all_docs: s2.optional(s2.boolean({ description: "Also check the documents that nothing loads." })),
    ignore: s2.optional(patterns("Files to leave out")),
    overrides: s2.optional(s2.array(s2.object({ files: patterns("The files"), rules: levels }, closed))),
    baseline: s2.optional(s2.text({ description: "A file of known findings, relative to this file." })),
    repository: s2.optional(s2.anyOf([s2.text(), s2.array(s2.text())], { description: "This repository's GitHub URL, or OWNER/NAME." })),
    pools: s2.optional(s2.array(poolSchema)),
    listing_budget: s2.optional(s2.integer({ minimum: 1, description: "Characters for the listing of skills. 8000 by default." })),
    online: s2.optional(
      s2.object(
        {
          timeout_seconds: s2.optional(s2.number({ minimum: 0.1, maximum: 300, description: "10 by default." })),
          concurrency: s2.optional(s2.integer({ minimum: 1, maximum: 64, description: "6 by default." })),
          skip: s2.optional(s2.array(s2.text(), { description: "URLs that start with one of these are not requested." }))
        },
        closed
      )
    )
  },
  closed
);
function readLintConfig(root, named, ruleIds) {
  const nearest3 = () => ancestorsInRepository(root).map((dir) => path4.join(dir, CONFIG_NAME)).find(fs4.existsSync);
  const file = named ?? nearest3();
  if (file === void 0) return { dir: root };
  const config = validated(lintConfigSchema, readJson(file, { maxBytes: 256 * 1024 }), file);
  for (const id of [config, ...config.overrides ?? []].flatMap(({ rules }) => Object.keys(rules ?? {}))) {
    if (ruleIds.includes(id)) continue;
    const meant = closestMatch(id, ruleIds);
    throw new InputError3(`${file}: "${id}" is not a rule. ${meant ? `Did you mean "${meant}"?` : "See `ring lint --rules`."}`);
  }
  const unclear = config.pools?.find((pool) => pool.file === void 0 === (pool.members === void 0));
  if (unclear) throw new InputError3(`${file}: the pool of ${unclear.noun} needs either "file" or "members".`);
  return { ...config, dir: path4.dirname(file) };
}

// scripts/authoring/lint/engine.ts
import { oneLine } from "../../shared/markdown.js";

// scripts/authoring/lint/credentials.ts
var KINDS = [
  ["an AWS access key", /A[KS]IA[A-Z2-7]{16}\b/],
  ["a GitHub token", /gh[pousr]_[A-Za-z\d]{36,255}|github_pat_\w{80,255}/],
  ["a GitLab token", /glpat-[\w-]{20,255}/],
  ["an Anthropic API key", /sk-ant-[a-z]+\d\d-[\w-]{40,255}/],
  ["an OpenAI API key", /sk-(?:proj|svcacct|admin)-[\w-]{40,255}|sk-[A-Za-z\d]{48}\b/],
  ["a Slack token", /xox[abprs]-\d{8,14}-[A-Za-z\d-]{20,255}/],
  ["a Stripe key", /[sr]k_live_[A-Za-z\d]{24,255}/],
  ["a Google API key", /AIza[\w-]{35}/],
  ["an npm token", /npm_[A-Za-z\d]{36}\b/],
  ["a private key", /PRIVATE KEY-----(?:\s|\\n){1,20}(?:[A-Za-z\d+/=]{60,4000}(?:\s|\\n){0,20}){1,100}/]
];
var ANY = new RegExp(KINDS.map(([, { source }]) => `(${source})`).join("|"), "g");
var MARKS = /[_I-](?:(?<=A[KS]I|gh[pousr]_|_pat_|glpat-|xox[abprs]-|k_live_|npm_|E KEY-)|(?<=AI)za|(?<=sk-)(?:ant|proj|svcacct|admin|\w{48}))/;
function looksRandom(secret) {
  const isSample = /example|sample|your|fake|dummy|test|placeholder|changeme|redacted|123456|abcdef|a1b2c3|(.)\1{5}/i.test(
    secret.slice(0, 100)
  );
  return !isSample && new Set(secret).size >= 10;
}
function credentialsIn(text3) {
  return [...MARKS.test(text3) ? text3.matchAll(ANY) : []].flatMap((match) => {
    const [kind] = KINDS[match.slice(1).findIndex(Boolean)] ?? [];
    const isInsideData = /[\w+/]/.test(text3.charAt(match.index - 1));
    return kind && !isInsideData && looksRandom(match[0]) ? [{ at: match.index, kind }] : [];
  });
}
function withoutCredentials(text3) {
  return MARKS.test(text3) ? text3.replace(ANY, "[hidden]") : text3;
}

// scripts/authoring/lint/model/ignore.ts
import path5 from "node:path";
import { splitNul, tryGit } from "../../git/git.js";
import { findProgram } from "../../shared/process.js";

// scripts/authoring/lint/packages.ts
import { createRequire } from "node:module";
var require2 = createRequire(import.meta.url);
var ignorePackage = () => require2("ignore");
var jsoncPackage = () => require2("jsonc-parser");
var markdownItPackage = () => require2("markdown-it/browser");

// scripts/authoring/lint/model/source.ts
const { isAscii, isUtf8 } = requireBuiltin("node:buffer");
const fs5 = requireBuiltin("node:fs");
import { codeOf as codeOf2, messageOf } from "../../shared/errors.js";
import { encodingOf } from "../../shared/text-file.js";

// scripts/authoring/lint/caches.ts
function memoized(compute) {
  return cachedIn(/* @__PURE__ */ new Map(), compute);
}
function oncePer(compute) {
  return cachedIn(/* @__PURE__ */ new WeakMap(), compute);
}
function cachedIn(cache, compute) {
  return (key) => {
    let result = cache.get(key);
    if (!result) cache.set(key, result = { value: compute(key) });
    return result.value;
  };
}

// scripts/authoring/lint/offsets.ts
function floorIndex(ascending, value) {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = low + high + 1 >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
function lineStartsOf(text3) {
  const starts2 = [0];
  for (let at = text3.indexOf("\n"); at >= 0; at = text3.indexOf("\n", at + 1)) starts2.push(at + 1);
  return starts2;
}
function matchesAtMark(text3, mark, pattern) {
  for (let at = text3.indexOf(mark); at >= 0; at = text3.indexOf(mark, at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text3)) return true;
  }
  return false;
}

// scripts/authoring/lint/model/source.ts
var MAX_FILE_BYTES = 1024 * 1024;
function readSource(file, maxBytes = MAX_FILE_BYTES, isRegular = false) {
  const unreadable = (cause) => ({ file, text: "", encoding: "utf-8", hasBom: false, crOnly: false, unreadable: cause });
  let bytes;
  try {
    bytes = (isRegular ? readSmall(file) : void 0) ?? readBytes(file, maxBytes);
  } catch (error) {
    bytes = `reading it failed (${codeOf2(error) ?? messageOf(error)})`;
  }
  if (typeof bytes === "string") return unreadable(bytes);
  const { raw, encoding } = decode(bytes);
  return raw.includes("\0") ? unreadable("it is a binary file") : sourceFrom(file, raw, encoding);
}
function readBytes(file, maxBytes) {
  const stats = fs5.statSync(file);
  if (!stats.isFile()) return "it is not a regular file";
  if (stats.size > maxBytes) return `it has ${stats.size} bytes, and the limit is ${maxBytes}`;
  return fs5.readFileSync(file);
}
var scratch = Buffer.allocUnsafe(128 * 1024);
function readSmall(file) {
  const descriptor = fs5.openSync(file, "r");
  try {
    const length = fs5.readSync(descriptor, scratch, 0, scratch.length, 0);
    return length < scratch.length ? scratch.subarray(0, length) : void 0;
  } finally {
    fs5.closeSync(descriptor);
  }
}
function sourceFrom(file, raw, encoding = "utf-8") {
  const hasReturns = raw.includes("\r");
  const text3 = (hasReturns ? raw.replace(/\r\n?/g, "\n") : raw).replace(/^\uFEFF/, "");
  const crOnly = hasReturns && /^[^\n]*\r[^\n]/.test(raw);
  return { file, text: text3, encoding, hasBom: raw.startsWith("\uFEFF"), crOnly };
}
function decode(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") {
    const raw = new TextDecoder(encoding).decode(bytes);
    return { raw: /[^\P{Cc}\t\n\r]|\uFFFD/u.test(raw) ? "\0" : raw, encoding: "utf-16" };
  }
  return { raw: bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), encoding: isUtf8(bytes) ? "utf-8" : "legacy" };
}
var lineStarts = oncePer(({ text: text3 }) => lineStartsOf(text3));
function positionOf(source, offset) {
  const starts2 = lineStarts(source);
  const index = floorIndex(starts2, offset);
  return { line: index + 1, column: offset - (starts2[index] ?? 0) + 1 };
}
function offsetOf(source, line, column) {
  return (lineStarts(source)[line - 1] ?? source.text.length) + column - 1;
}
var CONTEXT_LIMIT = 400;
function lineAround(text3, start, end = start) {
  const before = text3.slice(Math.max(0, start - CONTEXT_LIMIT), start);
  const [after = ""] = text3.slice(end, end + CONTEXT_LIMIT).split("\n", 1);
  return { before: before.slice(before.lastIndexOf("\n") + 1), after };
}

// scripts/authoring/lint/model/ignore.ts
function compiled(patterns2) {
  return ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(patterns2);
}
function matcherFor(dir, name2) {
  const { text: text3 } = readSource(path5.join(dir, name2));
  const ends2 = text3.split("\n").filter((line) => /^[^#\s]|^\s+\S/.test(line)).map(endOf);
  const any = new RegExp(`(?:${ends2.join("|")})$`, "s");
  let patterns2;
  return { dir, patterns: () => patterns2 ??= compiled(text3), mayMatch: (entry) => ends2.length > 0 && any.test(entry) };
}
function endOf(line) {
  const plain = line.trimEnd().replace(/^!|\/$/g, "").replace(/\[[\w.-]+\]/g, "?");
  if (/[[\\]/.test(plain)) return ".*";
  const [name2 = "", folder] = plain.split("/").reverse();
  const source = (part) => part.replace(/\*(.*\*)?/, "*").replace(/\W/g, (sign) => sign === "*" ? ".*" : sign === "?" ? "." : `\\${sign}`);
  return name2 === "*" && folder ? `^${source(folder)}/.*` : `/${source(name2)}`;
}
function outerMatchers(root, gitRoot) {
  const above = ancestors(root).slice(1).filter((dir) => contains(gitRoot, dir));
  return [matcherFor(gitRoot, ".git/info/exclude"), ...above.reverse().map((dir) => matcherFor(dir, ".gitignore"))];
}
function isIgnored(matchers, file, isFolder3) {
  for (const { dir, patterns: patterns2 } of matchers.toReversed()) {
    const { ignored, unignored } = patterns2().test(below(dir, file) + (isFolder3 ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
function trackedThoughIgnored(root) {
  const listing = findProgram("git") && tryGit(root, ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]);
  return new Set(splitNul(listing ?? "").flatMap((file) => ancestors(path5.join(root, file))));
}
function fileMatcher(dir, patterns2) {
  if (patterns2.length === 0) return () => false;
  const matcher = compiled(patterns2.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")));
  return (file) => file !== dir && contains(dir, file) && matcher.ignores(below(dir, file));
}

// scripts/authoring/lint/examples.ts
function withFrontmatter(frontmatter, body = "Deploy the service.") {
  return `---
${frontmatter}
---
${body}
`;
}
function skillHead(frontmatter) {
  return { "skills/deploy/SKILL.md": withFrontmatter(frontmatter) };
}
function skillBody(body, folder = "") {
  return { [`${folder}skills/deploy/SKILL.md`]: withFrontmatter("description: Use when deploying.", body) };
}
function agent(more = "", folder = "") {
  const frontmatter = `name: checker
description: Checks a release.
${more}`.trim();
  return { [`${folder}agents/checker.md`]: withFrontmatter(frontmatter, "Check the release.") };
}
function manifest(fields, folder = "") {
  return {
    [`${folder}.claude-plugin/plugin.json`]: JSON.stringify({
      name: "kit",
      version: "1.0.0",
      description: "Deploys.",
      author: { name: "Acme" },
      ...fields
    })
  };
}
function marketplace(plugins, name2 = "acme") {
  return { ".claude-plugin/marketplace.json": JSON.stringify({ name: name2, description: "Our plugins.", owner: { name: "Acme" }, plugins }) };
}
function hooks(event, command2, folder = "") {
  return { [`${folder}hooks/hooks.json`]: JSON.stringify({ hooks: { [event]: [{ hooks: [{ type: "command", command: command2 }] }] } }) };
}

// scripts/authoring/lint/model/values.ts
function stringsIn(value) {
  return [value].flat().filter((item) => typeof item === "string");
}
function spelt(value) {
  if (Array.isArray(value)) return value.map(spelt).join(",");
  return typeof value === "object" && value !== null ? "{\u2026}" : String(value ?? "");
}
function isTrue(value) {
  return /^(true|yes|on|1)$/i.test(spelt(value));
}

// scripts/authoring/lint/rule.ts
function quoted(whole) {
  const text3 = withoutCredentials(whole);
  return `"${text3.length > 120 ? `${text3.slice(0, 119)}\u2026` : text3}"`;
}
function didYouMean(meant, otherwise) {
  return meant === void 0 ? otherwise : `Did you mean ${quoted(meant)}?`;
}

// scripts/authoring/lint/rules/accidental-argument.ts
var PLACEHOLDER = /\$(?<![\\A-Z]\$)[0-4](?!\w|[.,]\d)/g;
var IN_AWK = /\bawk\b[^|\n]*'[^']*\{[^'}]*$/;
var SHELLS = /^(|sh|bash|zsh|shell|console)$/;
var NOT_CODE = /^(md|markdown|text|txt|ya?ml|json|!.*)$/;
var rule = {
  id: "accidental-argument",
  severity: "warning",
  description: "A `$0` to `$4` in a skill or command that is meant as a price, an SQL parameter or a shell function's argument. When it is called with that many words, the client puts one of them there, in code too. In sample code of a skill that expects no arguments, this is a note.",
  bad: skillBody("Each run costs $2 per region."),
  good: skillBody("Each run costs \\$2 per region."),
  *check({ components }) {
    for (const { kind, doc } of components.filter((each) => each.kind !== "agent")) {
      const { file, markdown } = doc;
      for (const { 0: written, index: at } of markdown.find(PLACEHOLDER)) {
        if (at < markdown.bodyAt || !isAccident(doc, at)) continue;
        const message = `When this is called with arguments, the client replaces ${quoted(written)} with one of them.`;
        const severity = !markdown.isFenced(at) || kind === "command" || expectsArguments(doc) ? "warning" : "info";
        yield { file, at, message, severity, cause: file, fix: `Write "\\${written}", or move the example to a file of its own.` };
      }
    }
  }
};
function expectsArguments({ source, frontmatter: { data } }) {
  return data["argument-hint"] !== void 0 || isTrue(data["disable-model-invocation"]) || source.text.includes("$ARGUMENTS");
}
function isAccident({ source: { text: text3 }, markdown, frontmatter: { data } }, at) {
  const { before, after } = lineAround(text3, at, at + 2);
  if (IN_AWK.test(text3.slice(Math.max(0, at - 400), at))) return false;
  const takesPositions = data["argument-hint"] !== void 0 || data.arguments !== void 0;
  const fence = markdown.fenceAt(at);
  if (fence && SHELLS.test(fence.language)) {
    const code = text3.slice(fence.start, at);
    if (/^#!\/|^\s*(function +[\w-]+|[\w-]+ *\(\)) *\{(?![^]*^\s*\})/m.test(code)) return true;
  } else if (fence && !NOT_CODE.test(fence.language)) return !takesPositions;
  const isPrice = /^( ?\/ ?(mo|yr|hr|[a-z]*(day|hour|month|year|user|seat))| (per|each|million|billion)\b|[-–]\$?\d)/.test(after);
  return isPrice || !takesPositions && /\b(costs?|price[ds]?|spend|pay|under|over|fee|budget|free)\W{1,4}$/i.test(before);
}

// scripts/authoring/lint/rules/accidental-command.ts
var PROGRAM = /^([$"./~]|\w+=|(git|gh|ls|cat|echo|pwd|date|find|grep|rg|head|tail|wc|test|jq|which|whoami|uname|node|npm|npx|python3?|go|make|bash|sh)\b)|^[\w-]+ +\S/;
var rule2 = {
  id: "accidental-command",
  severity: "error",
  description: "A `!` before a backtick that was not meant as a command. The client runs it as the skill loads, even in a code example, and a failure aborts the skill.",
  bad: skillBody("Never negate with !`isReady` in a template."),
  good: skillBody("Never negate with `!isReady` in a template.\n\nBranch: !`git branch --show-current`"),
  *check({ components }) {
    for (const { kind, doc } of components) {
      if (kind === "agent" || !/!`|`!/.test(doc.source.text)) continue;
      for (const { at, command: command2 } of [...inlineAccidents(doc), ...fencedAccidents(doc)]) {
        const message = `The client runs ${quoted(command2.trim())} as a shell command when this loads.`;
        yield { file: doc.file, at, message, fix: 'Separate the "!" from the backtick, or move the example to a file of its own.' };
      }
    }
  }
};
function inlineAccidents({ source: { text: text3 }, markdown }) {
  const visible = text3.replace(
    /`[^`\n]+`/g,
    (span, at) => /[!`]/.test(text3.charAt(at - 1)) ? span : `\`${" ".repeat(span.length - 2)}\``
  );
  return [...visible.matchAll(/(?<=^|\s)!`([^`]+)`/g)].flatMap(({ 1: command2 = "", index: at }) => {
    const setting = markdown.settingAt(at);
    if (setting === "frontmatter") return [];
    const block = setting === "code-block" ? markdown.nodeAt(at) : void 0;
    const isQuoted = setting === "inline-code" || setting === "comment" || block?.type === "code" && /^(md|markdown|ya?ml)$/.test(block.lang);
    const isMidSentence = block !== void 0 || new RegExp("\\p{L}[,.]? +$", "u").test(lineAround(text3, at).before);
    return isQuoted || /^\s/.test(command2) || isMidSentence && !PROGRAM.test(command2) ? [{ at, command: command2 }] : [];
  });
}
function fencedAccidents({ markdown }) {
  return markdown.find(/```!([^]{0,5000}?)```/g).flatMap(({ 1: command2 = "", index: at }) => {
    const node = markdown.nodeAt(at);
    const isOwnFence = node?.type === "code" && node.lang.startsWith("!") && at - node.start < 4;
    return at < markdown.bodyAt || isOwnFence ? [] : [{ at: at + 3, command: command2 }];
  });
}

// scripts/authoring/lint/rules/agent-ignored-key.ts
var rule3 = {
  id: "agent-ignored-key",
  severity: "error",
  description: "`hooks`, `mcpServers` or `permissionMode` on a plugin's agent. The client honours them only in a project's or user's agents.",
  bad: agent("permissionMode: plan"),
  good: agent("tools: Read"),
  *check({ parsed }) {
    for (const { doc } of parsed.filter(({ kind, plugin }) => kind === "agent" && plugin.type === "plugin")) {
      const { file, frontmatter } = doc;
      for (const key of ["hooks", "mcpServers", "permissionMode"]) {
        if (!frontmatter.data[key] || frontmatter.data[key] === "default") continue;
        const fix2 = key === "permissionMode" ? 'Limit it with "tools" instead.' : "Declare them for the whole plugin instead.";
        yield { file, at: frontmatter.keyAt([key]), message: `The client ignores "${key}" on a plugin's agent.`, fix: fix2 };
      }
    }
  }
};

// scripts/authoring/lint/rules/agent-tools.ts
import { closestMatch as closestMatch2 } from "../../shared/similarity.js";
var rule4 = {
  id: "agent-tools",
  severity: "error",
  description: "An agent with `allowed-tools`, which is a key for skills, or with an empty `tools` (a warning). Either way it gets every tool.",
  fixable: true,
  bad: agent("allowed-tools: Read, Bash"),
  good: agent("tools: Read, Bash"),
  *check({ parsed }) {
    for (const { doc } of parsed.filter(({ kind }) => kind === "agent")) {
      const { file, frontmatter } = doc;
      const { tools } = frontmatter.data;
      const entry = frontmatter.entries.find(({ key }) => /^allowed/i.test(key) && closestMatch2(key, ["allowed-tools"]));
      if (entry && tools === void 0) {
        const autofix = { start: entry.at, end: entry.valueAt, text: entry.raw.startsWith("\n") ? "tools:" : "tools: " };
        yield {
          file,
          at: entry.at,
          message: `An agent ignores "${entry.key}", so this one gets every tool.`,
          fix: 'Name the key "tools".',
          autofix
        };
      } else if (entry) {
        yield { file, at: entry.at, message: `An agent ignores "${entry.key}".`, fix: 'Merge it into "tools".', severity: "warning" };
      } else if (tools !== void 0 && spelt(tools) === "") {
        const message = 'An empty "tools" is listed to the model as all tools.';
        yield { file, at: frontmatter.keyAt(["tools"]), message, fix: "Name the tools that it needs.", severity: "warning" };
      }
    }
  }
};

// scripts/authoring/lint/rules/body-budget.ts
var KEPT_TOKENS = 5e3;
var CHARACTERS_PER_TOKEN = 4;
var KEPT = KEPT_TOKENS * CHARACTERS_PER_TOKEN;
var rule5 = {
  id: "body-budget",
  severity: "warning",
  description: "A skill or command longer than the 5,000 tokens that compaction keeps, at four characters a token. The finding points at the cut. It is a note unless as much prose is lost as is kept.",
  bad: skillBody("Check the service again. ".repeat(1700).trim()),
  good: skillBody("Check the service. Each check is in its own file beside this one."),
  *check({ components }) {
    for (const { kind, doc } of components) {
      const { file, source } = doc;
      const { bodyAt } = doc.frontmatter;
      const tokens = Math.ceil((source.text.length - bodyAt) / CHARACTERS_PER_TOKEN);
      if (kind === "agent" || tokens <= KEPT_TOKENS) continue;
      const lostProse = source.text.replace(/^ *```[^]*?^ *```/gm, (code, at) => at > bodyAt + KEPT ? "" : code).slice(bodyAt + KEPT);
      const message = `The body has about ${tokens} tokens. After compaction, all from about here on is lost.`;
      yield {
        file,
        at: bodyAt + KEPT,
        message,
        severity: lostProse.length > KEPT ? "warning" : "info",
        cause: file,
        fix: "Move detail to files that the body names."
      };
    }
  }
};

// scripts/authoring/lint/rules/bundled-file.ts
import path7 from "node:path";

// scripts/authoring/lint/refs/fixes.ts
import path6 from "node:path";
import { groupBy as groupBy3 } from "../../shared/group-by.js";
import { closestMatch as closestMatch3 } from "../../shared/similarity.js";
var MAX_CANDIDATES = 500;
var filesByName = oncePer(({ files }) => groupBy3(files, (file) => path6.basename(file)));
function hasNamesake(file, workspace) {
  return filesByName(workspace).has(path6.basename(file));
}
function fixForMissing(file, workspace) {
  const name2 = path6.basename(file);
  const sibling = closestMatch3(
    name2,
    workspace.disk.entries(path6.dirname(file)).slice(0, MAX_CANDIDATES).map((entry) => entry.name)
  );
  const namesakes = sibling === void 0 ? filesByName(workspace).get(name2) ?? [] : [];
  const moved = namesakes.length === 1 ? namesakes[0] : void 0;
  return moved ? `A file of that name is at ${workspace.label(moved)}.` : didYouMean(sibling, "Correct the path, or add the file.");
}
function firstMissing(file, { disk }) {
  return ancestors(file).findLast((place) => !disk.has(place));
}
function faultOnDisk(file, noun, workspace) {
  const found = workspace.disk.find(file);
  if (found === void 0) return { message: "does not exist", fix: fixForMissing(file, workspace) };
  if (found === file) return void 0;
  return { message: "is in the wrong letter case, which fails on Linux", fix: `The ${noun} is ${workspace.label(found)}.` };
}
function ignoredByGit({ doc, at, written }) {
  return { file: doc.file, at, message: `Git ignores ${quoted(written)}, so it is not installed.`, fix: "Commit it." };
}
function fixForAnchor({ file, anchor = "" }, workspace) {
  const all = workspace.docAt(file).markdown.anchors();
  const anchors = all.size > MAX_CANDIDATES ? [] : [...all];
  const longer = anchors.filter((known) => known.includes(anchor));
  return didYouMean(closestMatch3(anchor, anchors) ?? (longer.length === 1 ? longer[0] : void 0), "Name a heading that the file has.");
}
function caseFix({ doc, at, written, file }, actual) {
  const location = written.replace(/\/?([#?].*)?$/s, "");
  const tail = location.replace(/^.*\}"?\/|^(\.{0,2}\/)+/, "");
  const [typed, real] = [file, actual].map((name2) => name2.replaceAll(path6.sep, "/").slice(-tail.length));
  if (typed !== tail || real === void 0 || real === tail || !doc.source.text.startsWith(location, at)) return void 0;
  return { start: at + location.length - tail.length, end: at + location.length, text: real };
}

// scripts/authoring/lint/refs/placeholders.ts
var MARKED = /[{}<>*$|…]|\.\.\.|\[[^[\]]*(\]|$)|%[sd]\b|(?<![A-Za-z])(X{3,}|N{3,}|Y{3,}|Z{3,})/;
var STAND_IN = /^(url|uri|link|path|href|file|filename|target|todo|tbd|placeholder|[a-z-]*[-_](url|link|here)|(link|url|path)[-_]to[-_].*|[A-Z_]*(URL|LINK|PATH))$/;
function isPlaceholderPath(written) {
  return MARKED.test(written) || STAND_IN.test(written) || /(^|\/)(path\/to\/|(your|my)[-_]|[a-z]+[-_]name(\.\w+)?(\/|$)|(foo|bar|xxx|NAME|FILE|FILENAME|SCRIPT|COMMAND|STEP|TOPIC|LANG|LANGUAGE|TYPE|KIND|ID|X)(\.\w+)?(\/|$))/.test(
    written
  );
}
var GENERIC = "name|skill|agent|command|subagent|type|plugin";
var STAND_IN_NAME = new RegExp(
  `^((${GENERIC})s?([-_](${GENERIC}|id))*|(my|your|some|other|example|sub)[-_].*|[a-z]+[-_]name|foo|bar|baz|x{1,3}|xyz|example)$`,
  "i"
);
function isPlaceholderName(name2) {
  return STAND_IN_NAME.test(name2) || /(^|-)[A-Z_-]+$/.test(name2);
}
function isDisowned(before) {
  return /(❌|\b(wrong|bad|formerly|previously|renamed from|instead of|not|no)\b)\W{0,8}$/i.test(before);
}
function isIllustration(before) {
  return isDisowned(before) || /(\be\.g\.|\bfor example\b|\bexamples?\W{0,3}:|\bsuch as\b)[^.]{0,60}$/i.test(before);
}

// scripts/authoring/lint/rules/bundled-file.ts
var REFERENCE = /`(?:\.\/)?(references\/[\w./-]+\.md)`/g;
var rule6 = {
  id: "bundled-file",
  severity: "warning",
  description: "A skill tells the model to read `references/NAME.md`, in backticks, and has no such file.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read `references/roll-back.md` first."),
  good: skillBody("Read `references/rollback.md` first."),
  *check(workspace) {
    for (const { doc, plugin } of workspace.components.filter(({ kind }) => kind === "skill")) {
      for (const { 1: written = "", index: at } of doc.markdown.find(REFERENCE)) {
        const file = path7.join(doc.file, "..", written);
        if (workspace.disk.has(file) || workspace.disk.has(path7.join(plugin.dir, written)) || isPlaceholderPath(written)) continue;
        const { before, after } = lineAround(doc.source.text, at, at + written.length);
        const isElsewhere = /\bskill\b|'s\b|`[\w:-]+`/.test(before + after) || before.endsWith("[") || before.includes("SKILL.md");
        if (isElsewhere || isIllustration(before) || !/\b(read|see|load|consult|open|follow)\b|^\s*[-*] \**$/i.test(before)) continue;
        if (doc.markdown.isFenced(at) || doc.markdown.settingAt(at) !== "inline-code") continue;
        yield { file: doc.file, at: at + 1, message: `The skill has no file ${quoted(written)}.`, fix: fixForMissing(file, workspace) };
      }
    }
  }
};

// scripts/authoring/lint/model/components.ts
import path9 from "node:path";
import { isRecord as isRecord3 } from "../../shared/validate.js";

// scripts/authoring/lint/model/json.ts
import { messageOf as messageOf2 } from "../../shared/errors.js";
import { isRecord } from "../../shared/validate.js";
var jsonTree = oncePer(({ text: text3 }) => {
  const { parseTree } = jsoncPackage();
  const errors = [];
  try {
    return { root: parseTree(text3, errors, { disallowComments: true }), errors };
  } catch {
    return { errors };
  }
});
function readJsonFile(source) {
  const exactly = (path40) => {
    const { root } = jsonTree(source);
    return root && jsoncPackage().findNodeAtLocation(root, [...path40]);
  };
  const nearest3 = (path40) => exactly(path40) ?? (path40.length > 0 ? nearest3(path40.slice(0, -1)) : void 0);
  return {
    file: source.file,
    source,
    ...parse(source),
    valueAt: (path40) => nearest3(path40)?.offset ?? 0,
    keyAt(path40) {
      const node = nearest3(path40);
      return (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0;
    },
    replace(path40, value) {
      const node = exactly(path40);
      return node && { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    }
  };
}
function parse(source) {
  try {
    const data = JSON.parse(source.text);
    return isRecord(data) ? { data } : { data: {}, error: { message: "the top level is not an object", at: 0 } };
  } catch (error) {
    const message = messageOf2(error).replace(/ in JSON at position.*|, (\.\.\.)?".*/s, "");
    return { data: {}, error: { message, at: jsonTree(source).errors[0]?.offset ?? 0 } };
  }
}
function partOf(whole, prefix, data) {
  return {
    file: whole.file,
    data,
    valueAt: (path40) => whole.valueAt([...prefix, ...path40]),
    keyAt: (path40) => whole.keyAt([...prefix, ...path40]),
    replace: (path40, value) => whole.replace([...prefix, ...path40], value)
  };
}
function itemsOf(value, path40) {
  if (value === void 0) return [];
  return Array.isArray(value) ? value.map((item, index) => ({ value: item, path: [...path40, index] })) : [{ value, path: path40 }];
}
function textField({ data }, key) {
  const value = data[key];
  return typeof value === "string" || typeof value === "number" ? String(value) : void 0;
}

// scripts/authoring/lint/model/plugins.ts
import path8 from "node:path";
import { isRecord as isRecord2 } from "../../shared/validate.js";
function findPlugins(store, isAside) {
  const { root, files } = store;
  const holding = (name2) => {
    const ending = path8.join(path8.sep, ".claude-plugin", name2);
    return files.filter((file) => file.endsWith(ending)).map((file) => file.slice(0, -ending.length) || path8.sep).filter((dir) => !isAside(dir));
  };
  const marketplaces = holding("marketplace.json").map((dir) => readMarketplace(dir, store));
  const plugins = marketplaces.flatMap((marketplace2) => marketplace2.plugins);
  const taken = new Set(plugins.map(({ dir }) => dir));
  const add = (type, dir) => {
    if (!taken.has(dir)) plugins.push(newPlugin(type, dir, store));
    taken.add(dir);
  };
  for (const dir of holding("plugin.json")) add("plugin", dir);
  for (const file of files.filter((name2) => name2.includes(`${path8.sep}.claude${path8.sep}`))) {
    const [dir] = /^.*[\\/]\.claude(?=[\\/])/.exec(file) ?? [];
    if (dir !== void 0 && contains(root, dir) && !taken.has(dir) && !isAside(dir)) add("project", dir);
  }
  const isComponent = (file) => /^(skills\/.+\/skill\.md|(agents|commands)\/[^/]+\.md|hooks\/hooks\.json)$/i.test(below(root, file));
  if (!marketplaces.some(({ dir }) => dir === root) && files.some(isComponent)) add("loose", root);
  return { marketplaces, plugins };
}
function readMarketplace(dir, store) {
  const json = store.jsonAt(path8.join(dir, ".claude-plugin", "marketplace.json"));
  const entries = itemsOf(json.data.plugins, ["plugins"]).flatMap(
    ({ value, path: at }) => isRecord2(value) ? [partOf(json, at, value)] : []
  );
  const marketplace2 = { dir, json, entries, plugins: [] };
  for (const entry of entries) {
    const source = sourceFolder(marketplace2, entry);
    const found = source !== void 0 && contains(dir, source) ? store.disk.find(source) : void 0;
    if (found !== void 0 && store.disk.isFolder(found))
      marketplace2.plugins.push({ ...newPlugin("plugin", found, store, entry), marketplace: marketplace2 });
  }
  return marketplace2;
}
function bareSourceRoot({ json: { data } }, source) {
  return isRecord2(data.metadata) && /^[^./][^/]*$/.test(source) ? textField({ data: data.metadata }, "pluginRoot") : void 0;
}
function sourceFolder(marketplace2, { data: { source } }) {
  return typeof source === "string" ? path8.resolve(marketplace2.dir, bareSourceRoot(marketplace2, source) ?? "", source) : void 0;
}
function newPlugin(type, dir, { disk, jsonAt }, entry) {
  const file = path8.join(dir, ".claude-plugin", "plugin.json");
  const manifest2 = disk.has(file) ? jsonAt(file) : void 0;
  const [ownName, entryName] = [manifest2, entry].map((declaration) => declaration && textField(declaration, "name"));
  const name2 = entryName ?? ownName ?? path8.basename(dir);
  const declarations = [manifest2, entry].filter((declaration) => declaration !== void 0);
  return { type, dir, name: name2, namespace: type === "project" ? "" : ownName ?? name2, manifest: manifest2, entry, declarations, components: [] };
}
function declaredPaths(plugin, key, section2) {
  if (!plugin.declarations.some(({ data }) => (section2 ?? key) in data)) return [];
  return plugin.declarations.flatMap((declaration) => {
    const holder = section2 ? declaration.data[section2] : declaration.data;
    return itemsOf(isRecord2(holder) ? holder[key] : void 0, section2 ? [section2, key] : [key]).flatMap(
      ({ value, path: at }) => typeof value === "string" ? [{ declaration, path: at, written: value, file: path8.resolve(plugin.dir, value) }] : []
    );
  });
}
function dependenciesIn(declaration, key = "dependencies") {
  return itemsOf(declaration.data[key], [key]).flatMap(({ value, path: at }) => {
    const [name2, marketplace2] = isRecord2(value) ? [value.name, value.marketplace] : spelt(value).split("@");
    const isMarketplace = typeof marketplace2 === "string" && /^[a-z]/i.test(marketplace2);
    return typeof name2 === "string" ? [{ name: name2, marketplace: isMarketplace ? marketplace2 : void 0, path: at }] : [];
  });
}
function isWithin(own, { marketplace: marketplace2 }) {
  return marketplace2 === void 0 || marketplace2 === own?.json.data.name;
}
function installedWith(plugin) {
  const installed = /* @__PURE__ */ new Set([plugin]);
  for (const member of installed) {
    const names = member.declarations.flatMap((declaration) => dependenciesIn(declaration)).filter((dependency) => isWithin(plugin.marketplace, dependency)).map(({ name: name2 }) => name2);
    for (const other of plugin.marketplace?.plugins ?? []) if (names.includes(other.name)) installed.add(other);
  }
  return installed;
}
function versionOf(plugin) {
  return plugin.declarations.map((declaration) => textField(declaration, "version")).find(Boolean);
}

// scripts/authoring/lint/model/components.ts
function placeComponents(plugin, files) {
  const skills = skillFolders(plugin).flatMap((dir) => {
    const within = files.filter((file) => contains(dir, file));
    const own = within.filter((file) => below(dir, file) === "SKILL.md");
    return own.length > 0 && plugin.type !== "project" ? own : within.filter((file) => /^[^/]+\/SKILL\.md$/.test(below(dir, file)));
  });
  const rootSkill = skills.length === 0 ? files.filter((file) => below(plugin.dir, file) === "SKILL.md") : [];
  const placements = [
    ...[...skills, ...rootSkill].map((file) => ({ kind: "skill", file, folders: [] })),
    ...withoutSkillResources(placeFlat(plugin, "command", files)),
    ...placeFlat(plugin, "agent", files)
  ];
  return [...new Map(placements.map((placement) => [placement.file, placement])).values()];
}
function skillFolders(plugin) {
  const declared = declaredPaths(plugin, "skills").map(({ file }) => file);
  const replacesDefault = declared.length > 0 && plugin.dir === plugin.marketplace?.dir;
  return replacesDefault ? declared : [path9.join(plugin.dir, "skills"), ...declared];
}
function placeFlat(plugin, kind, files) {
  const declared = declaredPaths(plugin, `${kind}s`).map(({ file }) => file);
  const declaration = plugin.manifest ?? plugin.entry;
  const value = declaration?.data[`${kind}s`];
  const places = value === void 0 || isRecord3(value) ? [path9.join(plugin.dir, `${kind}s`), ...declared] : declared;
  return places.flatMap(
    (place) => files.filter((file) => contains(place, file) && isMarkdown(file)).map((file) => ({ kind, file, folders: below(place, file).split("/").slice(0, -1) }))
  );
}
function withoutSkillResources(commands) {
  const isSkill = ({ file }) => path9.basename(file) === "SKILL.md";
  const folders = commands.filter(isSkill).map(({ file }) => path9.dirname(file));
  return commands.flatMap((command2) => {
    if (isSkill(command2)) return [{ ...command2, kind: "skill", folders: command2.folders.slice(0, -1) }];
    return folders.some((dir) => contains(dir, command2.file)) ? [] : [command2];
  });
}
function namesOf({ kind, file, folders }, plugin, frontmatter) {
  const declared = textField(frontmatter, "name");
  const fromPath = kind === "skill" ? path9.basename(path9.dirname(file)) : stem(file);
  const inFolders = (name2) => [...folders, name2].join(":");
  if (kind === "agent") return [plugin.type === "project" ? declared ?? fromPath : inFolders(declared ?? fromPath)];
  const alias = declared?.startsWith(`${plugin.namespace}:`) ? declared.slice(plugin.namespace.length + 1) : declared;
  const hasAlias = alias !== void 0 && alias !== fromPath && !/\s/.test(alias) && plugin.type !== "project";
  return hasAlias ? [inFolders(fromPath), alias] : [inFolders(fromPath)];
}
function fullName({ plugin, names: [name2] }) {
  return plugin.type === "plugin" ? `${plugin.namespace}:${name2}` : name2;
}

// scripts/authoring/lint/rules/component-name.ts
var rule7 = {
  id: "component-name",
  severity: "error",
  description: "A `name` with a namespace of its own. The client puts the name of `plugin.json` in front, so `name: team:deploy` does not make `/team:deploy`. Also a project's agent that the client skips for its name.",
  bad: skillHead("name: team:deploy\ndescription: Use when deploying."),
  good: skillHead("name: deploy\ndescription: Use when deploying."),
  *check({ parsed }) {
    for (const component of parsed) {
      const { file, frontmatter } = component.doc;
      const fault = faultOf(component, textField(frontmatter, "name"));
      if (fault) yield { file, at: frontmatter.valueAt(["name"]), ...fault };
    }
  }
};
function faultOf(component, name2) {
  const { kind, plugin, doc } = component;
  if (plugin.type === "project") {
    if (kind !== "agent" || (name2 === void 0 ? doc.frontmatter.data.description === void 0 : !/^-|:/.test(name2))) return void 0;
    return {
      message: 'The client skips an agent whose name is missing, starts with "-" or holds ":".',
      fix: "Give it a name in kebab-case."
    };
  }
  if (name2 === void 0 || !name2.includes(":") || plugin.type === "loose") return void 0;
  if (kind !== "agent" && name2.startsWith(`${plugin.namespace}:`)) return void 0;
  const [prefix] = name2.split(":");
  return {
    cause: prefix,
    message: `This ${kind} is called ${quoted(fullName(component))}, and ${quoted(name2)} does not reach it.`,
    fix: `Drop "${prefix}:" from the name. The "name" in plugin.json sets the prefix.`
  };
}

// scripts/authoring/lint/rules/component-path.ts
import path10 from "node:path";
var KEYS = ["skills", "commands", "agents", "hooks", "mcpServers", "lspServers", "outputStyles", "workflows", "types"];
var EXPERIMENTAL = ["themes", "monitors"];
var rule8 = {
  id: "component-path",
  severity: "error",
  description: "A path in a manifest that lacks `./`, leads nowhere or leaves the plugin. Also an agent or command that is not loaded, because the manifest lists others and its list replaces the default folder (a warning).",
  fixable: true,
  given: agent(),
  bad: manifest({ agents: ["agents/checker.md"] }),
  good: manifest({ agents: ["./agents/checker.md"] }),
  *check(workspace) {
    for (const plugin of workspace.plugins) {
      const experimental = EXPERIMENTAL.flatMap((key) => declaredPaths(plugin, key, "experimental"));
      for (const declared of [...[...KEYS, ...EXPERIMENTAL].flatMap((key) => declaredPaths(plugin, key)), ...experimental]) {
        const { declaration, path: at, written } = declared;
        const fault = faultOf2(declared, plugin, workspace);
        if (fault)
          yield {
            ...fault,
            cause: `${declaration.file} ${fault.message}`,
            file: declaration.file,
            at: declaration.valueAt(at),
            message: `${quoted(written)} ${fault.message}.`
          };
      }
      for (const key of ["agents", "commands"].filter((name2) => plugin.manifest?.data[name2] !== void 0)) {
        const folder = path10.join(plugin.dir, key);
        for (const file of workspace.markdownFiles.filter((name2) => contains(folder, name2) && path10.dirname(name2) === folder)) {
          if (workspace.isLoaded(file) || workspace.docAt(file).frontmatter.state !== "read") continue;
          yield {
            file,
            severity: "warning",
            cause: folder,
            message: `Not loaded, because "${key}" in plugin.json leaves it out.`,
            fix: "List it, or remove that key."
          };
        }
      }
    }
  }
};
function faultOf2({ declaration, path: at, written, file }, plugin, workspace) {
  if (/^https?:/.test(written)) return void 0;
  if (!contains(plugin.dir, file))
    return { message: "leaves the plugin, and only its folder is installed", fix: "Move the file into the plugin." };
  const fault = faultOnDisk(file, "path", workspace);
  if (fault) return fault;
  if (at[0] === "agents" && !isMarkdown(file))
    return { message: "is no .md file, so the plugin fails to load", fix: "List each agent, or remove the key." };
  if (at[0] === "skills" && !workspace.disk.isFolder(file)) return { message: "is a file", fix: "Name the skill's folder." };
  if (written.startsWith("./") || written === "." && at[0] === "skills") return void 0;
  return {
    message: 'must start with "./", or the plugin fails to load',
    fix: `Write "./${written}".`,
    autofix: declaration.replace(at, `./${written}`)
  };
}

// scripts/authoring/lint/rules/credential.ts
import { isRecord as isRecord5 } from "../../shared/validate.js";

// scripts/authoring/lint/model/servers.ts
import { isRecord as isRecord4 } from "../../shared/validate.js";
var serversIn = oncePer(({ manifests, plugins, parsed, inScope }) => {
  const listed = (protocol, owner, path40, table2, plugin) => Object.entries(isRecord4(table2) && inScope(owner.file) ? table2 : {}).filter(([name2]) => name2 !== "$schema").map(([name2, config]) => ({ protocol, owner, path: [...path40, name2], name: name2, config, plugin }));
  const inline = (protocol, owner, plugin) => itemsOf(owner.data[`${protocol}Servers`], [`${protocol}Servers`]).flatMap(
    ({ value, path: path40 }) => listed(protocol, owner, path40, value, plugin)
  );
  return [
    ...manifests.flatMap(({ json, type, plugin }) => {
      const isWrapped = type === "project-mcp" || type === "mcp" && "mcpServers" in json.data;
      if (isWrapped) return listed("mcp", json, ["mcpServers"], json.data.mcpServers, plugin);
      return type === "mcp" || type === "lsp" ? listed(type, json, [], json.data, plugin) : [];
    }),
    ...plugins.flatMap(
      (plugin) => plugin.declarations.flatMap((owner) => [...inline("mcp", owner, plugin), ...inline("lsp", owner, plugin)])
    ),
    ...parsed.flatMap(
      ({ kind, plugin, doc }) => kind === "agent" && plugin.type === "project" ? inline("mcp", doc.frontmatter, plugin) : []
    )
  ];
});

// scripts/authoring/lint/model/shipped.ts
var TEXT = /\.(md|mdx|txt|json|ya?ml|toml|ini|cfg|conf|[cm]?[jt]s|py|rb|go|sh|bash|zsh|ps1|pem|key)$|[\\/]\.(env|npmrc)[^\\/]*$/i;
var NOT_AUTHORED = /(^|\/)(tests?|__tests__|evals?|fixtures|dist)\/|[._-](test|spec|min)\.\w+$|(^|\/)test_[^/]*$|-lock\.\w+$/;
var shippedText = oncePer(({ files, docs, manifests, pluginAt, inScope, sourceAt }) => {
  const loaded = /* @__PURE__ */ new Set([...docs.map(({ file }) => file), ...manifests.map(({ json }) => json.file).filter(inScope)]);
  const ships = (file) => {
    const plugin = !loaded.has(file) && TEXT.test(file) && inScope(file) ? pluginAt(file) : void 0;
    return plugin !== void 0 && !NOT_AUTHORED.test(below(plugin.dir, file));
  };
  return [...loaded, ...files.filter(ships)].map(sourceAt);
});

// scripts/authoring/lint/rules/credential.ts
var SECRET_NAME = /authorization|token|secret|passw|api[-_]?key|access[-_]?key/i;
var fix = "Revoke it, and read it from the environment as ${NAME} instead.";
var server = (key) => ({
  ".mcp.json": JSON.stringify({ mcpServers: { docs: { type: "http", url: "https://example.com/mcp", headers: { "X-Api-Key": key } } } })
});
var rule9 = {
  id: "credential",
  severity: "error",
  description: "A key or token in text that ships: one with a well-known form in any file, or a random value under a secret's name in a server's `headers` or `env`. Everyone who installs the plugin can read it. No finding prints it.",
  bad: server("q7Rk2mVx9Lp4Zt8Wc3Hn"),
  good: server("${DOCS_API_KEY}"),
  *check(workspace) {
    for (const { file, text: text3 } of shippedText(workspace)) {
      for (const { at, kind } of credentialsIn(text3)) yield { file, at, message: `This looks like ${kind}.`, fix, cause: file };
    }
    for (const { owner, path: path40, config } of serversIn(workspace)) {
      for (const table2 of ["headers", "env"]) {
        for (const [name2, value] of Object.entries(isRecord5(config) && isRecord5(config[table2]) ? config[table2] : {})) {
          if (typeof value !== "string" || !SECRET_NAME.test(name2) || credentialsIn(value).length > 0) continue;
          const [, secret] = /^(?:(?:Bearer|Basic|Token) +)?(\w[\w+/=.~-]{15,})$/i.exec(value) ?? [];
          if (secret === void 0 || table2 === "env" && !/\d/.test(secret)) continue;
          const place = { file: owner.file, at: owner.valueAt([...path40, table2, name2]) };
          if (looksRandom(secret)) yield { ...place, message: `${quoted(name2)} looks like a real credential.`, fix };
          else if (table2 === "headers")
            yield { ...place, severity: "info", message: `${quoted(name2)} has a fixed value.`, fix: "Write ${NAME}." };
        }
      }
    }
  }
};

// scripts/authoring/lint/model/listing.ts
var MAX_LISTED_CHARACTERS = 1536;
function listedText({ kind, doc: { frontmatter } }) {
  if (kind === "agent" || isTrue(frontmatter.data["disable-model-invocation"])) return void 0;
  return ["description", "when_to_use"].map((key) => textField(frontmatter, key)?.trim()).filter(Boolean).join(" - ") || void 0;
}

// scripts/authoring/lint/rules/description-length.ts
var rule10 = {
  id: "description-length",
  severity: "error",
  description: "A skill or command whose `description` and `when_to_use` together pass 1,536 characters. The client cuts the rest.",
  bad: skillHead(`description: ${"Use when deploying. ".repeat(80).trim()}`),
  good: skillHead("description: Use when deploying."),
  *check({ parsed }) {
    for (const component of parsed) {
      const { length } = listedText(component) ?? "";
      if (length <= MAX_LISTED_CHARACTERS) continue;
      const { file, frontmatter } = component.doc;
      const message = `The listed description has ${length} characters, and the client cuts it at ${MAX_LISTED_CHARACTERS}.`;
      yield { file, at: frontmatter.valueAt(["description"]), message, fix: "Say only when to use it, and move the rest to the body." };
    }
  }
};

// scripts/authoring/lint/rules/description-missing.ts
import path12 from "node:path";
import { closestMatch as closestMatch4 } from "../../shared/similarity.js";

// scripts/authoring/lint/rules/stray-document.ts
import path11 from "node:path";
function isStrayDocument({ kind, plugin, doc: { file, frontmatter } }) {
  if (kind === "skill" || frontmatter.data.description !== void 0) return false;
  const isNote = /^(README|CHANGELOG|CONTRIBUTING|LICENSE|CLAUDE|AGENTS)$/i.test(stem(file));
  return isNote || isMaterial(kind, plugin, file) || kind === "agent" && plugin.type === "project" && frontmatter.state === "absent";
}
function isMaterial(kind, { dir }, file) {
  return new RegExp(`^${kind}s/(.*/)?(references?|resources|templates?|examples?|assets|_?shared)/`).test(below(dir, file));
}
var rule11 = {
  id: "stray-document",
  severity: "error",
  description: "A README or the like among agents or commands. It becomes an agent with every tool, or a command (a warning). A reference in a subfolder is one level lower.",
  given: agent(),
  bad: { "agents/README.md": "# Our agents\n" },
  good: { "README.md": "# Our agents\n" },
  *check({ components }) {
    for (const { kind, plugin, names, doc } of components.filter(isStrayDocument)) {
      const [name2] = names;
      if (kind === "agent" && plugin.type === "project") continue;
      const message = `The client loads this document as ${kind === "agent" ? "an agent" : "a command"} named "${name2}".`;
      const severity = isMaterial(kind, plugin, doc.file) ? kind === "agent" ? "warning" : "info" : kind === "agent" ? "error" : "warning";
      yield { file: doc.file, message, fix: `Move it out of the ${kind}s folder.`, severity, cause: path11.dirname(doc.file) };
    }
  }
};

// scripts/authoring/lint/rules/description-missing.ts
var rule12 = {
  id: "description-missing",
  severity: "error",
  description: "No description. A plugin's skill is then not listed to the model, and an agent is never chosen. For a plugin's command, which the user can still type, and a project's skill, this is a warning.",
  bad: skillHead("name: deploy"),
  good: skillHead("name: deploy\ndescription: Use when deploying."),
  *check(workspace) {
    const { components, profile } = workspace;
    for (const component of components) {
      const { file, source, frontmatter } = component.doc;
      const { state, data } = frontmatter;
      if (source.unreadable || isStrayDocument(component) || state !== "read" && state !== "absent") continue;
      const isPortable = profile === "agentskills" && component.kind === "skill";
      if (isPortable && state === "read" || Object.keys(data).some((key) => key !== "description" && closestMatch4(key, ["description"])))
        continue;
      if (spelt(data.description).trim() !== "") continue;
      const outcome = isPortable ? { message: "the Agent Skills spec needs one" } : outcomeFor(component, workspace);
      const lack = state === "absent" ? "no frontmatter and so no description" : "no description";
      if (outcome)
        yield {
          file,
          at: frontmatter.keyAt(["description"]),
          ...outcome,
          message: `It has ${lack}: ${outcome.message}.`,
          fix: 'Add a "description" that says when to use it.'
        };
    }
  }
};
function outcomeFor({ kind, plugin, doc }, { isLoaded }) {
  const { data, state } = doc.frontmatter;
  if (kind !== "skill" && state === "absent" && isLoaded(path12.join(plugin.dir, "SKILL.md")))
    return { message: `the client also loads this file of the skill as ${kind === "agent" ? "an agent" : "a command"}`, severity: "info" };
  const isProject = plugin.type === "project";
  if (kind === "agent") return { message: isProject ? "the client skips this agent" : "the model cannot tell when to use this agent" };
  if (isProject && (kind === "command" || isTrue(data["disable-model-invocation"]))) return void 0;
  if (isTrue(data["disable-model-invocation"]) || kind === "command" && data.description === "")
    return { message: `the client does not list this ${kind} to the model`, severity: "info" };
  if (isProject || data.when_to_use) return { message: "the body's first line is listed instead", severity: "warning" };
  return { message: `the client does not list this ${kind} to the model`, severity: kind === "command" ? "warning" : "error" };
}

// scripts/authoring/lint/counts/claims.ts
var USUAL_NOUNS = ["agents", "reviewers", "explorers", "angles"];
var UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
  " "
);
var TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
var NUMBER = `\\d{1,3}|(?:${TENS.join("|")})(?:[- ](?:${UNITS.slice(1, 10).join("|")}))?|${UNITS.join("|")}`;
var FILLER = "of|and|or|for|to|the|an?|with|in|on|by|per|from|as|that|is|are|was|if|when|use|has|have|run|each|all|then|no|more|other|additional|new|extra";
var QUALIFIER = `(?!(?:${FILLER}|${NUMBER})\\s|[a-z]+[^su\\s]s\\s)[\`*]{0,2}[a-z][\\w:-]*[\`*]{0,2},?\\s`;
var LEADING_NUMBER = new RegExp(`(?<![\\w.#/+~\u2264\u2265<>$\u2013-])(${NUMBER})\\*{0,2}(?:\\s|-)((?:${QUALIFIER}){0,3})[*[]{0,2}(?:sub-?)?$`, "i");
var HEDGE = new RegExp(
  `(\\b(phase|step|gate|wave|round|tier|level|stage|part|version|claude|least|than|about|around|roughly|over|under|first|last|next|top|other|remaining|another|only|any|if|when|where|whenever|every|per|say|like|between|was|were|had|minimum|min)|(${NUMBER})\\s?(to|or|and|[-\u2013\xD7x])|e\\.g\\.,?)[\\s*]*$`,
  "i"
);
var BOUND = /\b(up to|at most|max(imum)?( of)?)[\s*]*$/i;
function amountOf(number) {
  const [first = "", second = "zero"] = number.toLowerCase().split(/[- ]/);
  return Number(first) || (TENS.includes(first) ? 20 + TENS.indexOf(first) * 10 + UNITS.indexOf(second) : UNITS.indexOf(first));
}
function nounPattern(nouns) {
  const singulars = nouns.map((noun) => noun.slice(0, -1));
  const [ends2, words2] = [singulars.map((word) => word.slice(-4)).join("|"), singulars.join("|")];
  return new RegExp(`(?:${ends2})(?<=(${words2}))(?:(s)|(?<=-(?:${words2})))(?![\\w/-]|\\.\\w)`, "gi");
}
function claimsIn(text3, nouns) {
  const claims = [];
  for (const { 0: ending, 1: singular = "", 2: plural = "", index: endingAt } of nouns) {
    const end = endingAt + ending.length;
    const index = end - singular.length - plural.length;
    const lead = text3.slice(Math.max(0, index - 80), index);
    const match = LEADING_NUMBER.exec(lead);
    if (!match || plural === "" && match[2]) continue;
    const [at, amount] = [index - match[0].length, amountOf(match[1] ?? "")];
    const { before } = lineAround(text3, at);
    if (amount < 2 || HEDGE.test(before.slice(-30))) continue;
    const qualifiers = match[2]?.toLowerCase().match(/[\w:-]+/g) ?? [];
    claims.push({
      at,
      end,
      amount,
      noun: `${singular.toLowerCase()}s`,
      qualifiers,
      before,
      isBound: BOUND.test(before)
    });
  }
  return claims;
}
var NOUN_LEFT_OUT = new RegExp(
  `\\b(pool of|all) \\**(${NUMBER})\\b(?=\\**(?:[.,:;)](?!\\d)|$| (?:in|at|of|run|are|have|must|by|on|and|with|is)\\b))`,
  "gim"
);
function claimsWithoutNoun(text3, noun) {
  return [...text3.matchAll(NOUN_LEFT_OUT)].flatMap(({ 0: whole, 2: number = "", index }) => {
    const [at, end] = [index + whole.length - number.length, index + whole.length];
    const { before, after } = lineAround(text3, at, end);
    const isOnTopic = `${before} ${after}`.toLowerCase().includes(noun.replace(/(er)?s$/, ""));
    return isOnTopic ? [{ at, end, amount: amountOf(number), noun, qualifiers: [], before, isBound: true }] : [];
  });
}

// scripts/authoring/lint/counts/linked.ts
import path17 from "node:path";
import { groupBy as groupBy5 } from "../../shared/group-by.js";

// scripts/authoring/lint/refs/names.ts
import path14 from "node:path";
import { groupBy as groupBy4 } from "../../shared/group-by.js";

// scripts/authoring/lint/model/workflows.ts
import path13 from "node:path";
var TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`|-?[\w$.]+|[^])/gy;
function workflowFiles(plugin, { disk }) {
  const declared = declaredPaths(plugin, "workflows").map(({ file }) => file);
  const places = declared.length > 0 ? declared : [`${plugin.dir}${path13.sep}workflows`];
  return places.filter(disk.has).flatMap((place) => disk.isFolder(place) ? disk.entries(place).map(({ name: name2 }) => path13.join(place, name2)) : [place]).filter((file) => /\.[cm]?[jt]s$/.test(file));
}
function* tokensIn(text3, from) {
  for (const { 1: token, index } of text3.slice(from).matchAll(TOKEN)) if (token !== void 0) yield { token, at: from + index };
}
var metaOf = oncePer(({ text: text3 }) => {
  const declaration = /^[ \t]*export\s+const\s+meta\b[^=\n]*=/m.exec(text3);
  const meta = { at: -1, isFirst: false, texts: /* @__PURE__ */ new Map() };
  if (!declaration) return meta;
  meta.at = declaration.index + declaration[0].indexOf("export");
  meta.isFirst = tokensIn(text3, /^#!.*/.exec(text3)?.[0].length ?? 0).next().value?.at === meta.at;
  const open = [];
  let [previous, key] = ["", ""];
  for (const { token, at } of tokensIn(text3, declaration.index + declaration[0].length)) {
    const isText = /^["'`]./s.test(token) && !/^`.*(?<!\\)\$\{/s.test(token);
    const isKey = open.at(-1) === "{" && (previous === "{" || previous === ",") && (isText || /^[\w$]+$/.test(token));
    if (token === "{" || token === "[") open.push(token);
    else if (token === "}" || token === "]") open.pop();
    else if (isKey) key = isText ? token.slice(1, -1) : token;
    else if (!isText && !/^([,:]|-?[\d.]+|true|false|null)$/.test(token)) return { ...meta, computedAt: at };
    else if (isText && open.length === 1) meta.texts.set(key, token.slice(1, -1));
    if (open.length === 0) break;
    previous = token;
  }
  return meta;
});

// scripts/authoring/lint/refs/mentions.ts
import { isRecord as isRecord6 } from "../../shared/validate.js";
var NAME = String.raw`[a-z\d][\w-]*(?:::?[a-z\d][\w-]*)*`;
var UNFINISHED = String.raw`(?<![-_])(?![\w{<$[-]|::?[\w*{<$[]|\.[a-z<{]|\/\w)`;
var AGENT_CALL = new RegExp(
  String.raw`subagent_type\\?["'\`*]{0,2} {0,2}[:=] {0,2}\*{0,2} ?(\\?["'\`]{1,2})?(${NAME})${UNFINISHED}`,
  "gi"
);
var SKILL_CALL = new RegExp(String.raw`\bSkill(?:\((?:(?:skill|command) ?[:=] ?)?| tool: ?)(["'\`])?\/?(${NAME})${UNFINISHED}`, "g");
var QUALIFIED = new RegExp(String.raw`:(?=:?[a-z])(?<=(?<![\w-])([\w-]{1,100}):)(:?${NAME})${UNFINISHED}`, "gi");
var STARTS_A_WORD = /(^|[\s`'"*([|,>]|[^\0-\x7F])(@(agent-)?|\/)?$/;
var RELATED_KEYS = /^(related([-_](skills|agents|commands))?|sequence|see[-_]also)$/;
var BARE_NAME = new RegExp(`^/?(${NAME})$`, "i");
function mentionsIn(doc, namespaces, isComponent) {
  const exact = [...isComponent ? inKeys(doc) : [], ...calls(doc, AGENT_CALL, "agent"), ...calls(doc, SKILL_CALL, "skill")];
  const taken = new Set(exact.map(({ at }) => at));
  return [...exact, ...inProse(doc, namespaces).filter(({ at }) => !taken.has(at))];
}
function calls(doc, pattern, wants) {
  const { text: text3 } = doc.source;
  if (!text3.includes(wants === "agent" ? "subagent_type" : "Skill")) return [];
  return doc.markdown.find(pattern).flatMap(
    ({ 0: whole, 1: quote, 2: name2 = "", index }) => (
      // One bare word is as likely a variable, or the start of a sentence.
      quote || /[-:]/.test(name2) ? [{ doc, at: index + whole.length - name2.length, name: name2, wants, form: "dispatch" }] : []
    )
  );
}
function inProse(doc, namespaces) {
  const { text: text3 } = doc.source;
  const mentions = [];
  for (const { 1: namespace = "", 2: rest, index } of namespaces.size > 0 ? doc.markdown.find(QUALIFIED) : []) {
    if (!namespaces.has(namespace)) continue;
    const at = index - namespace.length;
    const { before } = lineAround(text3, at);
    if (!STARTS_A_WORD.test(before) || before.endsWith("<!-- ")) continue;
    if ((rest === "begin" || rest === "end") && !before.endsWith("/")) continue;
    mentions.push({ doc, at, name: `${namespace}:${rest}`, wants: before.endsWith("/") ? "skill" : "any", form: "prose" });
  }
  return mentions;
}
function inKeys(doc) {
  const { frontmatter, source } = doc;
  return Object.entries(frontmatter.data).flatMap(([key, value]) => {
    const isRelated = RELATED_KEYS.test(key);
    if (!isRelated && key !== "skills" && key !== "agent") return [];
    let from = frontmatter.valueAt([key]);
    return (isRelated ? leavesOf(value) : stringsIn(value)).flatMap((list2) => list2.split(",")).flatMap((item) => {
      const [, name2] = BARE_NAME.exec(item.trim()) ?? [];
      if (name2 === void 0) return [];
      const at = source.text.indexOf(name2, from);
      from = at < 0 ? from : at + name2.length;
      const wants = isRelated ? "any" : key === "agent" ? "agent" : "skill";
      return [{ doc, at: at < 0 ? from : at, name: name2, wants, form: isRelated ? "related" : "loads" }];
    });
  });
}
function leavesOf(value) {
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  if (!isRecord6(value)) return stringsIn(value);
  return "name" in value ? stringsIn(value.name) : Object.values(value).flatMap(leavesOf);
}

// scripts/authoring/lint/refs/names.ts
var BUILT_IN_AGENTS = ["general-purpose", "explore", "plan", "claude", "statusline-setup", "claude-code-guide", "bash", "fork"];
var BUILT_IN_SKILLS = `batch claude-api code-review compact dataviz debug deep-research fewer-permission-prompts init loop review run
  schedule security-review simplify update-config verify`.split(/\s+/);
function catalogOf(plugins) {
  const named = plugins.flatMap(({ components }) => components).flatMap((component) => component.names.map((name2) => ({ name: name2, component })));
  const groups = groupBy4(named, ({ name: name2 }) => name2.toLowerCase());
  return {
    plugins,
    namespaces: new Set(plugins.filter(({ type }) => type === "plugin").flatMap(({ name: name2, namespace }) => [name2, namespace])),
    byName: new Map([...groups].map(([name2, same]) => [name2, same.map(({ component }) => component)]))
  };
}
var catalogOfOwner = oncePer((owner) => catalogOf("plugins" in owner ? owner.plugins : [owner]));
function catalogFor({ plugin, marketplace: marketplace2 }) {
  const owner = plugin?.marketplace ?? plugin ?? marketplace2;
  return owner ? catalogOfOwner(owner) : catalogOf([]);
}
function fits({ wants }, { kind }) {
  return wants === "any" || wants === "agent" === (kind === "agent");
}
var resolutions = oncePer((workspace) => {
  const componentFiles = new Set(workspace.components.map(({ doc }) => doc.file));
  return workspace.docs.flatMap((doc) => {
    if (!doc.marketplace && (!doc.plugin || doc.plugin.type === "loose" && doc.plugin.namespace === "")) return [];
    const catalog = catalogFor(doc);
    const mentions = mentionsIn(doc, catalog.namespaces, componentFiles.has(doc.file));
    if (mentions.length === 0 || !doc.isPrompt && isHistory(workspace.label(doc.file))) return [];
    return mentions.flatMap((mention) => resolve(mention, catalog, workspace) ?? []);
  });
});
function resolve(mention, catalog, workspace) {
  const [, namespace, separator, bareName = mention.name] = /^([\w-]+)(::?)(.+)$/.exec(mention.name) ?? [];
  const lower = bareName.toLowerCase();
  if (namespace === void 0 ? isBuiltIn(lower, mention) : !catalog.namespaces.has(namespace)) return void 0;
  const namesakes = catalog.byName.get(lower) ?? [];
  const isReached = (component) => {
    if (!fits(mention, component)) return false;
    if (namespace !== void 0) return separator === ":" && component.plugin.namespace === namespace;
    return component.kind !== "agent" || component.plugin.type !== "plugin" || mention.form !== "dispatch";
  };
  const reached = namesakes.filter(isReached);
  if (namesakes.length === 0 && isPlaceholderName(bareName)) return void 0;
  const owners = reached.length === 0 && mention.wants !== "agent" ? catalog.plugins.filter((plugin) => plugin.namespace === namespace) : [];
  if (owners.some((plugin) => otherNames(plugin, workspace).includes(bareName))) return void 0;
  return { ...mention, catalog, namespace, bareName, reached, namesakes };
}
function isBuiltIn(name2, { wants }) {
  return wants !== "skill" && BUILT_IN_AGENTS.includes(name2) || wants !== "agent" && BUILT_IN_SKILLS.includes(name2);
}
function otherNames(plugin, workspace) {
  const [{ dir, declarations }, { disk, jsonAt, docAt, sourceAt }] = [plugin, workspace];
  const filesIn = (folder) => disk.entries(path14.join(dir, folder)).map(({ name: name2 }) => path14.join(dir, folder, name2));
  const servers3 = disk.has(path14.join(dir, ".mcp.json")) ? jsonAt(path14.join(dir, ".mcp.json")).data : {};
  const maps = [servers3, servers3.mcpServers, ...declarations.flatMap(({ data }) => [data.commands, data.mcpServers])];
  return [
    ...[...filesIn("workflows"), ...filesIn("output-styles")].map(stem),
    ...workflowFiles(plugin, workspace).flatMap((file) => metaOf(sourceAt(file)).texts.get("name") ?? []),
    ...filesIn("output-styles").flatMap((file) => textField(docAt(file).frontmatter, "name") ?? []),
    ...maps.flatMap((map3) => typeof map3 === "object" && map3 !== null ? Object.keys(map3) : [])
  ];
}

// scripts/authoring/lint/refs/targets.ts
import path16 from "node:path";

// scripts/authoring/lint/refs/run-time.ts
import path15 from "node:path";
var WRITES = /\b(create|mkdir|write|save|back ?up|store|append|output)s?\b[^.`]{0,40}`?$/i;
var WRITTEN_BY_CODE = /(\S\s+>>?|\b(touch|tee( -a)?|(cp|mv) \S+|write_?(File|text|json)\w*\(.{0,60})|\s(-o|--out(put)?))[ =]?\S*$/i;
var SAID_TO_BE_MADE = /\b(git-?ignored|(auto-?)?generated|(created|written) (by|on|at|when|during))\b/i;
var DATA = /\.(jsonl?|ya?ml|toml|ini|conf|env|txt|csv|log|db|sqlite3?|lock|pid|local\.md)$|^\.[^.]+$/i;
var MAX_MENTIONS = 50;
var verdicts = oncePer(
  (workspace) => memoized((plugin) => {
    const texts2 = shippedText(workspace).flatMap(({ file, text: text3 }) => contains(plugin.dir, file) ? [text3] : []);
    return memoized((name2) => texts2.some((text3) => makes(text3, name2)));
  })
);
function makes(text3, name2) {
  for (let at = text3.indexOf(name2), seen = 0; at >= 0 && seen < MAX_MENTIONS; at = text3.indexOf(name2, at + 1), seen++) {
    const { before, after } = lineAround(text3, at, at + name2.length);
    if (/[\w.-]$/.test(before)) continue;
    const lead = before.replace(/[^\s`]*$/, "");
    if (WRITES.test(lead) || WRITTEN_BY_CODE.test(before.slice(-200)) || SAID_TO_BE_MADE.test(before + after)) return true;
  }
  return false;
}
function isMadeAtRunTime(file, plugin, workspace) {
  const name2 = path15.basename(file);
  if (!DATA.test(name2)) return false;
  const hasSample = workspace.disk.entries(path15.dirname(file)).some((entry) => entry.name.replace(/[._-](example|sample|template)/, "") === name2);
  return hasSample || verdicts(workspace)(plugin)(name2);
}

// scripts/authoring/lint/refs/targets.ts
function linkTarget(doc, url2, { top }) {
  const [, location = "", anchor] = /^([^#?]*)[^#]*(?:#(.*))?$/s.exec(url2) ?? [];
  if (url2 === "" || url2.length > 4096 || /^([a-z][a-z\d+.-]*:|\/\/|~|@)/i.test(location) || isPlaceholderPath(decoded(location)))
    return void 0;
  if (location === "") return { file: doc.file, anchor };
  if (location.startsWith("/") && (doc.isPrompt || !isMarkdown(location))) return void 0;
  const file = path16.resolve(location.startsWith("/") ? top : path16.dirname(doc.file), `./${decoded(location).replace(/:\d+(-\d+)?$/, "")}`);
  return !doc.isPrompt && !contains(top, file) && !isMarkdown(file) ? void 0 : { file, anchor };
}
function faultOf3({ file, anchor }, workspace) {
  const found = workspace.disk.find(file);
  if (found === void 0) return "missing";
  if (found !== file) return "case";
  if (!anchor || !isMarkdown(file) || /^(L\d+|top$)/.test(anchor) || /[{<$]/.test(anchor)) return void 0;
  const { source, markdown } = workspace.docAt(file);
  if (source.unreadable || markdown.hasAnchor(
    decoded(anchor).toLowerCase().replace(/^user-content-/, "")
  ))
    return void 0;
  return markdown.tangledAt === void 0 ? "anchor" : void 0;
}
function faultAfterInstall(doc, target, workspace) {
  const fault = faultOf3(target, workspace);
  if (fault === "missing" || !doc.isPrompt || doc.plugin?.type !== "plugin") return fault;
  if (!contains(doc.plugin.dir, target.file)) return "outside";
  return workspace.isGitIgnored(target.file) ? "ignored" : fault;
}
function isTemplate({ file, plugin, isPrompt, source: { text: text3 } }, at) {
  const inside = plugin ? below(plugin.dir, file).replace(/^(skills\/[^/]+\/|(agents|commands)\/[^/]+$)/, "") : path16.basename(file);
  const { before, after } = lineAround(text3, at);
  const isTemplateFile = /(^|\/)([\w-]*templates?|assets|examples?|samples?|[\w-]*outputs?)\/|(template|example|sample)s?([-_.][\w-]+)?\.md$/i.test(inside);
  const isQuoted = isPrompt && /(^|\s)"[^"]*\]\($/.test(before);
  return isTemplateFile || isQuoted || /\{\{\w+\}\}|\$\{(?!CLAUDE_)[A-Z_]+\}/.test((before + after).replace(/`[^`]*`/g, ""));
}
function isInSample({ source: { text: text3 } }, at) {
  let depth = 0;
  for (const [, language] of text3.slice(0, at).matchAll(/^ *```(\w*) *$/gm)) depth += language || depth === 0 ? 1 : -1;
  return depth > 0 && !/^ *````/m.test(text3);
}
var PERMALINK = /^#{1,6} .{0,300}\]\(#|\[(?:[#¶§\u200B]|🔗)?\]\(#/m;
var NAMES_ITS_SITE = /^\W{0,6}(?:source(?:[-_ ]?url)?|url|canonical|scraped from|fetched from)\W{1,8}https?:|^title:.* \| |^ *"?og:/im;
var isSavedPage = oncePer(
  ({ file, source: { text: text3 } }) => /[\\/](references?|resources)[\\/]/.test(file) && (PERMALINK.test(text3) || NAMES_ITS_SITE.test(text3.slice(0, 1e3)))
);
function hasWorkingLink(doc, workspace) {
  const works = (url2) => {
    const file = linkTarget(doc, url2, workspace)?.file;
    return file !== void 0 && file !== doc.file && workspace.disk.has(file);
  };
  return doc.markdown.links(works).some(({ url: url2 }) => works(url2));
}
function isInProject({ file, plugin }, url2, { top, disk, memory }) {
  const root = plugin?.type === "project" ? path16.dirname(plugin.dir) : memory.has(file) ? top : void 0;
  return root !== void 0 && disk.has(path16.resolve(root, decoded(url2.replace(/[#?].*/s, ""))));
}
function faultyLinks(doc, workspace) {
  const judge = memoized((url2) => {
    const target = linkTarget(doc, url2, workspace);
    const fault = target && faultAfterInstall(doc, target, workspace);
    return fault && !(fault === "missing" && isInProject(doc, url2, workspace)) ? { ...target, fault } : void 0;
  });
  return doc.markdown.links((url2) => judge(url2) !== void 0).flatMap(({ url: url2, at }) => {
    const verdict = judge(url2);
    if (!verdict || ["missing", "anchor"].includes(verdict.fault) && (isTemplate(doc, at) || isInSample(doc, at))) return [];
    return [{ ...verdict, doc, at, written: url2, via: "link" }];
  });
}
var VARIABLE_PATH = /\$\{CLAUDE_(PLUGIN_ROOT|SKILL_DIR)\}"?(\/[^\s`"'),;:|\]\\]*)/g;
function faultyVariablePaths(doc, workspace) {
  const {
    plugin,
    markdown,
    source: { text: text3 }
  } = doc;
  if (!doc.isPrompt || !plugin || !text3.includes("${CLAUDE_")) return [];
  return markdown.find(VARIABLE_PATH).flatMap(({ 0: whole, 1: variable, 2: rest = "", index: at }) => {
    const isSkill = path16.basename(doc.file) === "SKILL.md";
    if (variable === "SKILL_DIR" ? !isSkill : plugin.type === "project" || plugin.type === "loose" && plugin.namespace === "") return [];
    const [location = "", anchor] = rest.replace(/(?<![./])[.!?]$|(?<=\w)\*\*\W?$/, "").split("#");
    if (isPlaceholderPath(location.slice(1)) || /\/node_modules\b/.test(location)) return [];
    const target = { file: path16.resolve(variable === "SKILL_DIR" ? path16.dirname(doc.file) : plugin.dir, `.${location}`), anchor };
    const fault = plugin.type === "plugin" && !contains(plugin.dir, target.file) ? "outside" : faultAfterInstall(doc, target, workspace);
    const { before } = lineAround(text3, at);
    const mayBeAbsent = () => location.endsWith("/") || WRITES.test(before) || isMadeAtRunTime(target.file, plugin, workspace);
    if (fault === void 0 || isIllustration(before) || fault === "missing" && mayBeAbsent()) return [];
    const setting = markdown.settingAt(at);
    const isRun2 = setting === "code-block" && text3.startsWith("```!", text3.lastIndexOf("```", at));
    if (setting === "comment" || setting === "code-block" && !isRun2) return [];
    const written = whole.slice(0, whole.length - rest.length) + location + (anchor ? `#${anchor}` : "");
    return [{ ...target, doc, at, written, via: "variable", fault }];
  });
}
var faultyPaths = oncePer(
  (workspace) => workspace.docs.flatMap((doc) => [...faultyLinks(doc, workspace), ...faultyVariablePaths(doc, workspace)])
);

// scripts/authoring/lint/markdown/blocks.ts
function isListing({ type }) {
  return type === "list" || type === "table";
}
function itemsOfListing(listing) {
  return listing.type === "table" ? listing.children.slice(1) : listing.children;
}
function enclosing(node, isWanted) {
  return node === void 0 || isWanted(node) ? node : enclosing(node.parent, isWanted);
}
var NOT_BLANK = /\S/g;
function blockAfter(markdown, block) {
  let next = block;
  do {
    NOT_BLANK.lastIndex = next.end;
    const at = next.next || next.parent?.parent ? void 0 : NOT_BLANK.exec(markdown.text)?.index;
    const following = at === void 0 ? next.next : enclosing(markdown.nodeAt(at), ({ parent }) => !parent?.parent);
    next = following && following.end > next.end ? following : void 0;
  } while (next?.type === "html");
  return next;
}
function blocksUnder(markdown, heading) {
  const blocks = [];
  for (let block = blockAfter(markdown, heading); block && block.type !== "heading"; block = blockAfter(markdown, block))
    blocks.push(block);
  return blocks;
}

// scripts/authoring/lint/markdown/parse.ts
var TYPES = {
  paragraph_open: "paragraph",
  heading_open: "heading",
  blockquote_open: "blockquote",
  bullet_list_open: "list",
  ordered_list_open: "list",
  list_item_open: "listItem",
  table_open: "table",
  tr_open: "tableRow",
  th_open: "tableCell",
  td_open: "tableCell",
  fence: "code",
  code_block: "code",
  hr: "thematicBreak",
  reference_definition: "definition",
  html_block: "html",
  html_inline: "html",
  code_inline: "inlineCode",
  link_open: "link",
  image: "image",
  strong_open: "strong",
  em_open: "emphasis"
};
var starts = /* @__PURE__ */ new WeakMap();
var ends = /* @__PURE__ */ new WeakMap();
var parser;
function newParser() {
  const md = new (markdownItPackage())({ html: true }).disable(["strikethrough", "strip_references"]);
  Object.assign(md, { validateLink: () => true, normalizeLink: (url2) => url2, normalizeLinkText: (url2) => url2 });
  let blockAt;
  md.block.ruler.before("table", "start", ({ bMarks, tShift }, line) => {
    blockAt = (bMarks[line] ?? 0) + (tShift[line] ?? 0);
    return false;
  });
  md.block.State = class extends md.block.State {
    push(...args) {
      const token = super.push(...args);
      if (blockAt !== void 0) starts.set(token, blockAt);
      blockAt = void 0;
      return token;
    }
  };
  const endLast = ({ tokens, pos }) => {
    const last = tokens.at(-1);
    if (last && !ends.has(last)) ends.set(last, pos);
  };
  md.inline.ruler.before("text", "end", (state, isLookingAhead) => {
    if (!isLookingAhead) endLast(state);
    return false;
  });
  md.inline.State = class extends md.inline.State {
    push(...args) {
      endLast(this);
      const token = super.push(...args);
      starts.set(token, token.type === "link_open" && this.src[this.pos] !== "<" ? this.pos - 1 : this.pos);
      return token;
    }
  };
  return md;
}
function parseMarkdown(text3, offset) {
  const md = parser ??= newParser();
  const lineStarts2 = lineStartsOf(text3);
  const root = { type: "root", start: offset, end: offset + text3.length, children: [], value: "", depth: 0, lang: "" };
  const nodes = [root];
  let parent = root;
  const add = (token) => {
    const type = TYPES[token.type] ?? "text";
    const value = token.type === "softbreak" ? "\n" : type === "image" ? "" : token.content;
    const depth = type === "heading" ? Number(token.tag[1]) : 0;
    const node = { type, start: 0, end: 0, children: [], parent, value, depth, lang: /\S+/.exec(token.info)?.[0] ?? "" };
    const previous = parent.children.at(-1);
    if (previous) previous.next = node;
    parent.children.push(node);
    if (token.nesting === 1) parent = node;
    return node;
  };
  let cursor = 0;
  const addInline = ({ content, children }) => {
    const places = content.split("").map((character) => {
      const at = character <= " " ? -1 : text3.indexOf(character, cursor);
      return offset + (at < 0 ? cursor : (cursor = at + 1) - 1);
    });
    const endOf2 = (token) => (places[(ends.get(token) ?? content.length) - 1] ?? 0) + 1;
    for (const token of children ?? []) {
      if (token.nesting === -1) {
        if (parent.type === "link") parent.end = endOf2(token);
        parent = parent.parent ?? root;
      } else if (token.type !== "text" || token.content !== "") {
        const node = add(token);
        if (["text", "strong", "emphasis"].includes(node.type)) continue;
        const url2 = token.meta?.label === void 0 ? token.attrGet("href") ?? token.attrGet("src") : void 0;
        nodes.push(Object.assign(node, { start: places[starts.get(token) ?? 0], end: endOf2(token), url: url2 ?? void 0 }));
      }
    }
  };
  for (const token of md.parse(text3, {})) {
    if (token.tag === "thead" || token.tag === "tbody") continue;
    if (token.type === "inline") addInline(token);
    else if (token.nesting === -1) parent = parent.parent ?? root;
    else if (!token.map) add(token);
    else {
      const from = lineStarts2[token.map[0]] ?? 0;
      const lines = text3.slice(from, lineStarts2[token.map[1]]);
      cursor = starts.get(token) ?? Math.max(parent.start - offset, from + lines.search(/[^ \t>]|$/));
      const node = Object.assign(add(token), { start: offset + cursor, end: offset + from + lines.trimEnd().length });
      if (node.type === "definition") node.url = destinationOf(text3.slice(cursor, node.end - offset), md);
      nodes.push(node);
    }
  }
  return nodes;
}
function destinationOf(definition, md) {
  const [label = ""] = /^(?:\\[^]|[^\]])*\]:[ \t]*(?:\n[ \t>]*)?/.exec(definition) ?? [];
  return md.helpers.parseLinkDestination(definition, label.length, definition.length).str;
}
function textOf({ type, value, children }) {
  return type === "html" ? "" : value + children.map(textOf).join("");
}
function isPathological(text3) {
  if (text3.length < 2e3) return false;
  if (text3.length > 256 * 1024 || /^(?:[ \t]{0,3}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){50}|^[ \t]{200,400}[-*+\d]/m.test(text3)) return true;
  if (text3.split("\n").length > 5e3) return true;
  return text3.split(/\n(?:[ \t]*\n|[-*+] |\|)/).some((paragraph) => paragraph.length - paragraph.replace(/[[\]*_~`<]/g, "").length > 2e3);
}

// scripts/authoring/lint/counts/rosters.ts
var singularOf = (noun) => noun.slice(0, -1);
var SAME_SUBJECT = /^(\W|\b(in|parallel|at|once|concurrently|simultaneously|together|below|are|run|available|as|follows|total|a|one|single|message|order|exist)\b)*$/i;
var INSTRUCTION = /^(use|wait|do|don't|never|always|each|all|if|when|then|one .* per|focus|give|pass|send|collect|merge|make|set|run|launch|model|prompt|input|output)\b/i;
function rosterFrom(doc, node) {
  const members = itemsOfListing(node).map((item) => item.children.map(textOf).join(" ")).filter((text3) => !/^\W*totals?\b/i.test(text3));
  const header = node.type === "table" ? (node.children[0]?.children ?? []).map(textOf) : [];
  const isWeighted = header.some((cell) => /count|how many|instances|qty/i.test(cell)) || members.some((text3) => /[×x] ?\d\b|\b\d ?×|^(…|\.\.\.|etc)/.test(text3));
  return isWeighted ? void 0 : { doc, at: node.start, form: node.type === "table" ? "table" : "list", members };
}
function isOfNoun(node, noun) {
  const names = new RegExp(`${singularOf(noun)}(?!s)`, "i");
  if (node.type === "table") {
    const [first = "", second = ""] = (node.children[0]?.children ?? []).map(textOf);
    return new RegExp(`^(\\w+ )?(sub-?)?${singularOf(noun)}( (name|type))?$`, "i").test(/^(#|no\.?|id)?$/i.test(first) ? second : first);
  }
  return node.children.every((item) => names.test(labelOf(item)));
}
function labelOf(item) {
  const [block] = item.children;
  const [first] = block?.children ?? [];
  if (first && ["strong", "inlineCode", "link"].includes(first.type)) return textOf(first);
  const [lead = ""] = (block ? textOf(block) : "").split(/: | [-–—] | \(/);
  return lead.split(" ").length <= 3 ? lead : "";
}
var searchesOf = oncePer((doc) => ({
  series: memoized((noun) => findSeries(doc, noun)),
  sole: memoized((noun) => findSoleRoster(doc, noun))
}));
function findSeries(doc, noun) {
  const runs = [];
  const pattern = new RegExp(`^(?:#{1,6} +\\W{0,4}|\\*\\*)(?:\\w+ )?${singularOf(noun)} #?(\\d+|[A-Z])\\b.*`, "gim");
  for (const { 0: line, 1: number = "", index: at } of doc.source.text.matchAll(pattern)) {
    if (doc.markdown.isFenced(at)) continue;
    if (/^[1a]$/i.test(number)) runs.push({ doc, at, form: "numbered series", members: [] });
    runs.at(-1)?.members.push(line);
  }
  return runs.filter(({ members }) => members.length > 1);
}
function introducedBy(doc, claim, nextClaimAt) {
  const {
    markdown,
    source: { text: text3 }
  } = doc;
  const inline = inlineList(doc, claim);
  if (inline) return inline;
  const series = searchesOf(doc).series(claim.noun).find(({ at }) => at > claim.at);
  if (series && series.at < Math.min(nextClaimAt, claim.end + 400) && !/^#/m.test(text3.slice(claim.end, series.at))) return series;
  if (!mayLeadToBlock(text3, claim)) return void 0;
  const block = enclosing(markdown.nodeAt(claim.at), ({ type }) => type === "paragraph" || type === "heading");
  if (!block || nextClaimAt < block.end) return void 0;
  const next = blockAfter(markdown, block);
  const listing = block.type === "heading" && next?.type === "paragraph" && nextClaimAt > next.end ? blockAfter(markdown, next) : next;
  const rest = text3.slice(claim.end, block.end);
  if (next?.type === "code") return /^[^.]*:\W*$/.test(rest) ? callsIn(doc, next.value, next.start) : void 0;
  if (!listing || !isListing(listing)) return void 0;
  if (isOfNoun(listing, claim.noun) || namesAgents(doc, listing)) return rosterFrom(doc, listing);
  if (listing !== next || rest.length > 200 || !SAME_SUBJECT.test(rest.replace(/\(.*?\)/g, ""))) return void 0;
  const items = listing.type === "list" ? listing.children : [];
  const pointsOn = /:\W*$|\bbelow\b/.test(rest) || /\b(these|following)\W*$/i.test(claim.before);
  const areMembers = !items.some((item) => INSTRUCTION.test(textOf(item))) && (pointsOn || items.every((item) => labelOf(item) !== ""));
  return areMembers ? rosterFrom(doc, listing) : void 0;
}
function mayLeadToBlock(text3, { before, end }) {
  if (/^ *\|/.test(before)) return false;
  const [, paragraph = "", next = ""] = /^([^]*?)\n\n+(.*)/.exec(text3.slice(end, end + 2e3)) ?? [];
  const endsAtBlankLine = !/\n[ \t>]*([-*+|<]|\d+[.)]|```|~~~)|\|/.test(paragraph);
  return before.startsWith("#") || !endsAtBlankLine || !/^([a-z#]|\*\*)[^|]*$/i.test(next);
}
function namesAgents({ plugin, marketplace: marketplace2 }, node) {
  const agents2 = (marketplace2?.plugins ?? (plugin ? [plugin] : [])).flatMap(({ components }) => components).filter(({ kind }) => kind === "agent");
  return itemsOfListing(node).every((item) => agents2.some(({ names: [name2] }) => name2 === labelOf(item).replace(/^[\w-]+:(?=.)|:$/g, "")));
}
function callsIn(doc, code, at) {
  const members = code.match(/subagent_type.*/g) ?? [];
  return members.length > 1 && !/^\W*(\.\.\.|…)|\b(repeat|and so on|for each)\b/im.test(code) ? { doc, at, form: "code block", members } : void 0;
}
function inlineList(doc, { end, amount }) {
  const [, bracketed, afterColon] = /^\** \(([^()]+)\)|^\**: ([^.;()|]+)(?:\.\s|\.?$)/.exec(lineAround(doc.source.text, end).after) ?? [];
  const list2 = bracketed ?? afterColon ?? "";
  const parts = list2.split(/, (?:and )?/);
  const members = parts.length === amount || list2.includes(", and ") ? parts : [...parts.slice(0, -1), ...parts.at(-1)?.split(" and ") ?? []];
  const isName = (member) => /^[`*]*[a-z][\w:/-]*( [\w/-]+){0,2}[`*]*$/i.test(member);
  const isOpen = /\b(etc|or|one|each|all|per|in|no|not|plus|with|like|including|parallel|optional|see|more|others)\b|\d/i.test(list2);
  return list2.includes(",") && members.every(isName) && !isOpen ? { doc, at: end, form: "list", members } : void 0;
}
function soleRoster(doc, noun) {
  return searchesOf(doc).sole(noun);
}
function findSoleRoster(doc, noun) {
  const { markdown } = doc;
  const singular = singularOf(noun);
  const tables = markdown.nodesMatching(new RegExp(`\\|[^|\\n]{0,20}${singular}[^|\\n]{0,8}\\|`, "i")).filter(isListing);
  const titled = new RegExp(`^#+ +(the )?(\\w+ )?${noun}$`, "gim");
  const underTitles = [...markdown.text.matchAll(titled)].flatMap(({ index }) => {
    const heading = markdown.isFenced(index) ? void 0 : enclosing(markdown.nodeAt(index), ({ type }) => type === "heading");
    return heading ? blocksUnder(markdown, heading).filter(isListing).slice(0, 1) : [];
  });
  const listings = [...tables.filter((table2) => table2.type === "table" && isOfNoun(table2, noun)), ...underTitles];
  const rosters = [...searchesOf(doc).series(noun), ...listings.flatMap((listing) => rosterFrom(doc, listing) ?? [])];
  return new Set(rosters.map(({ members }) => members.length)).size === 1 ? rosters[0] : void 0;
}
function rosterUnder(doc, anchor) {
  const section2 = doc.markdown.sections().find(({ slug: slug2 }) => slug2 === anchor.toLowerCase());
  const listing = section2 && blocksUnder(doc.markdown, section2).find(isListing);
  return listing && rosterFrom(doc, listing);
}
function agrees({ amount, qualifiers }, { members }) {
  const marked = (pattern) => members.filter((text3) => pattern.test(text3)).length;
  const subsets = qualifiers.map((word) => marked(new RegExp(`\\b${word}\\b`, "i")));
  return [members.length, members.length - marked(/\b(optional|conditional)/i), ...subsets].includes(amount);
}
function agreesAcrossHeadings({ amount }, { doc, at, form, members }) {
  const { markdown, source } = doc;
  if (form === "numbered series") {
    const [last = "", next] = members.slice(amount - 1);
    const between = next === void 0 ? "" : source.text.slice(source.text.indexOf(last, at) + last.length, source.text.indexOf(next, at));
    return new RegExp(`^#{1,${/^#+/.exec(last)?.[0].length ?? 6}} `, "m").test(between);
  }
  let total = members.length;
  let block = total < amount ? enclosing(markdown.nodeAt(at), isListing) : void 0;
  const depth = block && markdown.sections().findLast(({ start }) => start < at)?.depth;
  let isUnderNewHeading = false;
  while (block && total < amount && (block = blockAfter(markdown, block))) {
    if (block.type === "heading" && block.depth < (depth ?? 0)) break;
    if (isUnderNewHeading && isListing(block)) total += itemsOfListing(block).length;
    isUnderNewHeading = block.type === "heading" || isUnderNewHeading && !isListing(block);
  }
  return total === amount;
}

// scripts/authoring/lint/counts/linked.ts
var PATH = /\]\(([^\s()]+)\)|`([^\s`]+\.md(?:#[\w-]+)?)`/g;
var mentionsByDoc = oncePer((workspace) => groupBy5(resolutions(workspace), ({ doc }) => doc));
function linkedRoster(doc, claim, workspace) {
  const { before, after } = lineAround(doc.source.text, claim.at);
  const [lead, tail] = [before.split(/[.;!?] /).at(-1) ?? "", after.split(/[.;!?] /)[0] ?? ""];
  const [start, end] = [claim.at - lead.length, claim.at + tail.length];
  const targets = [
    ...Array.from((lead + tail).matchAll(PATH), ([, link, code]) => targetOf(link ?? code ?? "", doc, workspace)),
    ...(mentionsByDoc(workspace).get(doc) ?? []).filter(({ at }) => at >= start && at < end).flatMap(({ reached }) => reached.filter(({ kind }) => kind !== "agent").map((skill) => ({ file: skill.doc.file })))
  ];
  const rosters = targets.flatMap((target) => {
    if (!target || !isMarkdown(target.file) || !workspace.disk.has(target.file)) return [];
    const linked = workspace.docAt(target.file);
    const isOnTopic = target.anchor !== void 0 && (target.anchor.includes(claim.noun.slice(0, -1)) || /\[[^\]]*$/.test(lead));
    return (isOnTopic ? rosterUnder(linked, target.anchor ?? "") : void 0) ?? soleRoster(linked, claim.noun) ?? [];
  });
  return rosters.length === 1 ? rosters[0] : void 0;
}
function targetOf(written, doc, workspace) {
  const [, rest, anchor] = /^\$\{CLAUDE_PLUGIN_ROOT\}([^#]*)(?:#(.*))?/.exec(written) ?? [];
  return rest !== void 0 && doc.plugin ? { file: path17.join(doc.plugin.dir, rest), anchor } : linkTarget(doc, written, workspace);
}

// scripts/authoring/lint/counts/pools.ts
import path18 from "node:path";
import { InputError as InputError4 } from "../../shared/errors.js";
import { readJson as readJson2 } from "../../shared/text-file.js";
import { isRecord as isRecord7 } from "../../shared/validate.js";
function countPools(workspace) {
  const { dir, pools = [] } = workspace.config;
  return pools.map((pool) => {
    const members = membersOf(pool, workspace);
    const source = pool.file?.replace(/#.*/, "") ?? pool.members?.join(", ") ?? "";
    if (members.length === 0)
      throw new InputError4(`${CONFIG_NAME}: the pool of ${pool.noun} is empty: ${pool.file ?? source} names no list.`);
    const having = (fields) => members.filter((member) => isRecord7(member) && Object.entries(fields).every(([key, value]) => member[key] === value)).length;
    const subsets = new Map(Object.entries(pool.subsets ?? {}).map(([word, fields]) => [word.toLowerCase(), having(fields)]));
    return { noun: pool.noun, source, size: members.length, subsets, covers: pool.in ? fileMatcher(dir, pool.in) : () => true };
  });
}
function membersOf({ noun, file: written, members = [] }, { config: { dir }, files, docAt }) {
  if (written === void 0) return files.filter(fileMatcher(dir, members));
  const [name2 = "", fragment] = written.split("#");
  const file = path18.resolve(dir, name2);
  if (isMarkdown(file)) return (fragment ? rosterUnder(docAt(file), fragment) : soleRoster(docAt(file), noun))?.members ?? [];
  let value = readJson2(file, { label: `${CONFIG_NAME}: the pool ${name2}` });
  for (const key of (fragment ?? (Array.isArray(value) ? "" : noun)).split("/").filter(Boolean))
    value = isRecord7(value) ? value[key] : void 0;
  return Array.isArray(value) ? value : isRecord7(value) ? Object.values(value) : [];
}
function expectedBy({ size, subsets }, { amount, qualifiers, before }) {
  const subset = qualifiers.map((word) => subsets.get(word)).find((found) => found !== void 0);
  if (subset !== void 0) return subset;
  const isNearSize = amount * 2 > size;
  if (!isNearSize && [...subsets.values()].includes(amount)) return void 0;
  const isWhole = /\b(all( the)?|pool of|dispatch(es)?|launch(es)?|runs?)[\s*]*$/i.test(before);
  return isNearSize && amount > 2 || isWhole ? size : void 0;
}

// scripts/authoring/lint/rules/dispatch-count.ts
var LIST = "\n\n- `security`\n- `tests`\n- `performance`";
var rule13 = {
  id: "dispatch-count",
  severity: "warning",
  description: "A stated number of agents, reviewers, explorers or angles, in digits or words, that differs from the list, table, numbered headings or declared pool that it describes. The model dispatches the stated number, and one never runs. Against a declared pool it is an error.",
  bad: skillBody(`Dispatch two reviewers in parallel:${LIST}`),
  good: skillBody(`Dispatch three reviewers in parallel:${LIST}`),
  *check(workspace) {
    const pools = countPools(workspace);
    const nouns = nounPattern([...USUAL_NOUNS, ...pools.map(({ noun }) => noun)]);
    const claimsOf = ({ text: text3 }, found) => [...claimsIn(text3, found), ...pools.flatMap(({ noun }) => claimsWithoutNoun(text3, noun))].sort((a, b) => a.at - b.at);
    for (const { json } of pools.length > 0 ? workspace.manifests : []) {
      const { source } = json;
      for (const claim of claimsOf(source, source.text.matchAll(nouns))) yield* againstPool(source, claim, pools);
    }
    const checked = new Set(workspace.docs);
    for (const doc of pools.length > 0 ? /* @__PURE__ */ new Set([...checked, ...workspace.markdownFiles.map(workspace.docAt)]) : checked) {
      const claims = claimsOf(doc.source, doc.markdown.find(nouns)).filter(
        ({ at, before }) => !doc.markdown.isFenced(at) && !isIllustration(before)
      );
      if (claims.length === 0 || !doc.isPrompt && isHistory(workspace.label(doc.file))) continue;
      for (const [index, claim] of claims.entries()) {
        const problems = [
          ...againstPool(doc.source, claim, pools),
          ...checked.has(doc) ? againstRoster(doc, claim, claims[index + 1]?.at ?? Infinity, pools, workspace) : []
        ];
        if (problems.length > 0 && ["prose", "frontmatter"].includes(doc.markdown.settingAt(claim.at))) yield* problems.slice(0, 1);
      }
    }
  }
};
function mismatch({ file, text: text3 }, { at, end }, fact, size) {
  return {
    file,
    at,
    message: `This says ${quoted(text3.slice(at, end))}, but ${fact} has ${size}.`,
    fix: "Correct the number or the list."
  };
}
function againstPool(source, claim, pools) {
  const pool = pools.find(({ noun, covers }) => noun === claim.noun && covers(source.file));
  const expected = pool && expectedBy(pool, claim);
  if (expected === void 0 || expected === claim.amount) return [];
  return [{ ...mismatch(source, claim, `the pool in ${pool?.source}`, expected), severity: "error" }];
}
function againstRoster(doc, claim, nextClaimAt, pools, workspace) {
  if (claim.isBound) return [];
  const hasPool = pools.some(({ noun, covers }) => noun === claim.noun && covers(doc.file));
  const farther = () => linkedRoster(doc, claim, workspace) ?? (speaksOfWholeFile(doc, claim) ? soleRoster(doc, claim.noun) : void 0);
  const roster = introducedBy(doc, claim, nextClaimAt) ?? (hasPool ? void 0 : farther());
  if (!roster || agrees(claim, roster) || agreesAcrossHeadings(claim, roster)) return [];
  const place = roster.doc !== doc ? `in ${workspace.label(roster.doc.file)}` : roster.at > claim.at ? "that follows" : "above";
  return [mismatch(doc.source, claim, `the ${roster.form} ${place}`, roster.members.length)];
}
function speaksOfWholeFile({ frontmatter }, { at, before, noun }) {
  const lead = noun === "agents" ? /\ball( the)?[\s*]*$/i : /\b(all|the|these|dispatch(es)?|launch(es)?|runs?|across)[\s*]*$/i;
  return at < frontmatter.bodyAt || lead.test(before);
}

// scripts/authoring/lint/rules/duplicate-key.ts
import { groupBy as groupBy6 } from "../../shared/group-by.js";

// scripts/authoring/lint/schemas/frontmatter.ts
import { s as s5 } from "../../shared/schema.js";

// scripts/authoring/lint/schemas/hooks.ts
import { s as s4 } from "../../shared/schema.js";

// scripts/authoring/lint/schemas/parts.ts
import { s as s3 } from "../../shared/schema.js";
var text = s3.optional(s3.string());
var texts = s3.optional(s3.array(s3.string()));
var anything = s3.optional(s3.unknown());
var url = s3.optional(s3.string({ pattern: "^\\s*[A-Za-z][A-Za-z0-9+.-]*:" }));
var flag = s3.optional(s3.boolean());
function shaped(pattern, title, more = {}) {
  return Object.assign(s3.string({ pattern, ...more }), { title });
}
var LABEL = "[A-Za-z0-9_-]+";
var host = shaped(
  `^(localhost|\\[[0-9a-f:]+\\]|(\\*\\.)?${LABEL}(\\.${LABEL})+)(:[0-9]+)?$`,
  'a host such as "api.example.com" or "*.example.com", with no scheme or path'
);
var network = s3.object({ hosts: s3.array(host) });
function requiredBy(key, needs) {
  return Object.entries(needs).map(([value, required]) => ({
    if: { properties: { [key]: { enum: [value] } }, required: [key] },
    then: { required }
  }));
}

// scripts/authoring/lint/schemas/hooks.ts
var HOOK_EVENTS = `SessionStart Setup InstructionsLoaded UserPromptSubmit UserPromptExpansion MessageDisplay PreToolUse
  PermissionRequest PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Notification SubagentStart SubagentStop TaskCreated
  TaskCompleted Stop StopFailure TeammateIdle ConfigChange CwdChanged DirectoryAdded FileChanged WorktreeCreate WorktreeRemove
  PreCompact PostCompact SessionEnd Elicitation ElicitationResult`.split(/\s+/);
var NEEDED_BY_TYPE = { command: ["command"], http: ["url"], mcp_tool: ["server", "tool"], prompt: ["prompt"], agent: ["prompt"] };
var seconds = { ...s4.number({ minimum: 0, description: "In seconds." }), not: { enum: [0] } };
var handler = {
  ...s4.object({
    type: s4.enum(Object.keys(NEEDED_BY_TYPE)),
    if: text,
    timeout: s4.optional(seconds),
    statusMessage: text,
    once: flag,
    command: text,
    args: texts,
    async: flag,
    asyncRewake: flag,
    rewakeMessage: text,
    rewakeSummary: text,
    shell: s4.optional(s4.enum(["bash", "powershell"])),
    url,
    headers: s4.optional(s4.record(s4.string())),
    allowedEnvVars: texts,
    server: text,
    tool: text,
    input: s4.optional(s4.unknown()),
    prompt: text,
    model: text,
    continueOnBlock: flag
  }),
  allOf: requiredBy("type", NEEDED_BY_TYPE)
};
var hookEventsSchema = s4.record(s4.array(s4.object({ matcher: text, description: text, hooks: s4.array(handler) })), {
  description: `Hooks by event: ${HOOK_EVENTS.join(", ")}.`
});
var hooksFileSchema = {
  ...s4.object({
    $schema: text,
    description: text,
    hooks: s4.optional(hookEventsSchema),
    modules: s4.optional(s4.array(s4.string(), { maxItems: 1 }))
  }),
  if: { not: { required: ["modules"], properties: { modules: { not: { type: "array", maxItems: 0 } } } } },
  then: { required: ["hooks"] }
};

// scripts/authoring/lint/schemas/frontmatter.ts
var optional = (description, schema2) => s5.optional({ ...schema2, description });
var scalar = s5.anyOf([s5.string(), s5.number()]);
var list = s5.anyOf([s5.string(), s5.array(s5.string())]);
var flag2 = s5.anyOf([s5.boolean(), s5.enum([0, 1]), s5.string({ pattern: anyCase("true|false|yes|no|on|off|1|0") })]);
var effort = optional("How hard the model thinks.", s5.anyOf([s5.enum(["low", "medium", "high", "xhigh", "max"]), s5.integer()]));
function anyCase(words2) {
  return `^(${words2.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})$`;
}
var skillSchema = s5.object({
  name: optional("A second name. The folder or file gives the first.", scalar),
  description: optional("When to use it. With when_to_use, at most 1,536 characters are listed.", scalar),
  when_to_use: optional("Appended to the description.", scalar),
  "argument-hint": optional("Shown while the command is typed.", s5.anyOf([s5.string(), s5.array(s5.unknown())])),
  arguments: optional("Names for the positional arguments.", list),
  "disable-model-invocation": optional("Only the user can run it.", flag2),
  "user-invocable": optional("False hides it from the / menu.", flag2),
  "allowed-tools": optional("Tools that need no permission during the turn.", list),
  "disallowed-tools": optional("Tools that are taken away during the turn.", list),
  model: optional("An alias, a model id, or inherit.", s5.string()),
  effort,
  context: optional("fork runs it in an agent.", s5.enum(["fork", "inline"])),
  agent: optional("The agent for context: fork.", s5.string()),
  background: optional("False waits for the forked agent.", flag2),
  hooks: s5.optional(hookEventsSchema),
  paths: optional("Globs of the files for which it loads.", list),
  shell: optional("Runs its inline commands.", s5.enum(["bash", "powershell"])),
  metadata: optional("Your own data.", s5.record(s5.unknown())),
  license: optional("Not used by Claude Code.", s5.unknown()),
  compatibility: optional("Not used by Claude Code.", s5.unknown()),
  version: optional("Not used by Claude Code.", s5.unknown())
});
var agentSchema = s5.object({
  name: optional(`Its type, after the plugin's name. No ":".`, scalar),
  description: optional("When to delegate to it.", scalar),
  tools: optional("Its only tools. All by default.", list),
  disallowedTools: optional("Tools that it does not get.", list),
  model: optional("An alias, a model id, or inherit.", s5.string()),
  permissionMode: s5.optional(s5.enum(["default", "manual", "acceptEdits", "auto", "dontAsk", "bypassPermissions", "plan"])),
  maxTurns: s5.optional(s5.anyOf([s5.integer({ minimum: 1 }), s5.string({ pattern: "^[1-9][0-9]*$" })])),
  skills: optional("Skills whose text it starts with.", list),
  mcpServers: s5.optional(s5.unknown()),
  hooks: s5.optional(hookEventsSchema),
  memory: s5.optional(s5.enum(["user", "project", "local"])),
  background: s5.optional(flag2),
  effort,
  isolation: s5.optional(s5.enum(["worktree", "remote"])),
  color: s5.optional(s5.enum(["red", "blue", "green", "yellow", "purple", "orange", "pink", "cyan"])),
  initialPrompt: s5.optional(s5.string())
});
var portableSkillSchema = s5.object(
  {
    name: s5.string({ maxLength: 64, pattern: "^[\\p{Ll}\\p{Lo}\\p{N}]+(-[\\p{Ll}\\p{Lo}\\p{N}]+)*$", description: "The folder's name." }),
    description: s5.text({ maxLength: 1024 }),
    license: s5.optional(s5.string()),
    compatibility: s5.optional(s5.text({ maxLength: 500 })),
    metadata: s5.optional(s5.record(s5.string())),
    "allowed-tools": s5.optional(s5.string({ description: "Separated by spaces." }))
  },
  { additionalProperties: false }
);
var styleSchema = s5.object({
  name: s5.optional(scalar),
  description: s5.optional(scalar),
  "keep-coding-instructions": s5.optional(flag2),
  "force-for-plugin": s5.optional(flag2)
});
var ruleSchema = s5.object({ paths: s5.optional(list) });
function frontmatterSchema(kind, profile) {
  if (kind === "agent") return agentSchema;
  if (kind === "style") return styleSchema;
  if (kind === "rule") return ruleSchema;
  return kind === "skill" && profile === "agentskills" ? portableSkillSchema : skillSchema;
}

// scripts/authoring/lint/rules/duplicate-key.ts
var rule14 = {
  id: "duplicate-key",
  severity: "error",
  description: "A key that is given twice, in frontmatter or a manifest. The last one wins, and the first is lost. For a key of your own in frontmatter, this is a note.",
  bad: skillHead("description: Use when deploying.\ndescription: Draft."),
  good: skillHead("description: Use when deploying."),
  *check({ headed, manifests, inScope }) {
    for (const { kind, doc } of headed.filter((each) => each.doc.frontmatter.state === "read")) {
      const isRead = (key) => Object.hasOwn(frontmatterSchema(kind, "claude-code").properties ?? {}, key);
      yield* repeats(doc.file, doc.frontmatter.entries, isRead);
    }
    for (const { json } of manifests) {
      const nodes = json.error || !inScope(json.file) || keyCount(json.source.text) === keyCount(json.data) ? [] : [jsonTree(json.source).root];
      for (const node of nodes) {
        for (const child of node?.children ?? []) nodes.push(child);
        if (node?.type === "object") yield* repeats(json.file, (node.children ?? []).map(keyOf2));
      }
    }
  }
};
function keyCount(json) {
  if (typeof json === "string") return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, "").split(":").length - 1;
  const pending = [json];
  let count4 = 0;
  for (const value of pending) {
    if (typeof value !== "object" || value === null) continue;
    const inner = Object.values(value);
    for (const item of inner) pending.push(item);
    count4 += Array.isArray(value) ? 0 : inner.length;
  }
  return count4;
}
function keyOf2(property) {
  return { key: String(property.children?.[0]?.value), at: property.offset };
}
function repeats(file, keys, isRead = () => true) {
  return [...groupBy6(keys, ({ key }) => key).values()].flatMap((same) => same.slice(1)).map(({ key, at }) => ({
    file,
    at,
    severity: isRead(key) ? void 0 : "info",
    message: `${quoted(key)} is given again, so its earlier value is lost.`,
    fix: "Keep one, or merge them."
  }));
}

// scripts/authoring/lint/rules/duplicate-name.ts
import path19 from "node:path";
import { groupBy as groupBy7 } from "../../shared/group-by.js";
var command = withFrontmatter("description: Deploys.");
var rule15 = {
  id: "duplicate-name",
  severity: "error",
  description: "Two skills or commands, two agents, or two entries with the same full name. Only one of them can be reached. A command that sends the model to the file of the skill that it hides still works, and is a note.",
  given: skillBody("Deploy."),
  bad: { "commands/deploy.md": command },
  good: { "commands/deploy-now.md": command },
  *check({ plugins, marketplaces, inScope, label }) {
    const named = plugins.flatMap(({ components }) => components).flatMap((component) => component.names.map((name2) => ({ component, name: name2 })));
    for (const same of groupBy7(named, ({ component, name: name2 }) => keyOf3(component, name2)).values()) {
      if (same.length === 1) continue;
      const [first, ...others] = same.toSorted((a, b) => Number(inScope(a.component.doc.file)) - Number(inScope(b.component.doc.file)));
      for (const { component, name: name2 } of others) {
        const { file, frontmatter } = component.doc;
        if (!first || file === first.component.doc.file) continue;
        const hidesSkill = component.kind === "command" && first.component.kind === "skill" && component.plugin.type !== "project";
        const skillPath = `${path19.basename(path19.dirname(first.component.doc.file))}/SKILL.md`;
        const isAlias = hidesSkill && component.doc.source.text.includes(skillPath);
        const message = `${quoted(fullName({ ...component, names: [name2] }))} is also the name of ${label(first.component.doc.file)}.`;
        yield {
          file,
          at: frontmatter.valueAt(["name"]),
          message,
          severity: isAlias ? "info" : void 0,
          ...hidesSkill ? { fix: "The command hides the skill. Remove or rename it.", cause: component.plugin.dir } : { fix: "Rename one of them." }
        };
      }
    }
    for (const { entries } of marketplaces) {
      for (const [name2, [, ...others]] of groupBy7(entries, (entry) => textField(entry, "name"))) {
        for (const { file, valueAt } of name2 === void 0 ? [] : others) {
          yield {
            file,
            at: valueAt(["name"]),
            message: `An earlier entry is also named ${quoted(name2 ?? "")}.`,
            fix: "Rename or remove one."
          };
        }
      }
    }
  }
};
function keyOf3({ plugin, kind }, name2) {
  return [plugin.marketplace?.dir ?? plugin.dir, plugin.namespace, kind === "agent", name2].join("\0");
}

// scripts/authoring/lint/rules/external-url.ts
import { isOffline } from "../../shared/install.js";
import { count } from "../../shared/markdown.js";

// scripts/authoring/lint/markdown/document.ts
import GithubSlugger, { slug } from "github-slugger";
import { groupBy as groupBy8 } from "../../shared/group-by.js";

// scripts/authoring/lint/markdown/outline.ts
var NOTABLE = /^([ \t>*+\d.)-]*)(?:(`{3,}(?=[^`\n]*$)|~{3,})|(<[!?/a-z]))|^#{1,6}[ \t]+(.*)|(?<=\n\n)(?:[a-z]|\*\*\w)/gim;
var FENCE_MARK = /```|~~~/;
var HTML_ENDS = [
  [/^<!--/, /-->/g],
  [/^<(pre|script|style|textarea)[\s>]/i, /<\/(pre|script|style|textarea)>/gi],
  [/^<\?/, /\?>/g],
  [/^<!\[CDATA\[/, /\]\]>/g],
  [/^<![a-z]/i, />/g]
];
function outline(text3, from) {
  const result = { segments: [], headings: [] };
  let start = from;
  const cut = (end, type) => {
    if (end > start) result.segments.push({ start, end, type });
    start = end;
  };
  let at = /[\u2028\u2029]/.test(text3) ? void 0 : from;
  while (at !== void 0) {
    const match = search(NOTABLE, text3, at);
    if (!match) break;
    const { 1: prefix = "", 2: fence, 3: html, 4: heading, index } = match;
    if (html !== void 0) at = afterHtml(text3, index + prefix.length);
    else if (fence !== void 0 && prefix !== "") at = afterNestedFence(text3, index, prefix, fence);
    else {
      cut(index, "text");
      if (heading !== void 0) result.headings.push(heading);
      at = fence === void 0 ? index + match[0].length : afterFence(text3, index, fence);
      if (fence !== void 0) cut(at, "fence");
    }
  }
  cut(text3.length, "text");
  return result;
}
function search(pattern, text3, from) {
  pattern.lastIndex = from;
  return pattern.exec(text3);
}
function lineEnd(text3, at) {
  return text3.indexOf("\n", at) + 1 || text3.length;
}
var CLOSING = /^ {0,3}(`{3,}|~{3,})[ \t]*$/gm;
function afterFence(text3, start, fence) {
  for (let match = search(CLOSING, text3, lineEnd(text3, start)); match; match = CLOSING.exec(text3)) {
    if (match[1]?.startsWith(fence)) return lineEnd(text3, match.index);
  }
  return text3.length;
}
function afterNestedFence(text3, start, prefix, fence) {
  if (!/^ +$|^ *>[ >]*$/.test(prefix)) return void 0;
  for (let at = lineEnd(text3, start); at < text3.length; at = lineEnd(text3, at)) {
    const line = text3.slice(at, lineEnd(text3, at)).trimEnd();
    if (line === prefix + fence) return lineEnd(text3, at);
    if (FENCE_MARK.test(line) || !(line.startsWith(prefix) || line === prefix.trimEnd())) return void 0;
    if (prefix.length < 4 && /^ *<[!?]|^ *<(pre|script|style|textarea)/i.test(line)) return void 0;
  }
  return void 0;
}
function afterHtml(text3, start) {
  const [, ending = /\n[ \t]*(?=\n)/g] = HTML_ENDS.find(([opening]) => opening.test(text3.slice(start, start + 12))) ?? [];
  const end = lineEnd(text3, search(ending, text3, start)?.index ?? text3.length);
  const rest = text3.slice(lineEnd(text3, start), end);
  return FENCE_MARK.test(rest) || /^[ \t>*+\d.)-]*<([!?]|pre|script|style|textarea)/im.test(rest) || /\n[ \t]*\n/.test(rest) ? void 0 : end;
}

// scripts/authoring/lint/markdown/document.ts
var DESTINATION = /\](?:\(|:(?<=^[ \t>*+\d.)-]*\[(?:[^[\]]|\\[[\]]){0,999}\]:))(?!https?:)(?:[ \t]*([^\s()<>\\&]+)(?=[ \t\n)]|$))?/gm;
var HTML_URL = /<(?:a|img|source)\b[^<>]{0,1000}?\s(?:href|src)\s*=\s*["']([^"'<>]*)["']/gi;
var HTML_ANCHOR = /<[a-z][^<>]{0,1000}?\s(?:id|name)\s*=\s*["']?([^"'\s<>]+)/gi;
var COMMENT = /<!--[^]*?(-->|$)/g;
var PARSE_BUDGET = 6e5;
var COST_OF_A_CALL = 150;
var MAX_MATCHES = 5e3;
var withoutComments = (html) => html.replace(COMMENT, (comment) => " ".repeat(comment.length));
var Markdown = class {
  constructor(text3, bodyAt) {
    this.text = text3;
    this.bodyAt = bodyAt;
  }
  text;
  bodyAt;
  /** Where checking stopped short, because the text was too tangled or too much to finish in reasonable time. */
  tangledAt;
  parsedSoFar = 0;
  pieces = /* @__PURE__ */ new Map();
  scanned;
  cache = {};
  /** The links whose URL is suspect, which a web address never is. Nothing is parsed unless the scan is unsure of one. */
  links(isSuspect) {
    const found = this.destinations();
    if (found.every(({ url: url2 }) => url2 !== void 0 && !url2.includes("#") && !isSuspect(url2))) return [];
    return [...groupBy8(found, ({ index }) => this.segmentAt(index))].flatMap(([segment, all]) => {
      if (segment?.type !== "text") return [];
      const suspects = all.filter(({ url: url2 }) => url2 === void 0 || isSuspect(url2));
      const certain = suspects.flatMap((destination) => this.plainLink(destination) ?? []);
      return certain.length === suspects.length ? certain : this.parsed(segment).nodes.flatMap((node) => this.linksOf(node));
    }).filter(({ url: url2 }) => isSuspect(url2));
  }
  /** The pattern's matches in the whole file, up to a bound. */
  find(pattern) {
    const matches = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      if (matches.push(match) < MAX_MATCHES) continue;
      this.tangledAt ??= match.index;
      pattern.lastIndex = 0;
      break;
    }
    return matches;
  }
  /** Whether GitHub gives the page this anchor. */
  hasAnchor(anchor) {
    const isPlain = (heading) => !/[[<&_\\\t]|` .* `|#\s*$|[^\S ]/.test(heading);
    this.cache.plain ??= new Set(
      this.outline().headings.filter(isPlain).map((heading) => slug(heading.trim()))
    );
    return this.cache.plain.has(anchor) || this.anchors().has(anchor);
  }
  anchors() {
    const inHtml = ({ type, value }) => type === "html" ? Array.from(withoutComments(value).matchAll(HTML_ANCHOR), ([, id = ""]) => id.toLowerCase()) : [];
    const ofSection = ({ slug: own, title }) => [own, .../\{#([\w-]+)\}$/.exec(title.toLowerCase())?.slice(1) ?? []];
    this.cache.anchors ??= /* @__PURE__ */ new Set([...this.sections().flatMap(ofSection), ...this.nodesMatching(HTML_ANCHOR).flatMap(inHtml)]);
    return this.cache.anchors;
  }
  sections() {
    const slugger = new GithubSlugger();
    this.cache.sections ??= this.nodesMatching(/#|[=-][ \t]*$/m).flatMap(
      (node) => node.type === "heading" ? [{ ...node, title: textOf(node), slug: slugger.slug(textOf(node)) }] : []
    );
    return this.cache.sections;
  }
  settingAt(offset) {
    if (offset < this.bodyAt) return "frontmatter";
    if (this.isFenced(offset)) return "code-block";
    if (this.isPlainProse(offset)) return "prose";
    const node = this.nodeAt(offset);
    if (node === void 0 || node.type === "code") return "code-block";
    if (node.type === "inlineCode") return "inline-code";
    const opened = node.type === "html" ? this.text.slice(node.start, offset) : "";
    return opened.lastIndexOf("<!--") > opened.lastIndexOf("-->") ? "comment" : "prose";
  }
  /** True only where the scan alone is sure. */
  isFenced(offset) {
    return this.segmentAt(offset)?.type === "fence";
  }
  /** The fenced block at this offset, where the scan alone is sure of it. */
  fenceAt(offset) {
    const { type, start = 0 } = this.segmentAt(offset) ?? {};
    return type === "fence" ? { start, language: /^[`~]+ *(\S*)/.exec(this.text.slice(start, start + 40))?.[1]?.toLowerCase() ?? "" } : void 0;
  }
  /** The innermost node. */
  nodeAt(offset) {
    const segment = this.segmentAt(offset);
    const { nodes = [], starts: starts2 = [] } = segment ? this.parsed(segment) : {};
    let node = nodes[floorIndex(starts2, offset)];
    while (node?.parent && node.end <= offset) node = node.parent;
    return node;
  }
  /** The nodes of each piece outside code fences in which the pattern occurs. */
  nodesMatching(pattern) {
    return this.outline().segments.filter(({ type, start, end }) => type === "text" && this.text.slice(start, end).search(pattern) >= 0).flatMap((segment) => this.parsed(segment).nodes);
  }
  isPlainProse(offset) {
    return !/[`~<\s]/.test(this.text.charAt(offset)) && this.paragraphBefore(offset) !== void 0;
  }
  /**
   * The paragraph up to the offset, with its code spans blanked. Undefined unless it is certain that nothing in the piece has left
   * code or a comment open, and that the line is not indented as code.
   */
  paragraphBefore(offset) {
    const { start = 0 } = this.segmentAt(offset) ?? {};
    const before = offset - start > 5e3 ? "<!--" : this.text.slice(start, offset);
    if (/```|~~~|<!--/.test(before) || /\t| {4}/.test(before.slice(before.lastIndexOf("\n") + 1))) return void 0;
    const paragraph = before.slice(before.lastIndexOf("\n\n") + 1);
    if (!paragraph.includes("`")) return paragraph;
    const blanked = paragraph.replace(/`[^`|\n]+`/g, (span) => "x".repeat(span.length));
    return /``|\\/.test(paragraph) || /[`<]|\]:|\]\([^()\n]*(\(|\n|$)/.test(blanked) || /\]\([^)]*`/.test(paragraph) ? void 0 : blanked;
  }
  /** `[text](url)`, where nothing around it could make it anything else. */
  plainLink({ url: url2, index }) {
    if (url2 === void 0 || /[|`]/.test(url2) || !this.text.startsWith(`](${url2})`, index)) return void 0;
    const paragraph = this.paragraphBefore(index);
    const [label] = /(?<![\]!])!?\[[^[\]|\n]*$/.exec(paragraph ?? "") ?? [];
    if (paragraph === void 0 || label === void 0) return void 0;
    const lead = paragraph.slice(0, -label.length).replace(/\[[^[\]]*\]\([^\s()]*\)|\[[ x]\] /g, "");
    const isInDoubt = /[[\]]/.test(lead) || paragraph.includes("\\") || this.text.slice(this.segmentAt(index)?.start, index).includes("<");
    return isInDoubt ? void 0 : { url: url2, at: index + 2, start: index - label.length };
  }
  outline() {
    if (this.scanned) return this.scanned;
    const scanned = outline(this.text, this.bodyAt);
    return this.scanned = { ...scanned, starts: scanned.segments.map(({ start }) => start) };
  }
  segmentAt(offset) {
    const { segments, starts: starts2 } = this.outline();
    return offset < this.bodyAt ? void 0 : segments[floorIndex(starts2, offset)];
  }
  parsed(segment) {
    const known = this.pieces.get(segment);
    if (known) return known;
    const text3 = this.text.slice(segment.start, segment.end);
    const isAffordable = this.parsedSoFar < PARSE_BUDGET && !isPathological(text3);
    if (isAffordable) this.parsedSoFar += text3.length + COST_OF_A_CALL;
    else this.tangledAt ??= segment.start;
    const nodes = isAffordable ? parseMarkdown(text3, segment.start) : [];
    const piece = { nodes, starts: nodes.map(({ start }) => start) };
    this.pieces.set(segment, piece);
    return piece;
  }
  destinations() {
    return this.cache.destinations ??= [
      ...this.find(DESTINATION),
      ...matchesAtMark(this.text, "<", /<(?:a|img|source)\s/iy) ? this.find(HTML_URL) : []
    ].map(({ 1: url2, index }) => ({ url: url2, index })).sort((a, b) => a.index - b.index);
  }
  linksOf({ type, url: url2, start, end }) {
    const written = () => this.text.slice(start, end);
    if (type === "html") {
      return Array.from(withoutComments(written()).matchAll(HTML_URL), ({ 0: tag, 1: value = "", index }) => ({
        url: value,
        at: start + index + tag.length - value.length - 1,
        start: start + index
      }));
    }
    const isFootnote = type === "definition" && written().startsWith("[^");
    if (url2 === void 0 || isFootnote || !/^!?\[/.test(written())) return [];
    const opening = type === "definition" ? written().indexOf("]:") : written().lastIndexOf("](");
    const inside = written().indexOf(url2, opening);
    return [{ url: url2, at: start + (inside < 0 ? opening + 2 : inside), start }];
  }
};

// scripts/authoring/lint/refs/urls.ts
import path21 from "node:path";

// scripts/authoring/lint/refs/repository.ts
import path20 from "node:path";
import { tryGit as tryGit2 } from "../../git/git.js";
import { findProgram as findProgram2 } from "../../shared/process.js";
function slugOf(url2) {
  const match = /(?:^|github\.com[:/]|^github:)([\w-]+\/[\w.-]+?)(?:\.git)?(?:[/#?]|$)/i.exec(url2);
  return match?.[1]?.toLowerCase();
}
var gitAnswers = oncePer(
  (disk) => memoized(
    (command2) => gitRootOf(disk.root) !== void 0 && findProgram2("git") ? tryGit2(disk.root, command2.split(" "))?.split("\n") ?? [] : []
  )
);
function gitLines({ disk }, ...args) {
  return gitAnswers(disk)(args.join(" "));
}
function isOwnRepository(slug2, workspace) {
  const isMatch = (own) => own === slug2 || slug2.endsWith("/") && own?.startsWith(slug2) === true;
  const { repository } = workspace.config;
  if (repository) return stringsIn(repository).map(slugOf).some(isMatch);
  if (namedByManifests(workspace).some(isMatch)) return true;
  if (plainGitConfig(workspace)?.includes(slug2) === false) return false;
  const remotes = gitLines(workspace, "config", "--get-regexp", "^remote\\.(origin|upstream)\\.url$");
  return remotes.some((line) => line.includes("github.com") && isMatch(slugOf(line)));
}
var plainGitConfig = oncePer(({ top }) => {
  const { text: text3, unreadable } = readSource(path20.join(top, ".git", "config"));
  return unreadable || /include|worktreeconfig|\\/i.test(text3) ? void 0 : text3.toLowerCase();
});
var namedByManifests = oncePer(({ plugins }) => {
  const named = plugins.filter(({ declarations }) => declarations.length > 0).map(({ declarations }) => declarations.flatMap(({ data }) => stringsIn(data.repository ?? data.homepage))).map((urls) => urls.filter((url2) => url2.includes("github.com")).map(slugOf));
  return [...new Set(named.flat())].filter(
    (slug2) => named.filter((slugs) => slugs.includes(slug2)).length * 2 > named.filter((slugs) => slugs.length > 0).length
  );
});
var liveRefs = oncePer((workspace) => {
  const heads = ["HEAD", "refs/remotes/origin/HEAD"].flatMap((name2) => gitLines(workspace, "symbolic-ref", "-q", "--short", name2));
  return ["HEAD", "main", "master", ...heads.map((branch) => branch.replace(/^origin\//, ""))];
});

// scripts/authoring/lint/refs/urls.ts
var URL_TEXT = /https?:\/\/(?:[^\s<>"'`()[\]\\|]|\([^\s()]{0,100}\))+/g;
var GITHUB_FILE = /^https?:\/\/(?:raw\.githubusercontent\.com\/([^/]+\/[^/]+)|(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw|blame))\/(?:refs\/heads\/)?([^?#]+)[^#]*(?:#(.*))?$/i;
function urlsIn(doc) {
  const { text: text3 } = doc.source;
  return doc.markdown.find(URL_TEXT).flatMap(({ 0: written, index: at }) => {
    const url2 = written.slice(0, 4e3).replace(/[.,;:!?*_~]{1,8}$/, "");
    return /[{}$*…]|\.\.\./.test(url2) || /^(<[^/]|\[)/.test(text3.slice(at + written.length, at + written.length + 2)) ? [] : [{ doc, at, url: url2 }];
  });
}
function isGitHubFile(url2) {
  return GITHUB_FILE.test(url2);
}
function localTarget(url2, workspace) {
  const [, raw, page, refAndPath = "", anchor] = GITHUB_FILE.exec(url2) ?? [];
  const repository = (raw ?? page)?.toLowerCase();
  if (repository === void 0 || !isOwnRepository(repository, workspace)) return void 0;
  const ref = liveRefs(workspace).find((name2) => refAndPath.startsWith(`${name2}/`));
  return ref === void 0 ? void 0 : { file: path21.resolve(workspace.top, `.${decoded(refAndPath.slice(ref.length))}`), anchor };
}

// scripts/authoring/lint/rules/external-url.ts
var withoutAnchor = (url2) => url2.replace(/#.*/, "");
var rule16 = {
  id: "external-url",
  severity: "error",
  description: "A URL that answers 404 or 410, redirects without end, or is raw Markdown without the anchor. A rate limit or another refusal is a note that its state is unknown. No answer at all is a warning.",
  needs: "--online",
  bad: skillBody("Follow https://example.com/gone."),
  good: skillBody("Follow https://example.com/guide."),
  async check(workspace) {
    if (!workspace.options.online) return [];
    const { checkUrls, isOffLimits } = await import("./refs/online.js");
    const { timeout_seconds = 10, concurrency = 6, skip = [] } = workspace.config.online ?? {};
    const wanted = workspace.docs.flatMap(urlsIn).filter((written) => {
      const { url: url2 } = written;
      return URL.canParse(url2) && !isOffLimits(new URL(url2)) && !skip.some((start) => url2.startsWith(start)) && !localTarget(url2, workspace) && isMeant(written);
    });
    if (isOffline()) {
      const message = `${count(wanted.length, "URL")} not checked, because RING_OFFLINE is set.`;
      return wanted.slice(0, 1).map(({ doc, at }) => ({ file: doc.file, at, severity: "info", message, fix: "Unset it, or drop --online." }));
    }
    const verdicts2 = await checkUrls(
      wanted.map(({ url: url2 }) => withoutAnchor(url2)),
      { timeoutMs: Math.ceil(timeout_seconds * 1e3), concurrency }
    );
    const parsed = memoized((text3) => new Markdown(text3, 0));
    return wanted.flatMap(({ doc, at, url: url2 }) => {
      const fault = faultOf4(url2, verdicts2.get(withoutAnchor(url2)), parsed);
      return fault ? [{ file: doc.file, at, ...fault }] : [];
    });
  }
};
function isMeant({ doc: { markdown }, at, url: url2 }) {
  const isDocument = isGitHubFile(url2) || withoutAnchor(url2).endsWith(".md");
  const setting = markdown.settingAt(at);
  return setting === "prose" || setting === "frontmatter" || isDocument && setting !== "comment";
}
function faultOf4(url2, verdict, parsed) {
  if (verdict?.state === "broken") return { message: `${quoted(url2)} is broken: ${verdict.reason}.`, fix: "Correct or remove it." };
  if (verdict?.state !== "ok") {
    const severity = verdict?.state === "unreachable" ? "warning" : "info";
    return {
      severity,
      message: `The state of ${quoted(url2)} is unknown: ${verdict?.reason}.`,
      fix: 'Try again later, or list it under "online.skip".'
    };
  }
  const anchor = decoded(new URL(url2).hash.slice(1)).toLowerCase();
  if (verdict.markdown === void 0 || /^(l\d+.*)?$/.test(anchor) || parsed(verdict.markdown).hasAnchor(anchor)) return void 0;
  return { message: `The page has no anchor ${quoted(`#${anchor}`)}.`, fix: "Name a heading that it has." };
}

// scripts/authoring/lint/rules/file-encoding.ts
var text2 = withFrontmatter("description: Use when deploying.");
var rule17 = {
  id: "file-encoding",
  severity: "error",
  description: "UTF-16, a legacy code page, bare CR line ends, or a byte-order mark on a hooks or MCP file. The client loses the frontmatter, garbles accents or skips the file. In Markdown, CRLF and a UTF-8 byte-order mark are fine.",
  fixable: true,
  bad: { "skills/deploy/SKILL.md": { text: text2, savedAs: "utf16le" } },
  good: { "skills/deploy/SKILL.md": text2 },
  *check({ docs, manifests, headed, memory }) {
    for (const { file, source, isPrompt } of docs) yield* faultsOf(source, isPrompt || memory.has(file) ? "error" : "warning");
    for (const { json, type } of manifests) {
      const { file, source } = json;
      yield* faultsOf(source, "error");
      if (type !== "hooks" && type !== "mcp" || !source.hasBom) continue;
      yield {
        file,
        message: `With a byte-order mark, none of these ${type === "mcp" ? "servers" : "hooks"} load.`,
        fix: "Save it as UTF-8 without one.",
        autofix: "save-as-utf8"
      };
    }
    for (const { doc } of headed) {
      const { file, source } = doc;
      if (!source.crOnly || source.encoding !== "utf-8") continue;
      yield {
        file,
        message: "Lines end in a bare CR, so the client sees no frontmatter.",
        fix: "Save it with LF or CRLF.",
        autofix: "save-as-utf8"
      };
    }
  }
};
function faultsOf({ file, text: text3, encoding }, severity) {
  const fix2 = "Save it as UTF-8.";
  if (encoding === "utf-16")
    return [{ file, severity, message: "The file is UTF-16, which the client cannot read.", fix: fix2, autofix: "save-as-utf8" }];
  const message = "This byte is not UTF-8 (a legacy code page such as Windows-1252), so the client garbles it.";
  return encoding === "legacy" ? [{ file, severity, at: text3.indexOf("\uFFFD"), message, fix: fix2 }] : [];
}

// scripts/authoring/lint/rules/frontmatter-cut.ts
const { isDeepStrictEqual } = requireBuiltin("node:util");

// scripts/authoring/lint/model/yaml.ts
import { CORE_SCHEMA, Type, YAMLException, load } from "js-yaml";
import { isRecord as isRecord8 } from "../../shared/validate.js";
var MAX_VALUES = 1e4;
var schema = CORE_SCHEMA.extend([new Type("!", { kind: "scalar", multi: true })]);
var COMMA = "\uFDD0";
var MAX_OPENING_COMMAS = 50;
function readYaml(text3) {
  const plain = plainMap(text3);
  if (plain) return { data: plain, repaired: false };
  const strict = attempt(text3);
  const outcome = "error" in strict ? attempt(text3.split("\n").map(repairLine).join("\n")) : strict;
  if ("error" in outcome) return outcome;
  const data = outcome.value ?? {};
  if (!isRecord8(data)) return { error: "it is not a map of keys to values (a space must follow each colon)", line: 0 };
  if (isTooLarge(data)) return { error: `it expands to more than ${MAX_VALUES} values (an alias bomb or an alias loop)`, line: 0 };
  if (outcome.commas > 0) return { data: withCommas(data), repaired: true };
  return { data, repaired: outcome !== strict };
}
var PLAIN_LINE = /^([a-z][a-z_-]*): (?:((?:(?!(?:true|false|null)$)[a-z]|\d+\.\d+\.)(?:[!-9;-~\u00A1-\u2027]| (?=[^\s#])|:(?=\S))*)|"([ !#-[\]-~\u00A1-\u2027]+)")$/i;
function plainMap(text3) {
  const data = {};
  for (const line of text3.split("\n")) {
    if (line === "") continue;
    const match = PLAIN_LINE.exec(line);
    const value = match?.[2] ?? match?.[3];
    if (!match?.[1] || !value || /^(true|false|null)$/i.test(match[1])) return void 0;
    data[match[1]] = value;
  }
  return data;
}
function attempt(text3, commas = 0) {
  try {
    return { value: load(text3, { schema, json: true }), commas };
  } catch (error) {
    if (!(error instanceof YAMLException)) return { error: "it nests too deeply", line: 0 };
    const { position = 0, line = 0 } = error.mark ?? {};
    const opensValue = text3[position] === "," && !error.reason.includes("expected the node content");
    if (!opensValue || commas === MAX_OPENING_COMMAS) return { error: error.reason, line };
    return attempt(text3.slice(0, position) + COMMA + text3.slice(position + 1), commas + 1);
  }
}
function withCommas(value) {
  if (typeof value === "string") return value.replaceAll(COMMA, ",");
  if (Array.isArray(value)) return value.map(withCommas);
  return isRecord8(value) ? Object.fromEntries(Object.entries(value).map((entry) => entry.map(withCommas))) : value;
}
function repairLine(line) {
  const [, key, value] = /^([a-zA-Z_-]+):\s+(\S.*)$/.exec(line) ?? [];
  if (value === void 0) return line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length));
  const isQuoted = /^(".*"|'.*')$/.test(value);
  const isList = value.startsWith("[") && value.endsWith("]") && !("error" in attempt(value));
  return isQuoted || isList || !/[{}[\]*&#!|>%@`]|: /.test(value) ? line : `${key}: ${JSON.stringify(value)}`;
}
function isTooLarge(data) {
  const pending = [data];
  for (const value of pending) {
    for (const child of typeof value === "object" && value !== null ? Object.values(value) : []) {
      if (pending.push(child) > MAX_VALUES) return true;
    }
  }
  return false;
}

// scripts/authoring/lint/model/frontmatter.ts
var OPENING = /^---[ \t]*\n/;
var ENTRY = /^(["']?)([^\s:#"'-][^:\n]{0,80}?)\1 {0,8}:(?=\s|$)[ \t]*(.*(?:\n+(?:[ \t]|- ).*)*)/gm;
function readFrontmatter({ file, text: text3 }) {
  const opening = OPENING.exec(text3)?.[0];
  const yamlAt = opening?.length ?? 0;
  const closing = opening === void 0 ? null : /^---.*\n?/m.exec(text3.slice(yamlAt));
  const yaml = closing ? text3.slice(yamlAt, yamlAt + closing.index) : "";
  const entries = [];
  for (let match = ENTRY.exec(yaml); match; match = ENTRY.exec(yaml)) {
    const [at, raw] = [yamlAt + match.index, match[3] ?? ""];
    entries.push({ key: match[2] ?? "", at, valueAt: at + match[0].length - raw.length, raw: raw.trimEnd() });
  }
  const entryOf = ([key]) => entries.findLast((entry) => entry.key === key);
  const keyAt = (path40) => {
    const entry = entryOf(path40);
    return entry && path40.length > 1 ? entry.valueAt + offsetWithin(entry.raw, path40.slice(1)) : entry?.at ?? 0;
  };
  const valueAt = (path40) => path40.length > 1 ? keyAt(path40) : entryOf(path40)?.valueAt ?? 0;
  const bodyAt = closing ? yamlAt + closing.index + closing[0].length : 0;
  const empty = { file, data: {}, repaired: false, faultAt: 0, entries, yaml, yamlAt, bodyAt, keyAt, valueAt, replace: () => void 0 };
  if (opening === void 0) return { ...empty, ...whyUnseen(text3) };
  if (!closing) return { ...empty, state: "unclosed" };
  const result = readYaml(yaml);
  if ("data" in result) return Object.assign(empty, result, { state: "read" });
  const linesBefore = yaml.trimEnd().split("\n").slice(0, -1).slice(0, result.line);
  return { ...empty, state: "dropped", error: result.error, faultAt: linesBefore.reduce((at, line) => at + line.length + 1, yamlAt) };
}
function offsetWithin(raw, path40) {
  let at = 0;
  for (const step of path40) {
    const rest = raw.slice(at);
    if (typeof step === "string") {
      at += Math.max(0, rest.indexOf(`${step}:`));
      continue;
    }
    const indent = /^.*\n+([ \t]*)- /.exec(rest)?.[1];
    const item = indent === void 0 ? void 0 : [...rest.matchAll(new RegExp(`
${indent}- +`, "g"))][step];
    if (item) at += item.index + item[0].length;
  }
  return at;
}
function whyUnseen(text3) {
  if (/^(---+[a-z]+|----+|\+\+\+)[ \t]*\n/i.test(text3) || /^--- +[a-z]+ *\n/.test(text3)) return { state: "foreign", faultAt: 0 };
  const head = text3.slice(0, 2e3);
  const late = /^[ \t]*---[ \t]*\n(?=(?:[\w-]+:.*\n|[ \t].*\n)*?(?:name|description|paths):)/im.exec(head);
  const isNearTop = late !== null && !head.slice(0, late.index).includes("```");
  return isNearTop ? { state: "misplaced", faultAt: late.index + late[0].indexOf("-") } : { state: "absent", faultAt: 0 };
}
function quoteValue({ raw, valueAt }) {
  const value = raw.trimStart();
  if (/^(["'|>[{]|- )/.test(value)) return void 0;
  const start = valueAt + raw.length - value.length;
  return { start, end: start + value.length, text: `"${value.replace(/["\\]/g, "\\$&")}"` };
}

// scripts/authoring/lint/rules/frontmatter-cut.ts
var CLIENT_KEYS = new Set(Object.keys({ ...skillSchema.properties, ...agentSchema.properties }));
var PROSE_KEYS = ["description", "when_to_use", "argument-hint", "initialPrompt"];
var rule18 = {
  id: "frontmatter-cut",
  severity: "error",
  description: "Text that the client cuts silently: at an unquoted ` #`, which starts a YAML comment, or at `---`, which ends the frontmatter even inside quotes. A leading `&word` or `!word` is lost too.",
  fixable: true,
  bad: skillHead("description: Use when ticket #12 comes back."),
  good: skillHead('description: "Use when ticket #12 comes back."'),
  *check({ headed }) {
    for (const { doc } of headed.filter(({ kind, doc: doc2 }) => kind !== "rule" && doc2.frontmatter.state === "read")) {
      const { frontmatter } = doc;
      yield* cutAtDashes(frontmatter);
      for (const entry of frontmatter.entries) if (PROSE_KEYS.includes(entry.key)) yield* cutByYaml(frontmatter, entry);
    }
  }
};
function cutAtDashes({ file, yaml, yamlAt, data }) {
  const index = yaml.indexOf("---");
  const kept = index < 0 ? void 0 : readYaml(yaml.slice(0, index));
  if (!kept) return [];
  const lost = Object.keys(data).filter((key) => !("data" in kept && isDeepStrictEqual(kept.data[key], data[key])));
  if (lost.length === 0) return [];
  const severity = lost.some((key) => CLIENT_KEYS.has(key)) ? "error" : "warning";
  const message = 'The client ends the frontmatter at this "---", and loses what follows.';
  return [{ file, at: yamlAt + index, severity, message, fix: "Use a dash or a colon. Quotes do not help." }];
}
function cutByYaml({ file, data }, entry) {
  const { key, raw, valueAt } = entry;
  const autofix = quoteValue(entry);
  const kept = spelt(data[key]);
  if (!autofix) return [];
  const fix2 = "Put the value in double quotes.";
  const marker = /^[&!]\S+/.exec(raw)?.[0];
  if (marker && !kept.startsWith(marker))
    return [{ file, at: valueAt, message: `YAML takes "${marker}" for a marker, and drops it.`, fix: fix2, autofix }];
  const hash = /(?<=^|\s)#/.exec(raw);
  if (!hash || /(^|\s)#/.test(kept)) return [];
  const problem = { file, at: valueAt + hash.index, message: `The client cuts the ${key} at this "#", which starts a YAML comment.`, fix: fix2 };
  return [/\S/.test(raw.charAt(hash.index + 1)) ? { ...problem, autofix } : { ...problem, severity: "warning" }];
}

// scripts/authoring/lint/rules/frontmatter-position.ts
var rule19 = {
  id: "frontmatter-position",
  severity: "error",
  description: "Frontmatter that does not start on the first line, is never closed, or opens with something other than `---`. The client takes it for body text, and a plugin's skill is then not listed. A `---js` block is never run.",
  fixable: true,
  bad: { "skills/deploy/SKILL.md": `
${withFrontmatter("description: Use when deploying.")}` },
  good: skillHead("description: Use when deploying."),
  *check({ headed }) {
    for (const { kind, doc } of headed) {
      const { file, frontmatter, source } = doc;
      const { state, faultAt: at } = frontmatter;
      if (kind === "rule" && !/^paths:/m.test(source.text)) continue;
      if (state === "unclosed") {
        yield { file, message: "The frontmatter is never closed, so the client reads none of it.", fix: 'End it with a line of "---".' };
      } else if (state === "foreign") {
        yield {
          file,
          message: 'The client reads only YAML frontmatter that opens with exactly "---".',
          fix: 'Write YAML between two lines of "---".'
        };
      } else if (state === "misplaced") {
        const autofix = source.text.slice(0, at).trim() === "" ? { start: 0, end: at, text: "" } : void 0;
        yield {
          file,
          at,
          message: "Something stands before the frontmatter, so the client reads none of it.",
          fix: 'Start the file with "---".',
          autofix
        };
      }
    }
  }
};

// scripts/authoring/lint/rules/frontmatter-schema.ts
import path22 from "node:path";

// scripts/authoring/lint/model/models.ts
import { closestMatch as closestMatch5 } from "../../shared/similarity.js";
var FAMILIES = ["sonnet", "opus", "haiku", "fable"];
var ALIASES = [...FAMILIES, "inherit", "default", "best", "opusplan"];
function meantModel(written) {
  const name2 = written.toLowerCase().replace(/\[1m\]$/, "");
  if (name2 === "" || ALIASES.includes(name2) || /[/:@$]/.test(name2)) return void 0;
  const alias = closestMatch5(name2, [...FAMILIES, "inherit", "opusplan"]);
  if (alias) return alias;
  const words2 = name2.split(/[-._ ]+/).map((word) => /^\d/.test(word) ? word : closestMatch5(word, ["claude", ...FAMILIES]) ?? word);
  const family = words2.find((word) => FAMILIES.includes(word));
  if (family === void 0 || !words2.every((word) => ["claude", "latest", family].includes(word) || /^\d+$/.test(word))) return void 0;
  if (words2[0] !== "claude" || words2.length < 3) return family;
  return words2.join("-") === name2 ? void 0 : words2.join("-");
}

// scripts/authoring/lint/schemas/violations.ts
import { groupBy as groupBy9 } from "../../shared/group-by.js";
import { count as count2 } from "../../shared/markdown.js";
import { closestMatch as closestMatch6 } from "../../shared/similarity.js";
import { hasType, isRecord as isRecord9 } from "../../shared/validate.js";
var TYPE_NAMES = {
  string: "text",
  array: "a list",
  object: "a map",
  boolean: "true or false",
  integer: "a whole number"
};
function violations(schema2, value, path40 = [], isPrivate = false) {
  const faults = faultsIn(schema2, value, path40);
  if (faults.length === 0) return [];
  const withFaultsInside = new Set(faults.flatMap((fault) => fault.path.map((_, end) => fault.path.slice(0, end).join("\0"))));
  return [...groupBy9(faults, (fault) => fault.path.join("\0"))].flatMap(([place, here]) => {
    const missing2 = here.flatMap(({ path: at, key }) => key === void 0 ? [] : [missingKey(at, key)]);
    return missing2.length > 0 || withFaultsInside.has(place) || !here[0] ? missing2 : [wrongValue(here[0], here, isPrivate)];
  });
}
function faultsIn(schema2, value, path40, faults = []) {
  const { type, pattern, minimum, maxLength, maxItems, items, properties, additionalProperties: others, anyOf } = schema2;
  const add = (keyword, key) => faults.push({ path: path40, value, schema: schema2, keyword, key });
  const passes = (other) => faultsIn(other, value, path40).length === 0;
  if (!hasType(value, type)) add("type");
  if (schema2.enum && !schema2.enum.some((choice) => choice === value)) add("enum");
  if (schema2.not && passes(schema2.not)) add("not");
  if (anyOf && !anyOf.some(passes)) for (const choice of anyOf) faultsIn(choice, value, path40, faults);
  for (const part of schema2.allOf ?? []) faultsIn(part, value, path40, faults);
  if (schema2.if && schema2.then && passes(schema2.if)) faultsIn(schema2.then, value, path40, faults);
  if (typeof value === "number" && minimum !== void 0 && value < minimum) add("minimum");
  if (typeof value === "string" && maxLength !== void 0 && [...value].length > maxLength) add("maxLength");
  if (typeof value === "string" && pattern !== void 0 && !new RegExp(pattern, "u").test(value)) add("pattern");
  if (Array.isArray(value) && value.length > (maxItems ?? Infinity)) add("maxItems");
  if (Array.isArray(value) && items) value.forEach((item, index) => faultsIn(items, item, [...path40, index], faults));
  if (!isRecord9(value)) return faults;
  for (const key of schema2.required ?? []) if (!Object.hasOwn(value, key)) add("required", key);
  for (const key of Object.keys(value)) {
    if (schema2.propertyNames) faultsIn(schema2.propertyNames, key, [...path40, key], faults);
    const inner = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof inner === "object") faultsIn(inner, value[key], [...path40, key], faults);
  }
  return faults;
}
function pathLabel(path40) {
  return quoted(path40.map((step, index) => typeof step === "number" ? `[${step}]` : `${index > 0 ? "." : ""}${step}`).join(""));
}
function missingKey(path40, key) {
  return { path: path40, message: `${pathLabel([...path40, key])} is missing.`, fix: "Add it." };
}
function wrongValue({ path: path40, value }, faults, isPrivate) {
  const kind = Array.isArray(value) ? "a list" : isRecord9(value) ? "a map" : void 0;
  const shown = kind ?? (isPrivate ? TYPE_NAMES[typeof value] ?? "this value" : typeof value === "string" ? quoted(value) : String(value));
  const isFlag = faults.some(({ keyword: keyword2, schema: schema3 }) => keyword2 === "type" && schema3.type === "boolean");
  const { keyword, schema: schema2 } = (isFlag ? void 0 : faults.find((fault) => fault.keyword !== "type")) ?? {};
  const violation = (problem, fix2 = "Correct the value.") => ({ path: path40, message: `${pathLabel(path40)} ${problem}.`, fix: fix2 });
  if (keyword === "enum") {
    const choices = schema2?.enum?.map(String) ?? [];
    return violation(`must be one of ${choices.join(", ")}, not ${shown}`, didYouMean(closestMatch6(spelt(value), choices), "Choose one."));
  }
  if (keyword === "minimum") return violation(`must be >= ${schema2?.minimum}`);
  if (keyword === "maxLength") return violation(`must not have more than ${schema2?.maxLength} characters`);
  if (keyword === "maxItems") return violation(`must not have more than ${count2(schema2?.maxItems ?? 0, "item")}`);
  if (keyword === "not") return violation(`cannot be ${shown}`);
  if (keyword === "pattern") {
    if (schema2?.pattern === "\\S") return violation("is blank", "Fill it in.");
    if (path40.at(-1) === "homepage" || path40.at(-1) === "url") return violation("is not a URL", 'Start it with "https://", or remove it.');
    if (path40.at(-1) === "name") return violation(`cannot be ${shown}`, "Use lower-case letters, digits and single hyphens.");
    if (schema2?.title) return violation(`cannot be ${shown}`, `Write ${schema2.title}.`);
    return violation(`must match pattern "${schema2?.pattern}"`);
  }
  const types = isFlag ? ["boolean"] : faults.map((fault) => String(fault.schema.type));
  const expected = [...new Set(types)].map((type) => TYPE_NAMES[type] ?? `a ${type}`).join(" or ");
  return violation(`must be ${expected}, not ${shown}`, types.includes("string") ? "If it is meant as text, quote it." : void 0);
}

// scripts/authoring/lint/rules/frontmatter-schema.ts
var COSMETIC = ["color", "metadata", "argument-hint", "arguments"];
var rule20 = {
  id: "frontmatter-schema",
  severity: "error",
  description: "A frontmatter value of the wrong type or outside its choices, by the schemas for skills, commands, agents, output styles and rules, or a misspelt model. The `agentskills` profile holds skills to the portable spec, whose `name` must be the folder's.",
  bad: skillHead("description: Use when deploying.\ncontext: forked"),
  good: skillHead("description: Use when deploying.\ncontext: fork"),
  *check({ headed, profile }) {
    for (const { kind, doc } of headed.filter((each) => each.doc.frontmatter.state === "read")) {
      const { file, frontmatter } = doc;
      const schema2 = frontmatterSchema(kind, profile);
      const data = Object.fromEntries(Object.entries(frontmatter.data).filter(([, value]) => value !== null));
      if (kind === "agent" && doc.plugin?.type === "plugin") delete data.hooks;
      for (const { path: at, message, fix: fix2 } of violations(schema2, data)) {
        const isCosmetic = schema2 !== portableSkillSchema && COSMETIC.includes(String(at[0]));
        yield { file, at: frontmatter.valueAt(at), message, fix: fix2, severity: isCosmetic ? "info" : "error" };
      }
      const [name2, model = ""] = [textField(frontmatter, "name"), textField(frontmatter, "model")];
      const folder = schema2 === portableSkillSchema ? path22.basename(path22.dirname(file)) : name2;
      if (name2 !== void 0 && name2 !== folder) {
        const message = `The name differs from its folder's, ${quoted(folder ?? "")}.`;
        yield { file, at: frontmatter.valueAt(["name"]), message, fix: "Make them the same." };
      }
      const meant = kind === "style" || kind === "rule" ? void 0 : meantModel(model);
      if (meant)
        yield { file, at: frontmatter.valueAt(["model"]), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  }
};

// scripts/authoring/lint/rules/frontmatter-syntax.ts
var PROSE = ["description", "when_to_use", "argument-hint"];
var rule21 = {
  id: "frontmatter-syntax",
  severity: "error",
  description: "Frontmatter that the client cannot parse, so that it drops every key. What the client forgives, such as a one-line value with `: `, is no finding, except under the `agentskills` profile.",
  fixable: true,
  bad: skillHead("description: Use when deploying,\n  for example: to staging."),
  good: skillHead('description: "Use when deploying,\n  for example: to staging."'),
  *check({ headed, profile }) {
    for (const { kind, doc } of headed) {
      const { file, frontmatter } = doc;
      const fix2 = 'Quote each value that holds ": " or starts with a symbol, and indent continuation lines.';
      if (frontmatter.state === "dropped") {
        const message = `The client drops all of this frontmatter: ${frontmatter.error}.`;
        const isBomb = frontmatter.error?.includes("alias bomb");
        yield {
          file,
          at: frontmatter.faultAt,
          message,
          fix: isBomb ? "Write the values out." : fix2,
          autofix: quoteDescription(frontmatter)
        };
      } else if (frontmatter.repaired && kind === "skill" && profile === "agentskills") {
        const entry = frontmatter.entries.find(({ key, raw }) => !isValidYaml(`${key}: ${raw}`));
        yield { file, at: entry?.valueAt, message: "This is not valid YAML. Claude Code forgives it, and other clients do not.", fix: fix2 };
      } else if (frontmatter.repaired && kind !== "rule") {
        for (const { key, valueAt } of frontmatter.entries.filter((entry) => !PROSE.includes(entry.key) && /^\[[^\]]*$/.test(entry.raw)))
          yield {
            file,
            at: valueAt,
            message: `The "[" is never closed, so the client reads "${key}" as text that starts with it.`,
            fix: "Close it."
          };
      }
    }
  }
};
function isValidYaml(text3) {
  const result = readYaml(text3);
  return "data" in result && !result.repaired;
}
function quoteDescription({ entries, yaml, yamlAt }) {
  const entry = entries.find(({ key }) => key === "description");
  const edit = entry && !/\n\s*[\w-]+:\s/.test(entry.raw) ? quoteValue(entry) : void 0;
  return edit && "data" in readYaml(yaml.slice(0, edit.start - yamlAt) + edit.text + yaml.slice(edit.end - yamlAt)) ? edit : void 0;
}

// scripts/authoring/lint/rules/hook-event.ts
import { closestMatch as closestMatch7 } from "../../shared/similarity.js";

// scripts/authoring/lint/model/hooks.ts
import { isRecord as isRecord10 } from "../../shared/validate.js";
var hookTables = oncePer(({ manifests, plugins, parsed }) => {
  const owners = [
    ...manifests.flatMap(
      ({ json, type, plugin }) => plugin && (type === "hooks" || type === "settings") ? [{ owner: json, plugin }] : []
    ),
    ...plugins.flatMap((plugin) => plugin.declarations.map((owner) => ({ owner, plugin }))),
    ...parsed.filter(({ kind, plugin }) => kind !== "agent" || plugin.type !== "plugin").map(({ doc, plugin }) => ({ owner: doc.frontmatter, plugin }))
  ];
  return owners.flatMap(
    ({ owner, plugin }) => itemsOf(owner.data.hooks, ["hooks"]).flatMap(({ value, path: path40 }) => isRecord10(value) ? [{ owner, path: path40, events: value, plugin }] : [])
  );
});
function hookGroups(workspace) {
  return hookTables(workspace).flatMap(
    ({ owner, path: path40, events, plugin }) => Object.entries(events).flatMap(
      ([event, groups]) => itemsOf(groups, [...path40, event]).flatMap(
        ({ value: group, path: at }) => isRecord10(group) ? [{ owner, path: at, event, group, plugin }] : []
      )
    )
  );
}
function hookCommands(workspace) {
  return hookGroups(workspace).flatMap(
    ({ owner, path: path40, group, plugin }) => itemsOf(group.hooks, [...path40, "hooks"]).flatMap(({ value: hook, path: at }) => {
      if (!isRecord10(hook) || typeof hook.command !== "string") return [];
      return [{ owner, path: [...at, "command"], command: hook.command, args: Array.isArray(hook.args) ? hook.args : void 0, plugin }];
    })
  );
}

// scripts/authoring/lint/rules/hook-event.ts
var rule22 = {
  id: "hook-event",
  severity: "error",
  description: "A hook for an event that does not exist. It never runs.",
  bad: hooks("SessionStarted", "echo ready"),
  good: hooks("SessionStart", "echo ready"),
  *check(workspace) {
    for (const { owner, path: path40, events } of hookTables(workspace)) {
      for (const event of Object.keys(events).filter((name2) => !HOOK_EVENTS.includes(name2))) {
        const fix2 = didYouMean(closestMatch7(event, HOOK_EVENTS), "Use an event such as PreToolUse, PostToolUse, SessionStart or Stop.");
        yield {
          file: owner.file,
          at: owner.keyAt([...path40, event]),
          message: `${quoted(event)} is no hook event, so these hooks never run.`,
          fix: fix2
        };
      }
    }
  }
};

// scripts/authoring/lint/rules/hook-matcher.ts
import { closestMatch as closestMatch8 } from "../../shared/similarity.js";

// scripts/authoring/lint/model/tools.ts
var TOOLS = `Agent Artifact AskUserQuestion Bash CronCreate CronDelete CronList Edit EndConversation EnterPlanMode EnterWorktree
  ExitPlanMode ExitWorktree Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit PowerShell PushNotification Read
  ReadMcpResourceTool RemoteTrigger ReportFindings ScheduleWakeup SendMessage SendUserFile ShareOnboardingGuide Skill StructuredOutput
  SubagentHandback Task TaskCreate TaskGet TaskList TaskOutput TaskStop TaskUpdate TodoWrite ToolSearch WaitForMcpServers WebFetch
  WebSearch Workflow Write`.split(/\s+/);
var RETIRED_TOOLS = "BashOutput KillBash KillShell LS MultiEdit NotebookRead SlashCommand TeamCreate TeamDelete TodoRead".split(
  " "
);
function isTool(name2) {
  return TOOLS.includes(name2) || RETIRED_TOOLS.includes(name2);
}

// scripts/authoring/lint/rules/hook-matcher.ts
var TOOL_EVENTS = ["PreToolUse", "PostToolUse", "PostToolUseFailure", "PermissionRequest", "PermissionDenied"];
var UNFILTERED = "UserPromptSubmit PostToolBatch Stop TeammateIdle TaskCreated TaskCompleted WorktreeCreate WorktreeRemove CwdChanged".split(" ");
var VALUES = /* @__PURE__ */ new Map([
  ["SessionStart", ["startup", "resume", "clear", "compact", "fork"]],
  ["Setup", ["init", "maintenance"]],
  ["SessionEnd", ["clear", "resume", "logout", "prompt_input_exit", "bypass_permissions_disabled", "other"]],
  ["PreCompact", ["manual", "auto"]],
  ["PostCompact", ["manual", "auto"]]
]);
var USE_IF = 'A matcher sees only the name of the tool. To filter on its input, give the hook an "if", such as "Bash(git commit *)".';
var guard = (matcher, more = {}) => ({
  "hooks/hooks.json": JSON.stringify({
    hooks: { PreToolUse: [{ matcher, hooks: [{ type: "command", command: "echo checked", ...more }] }] }
  })
});
var rule23 = {
  id: "hook-matcher",
  severity: "error",
  description: "A matcher that can never fire: an invalid regular expression, a permission rule, or a name that is misspelt or in the wrong letter case. One misspelt name among good ones, and a matcher on an event that ignores it, are warnings.",
  bad: guard("Bash(git commit:*)"),
  good: guard("Bash", { if: "Bash(git commit *)" }),
  *check(workspace) {
    for (const { owner, path: path40, event, group } of hookGroups(workspace)) {
      const { matcher } = group;
      if (typeof matcher !== "string" || ["", "*", ".*"].includes(matcher)) continue;
      const fault = faultOf5(matcher, event);
      if (fault)
        yield {
          ...fault,
          file: owner.file,
          at: owner.valueAt([...path40, "matcher"]),
          message: `The matcher ${quoted(matcher)} ${fault.message}.`
        };
    }
  }
};
function faultOf5(matcher, event) {
  if (UNFILTERED.includes(event))
    return { severity: "warning", message: `is ignored, so these hooks run on every ${event}`, fix: "Remove it, and filter in the hook." };
  const isForTools = TOOL_EVENTS.includes(event);
  const values = isForTools ? TOOLS : VALUES.get(event);
  const choose = isForTools ? USE_IF : `${event} matches ${values?.join(", ")}.`;
  if (/^[\w\s,|-]+$/.test(matcher))
    return values && faultInList(
      matcher.split(/[|,]/).map((name2) => name2.trim()),
      values,
      choose
    );
  if (event === "FileChanged") return void 0;
  let pattern;
  try {
    pattern = new RegExp(matcher);
  } catch {
    const fix2 = isForTools && /^\w+\(.*\)/.test(matcher) ? USE_IF : 'Correct it. "Any text" is written ".*".';
    return { message: "is not a valid regular expression, so it never fires", fix: fix2 };
  }
  if (!values || values.some((value) => pattern.test(value))) return void 0;
  const mayBeForMcp = isForTools && !/==|[ :/]|\\\.|\\s|^\^?\(?[A-Z][a-z]/.test(matcher.replaceAll("(?:", "("));
  return mayBeForMcp || isForTools && /mcp/.test(matcher) ? void 0 : { message: "never fires", fix: choose };
}
function faultInList(names, values, choose) {
  const isForTools = values === TOOLS;
  const unknown = names.filter((name2) => !values.includes(name2) && !(isForTools && /^mcp__.+__./.test(name2)));
  if (unknown.length === names.length) {
    const [first = ""] = unknown;
    const meant = RETIRED_TOOLS.includes(first) ? void 0 : closestMatch8(first, values);
    if (first.startsWith("mcp__"))
      return { message: "never fires, because it names no tool of the server", fix: `Write "${first.replace(/_*$/, "")}__.*".` };
    const isPlausible = isForTools && !meant && unknown.every((name2) => /^\w+$/.test(name2));
    if (isPlausible)
      return {
        severity: unknown.every(isTool) ? "info" : "warning",
        message: "names no tool that the client has",
        fix: "Name a tool such as Bash, Edit or Write."
      };
    return { message: "never fires", fix: didYouMean(meant, choose) };
  }
  for (const name2 of unknown.filter((candidate) => !isTool(candidate))) {
    const meant = closestMatch8(name2, values);
    if (meant && !names.includes(meant))
      return { severity: "warning", message: `never fires for ${quoted(name2)}`, fix: didYouMean(meant, "") };
  }
  return void 0;
}

// scripts/authoring/lint/rules/hook-module.ts
import path23 from "node:path";
var REGISTER = /^[ \t]*export\s+(?:(?:async\s+)?function\s+register\b|(?:const|let|var)\s[^=]{0,200}\bregister\b|\{[^}]{0,2000}\bregister\b|\*)|\bexports\b/m;
var PACKAGE_IMPORT = /^import\s(?!type\s)(?:[\w\s{},*$]{1,2000}?\bfrom\s*)?["'](?!\.|claude-code["'/])([^"'\n]+)["']/gm;
var rule24 = {
  id: "hook-module",
  severity: "error",
  description: "A hooks module, under `modules` in `hooks.json`, that the client cannot load: it is missing, outside the plugin or no JavaScript or TypeScript file, exports no `register`, or imports a package.",
  given: { "hooks/hooks.json": '{ "modules": ["./main.js"] }' },
  bad: { "hooks/main.js": "export function setUp(on) {}\n" },
  good: { "hooks/main.js": "export function register(on) {}\n" },
  *check(workspace) {
    for (const { json, type, plugin } of workspace.manifests) {
      for (const { value, path: at } of type === "hooks" ? itemsOf(json.data.modules, ["modules"]) : []) {
        if (typeof value !== "string" || !plugin) continue;
        const file = path23.resolve(path23.dirname(json.file), value);
        const fault = faultOf6(file, plugin.dir, workspace);
        if (fault) yield { ...fault, file: json.file, at: json.valueAt(at), message: `The module ${quoted(value)} ${fault.message}.` };
        else yield* faultsInside(file, workspace);
      }
    }
  }
};
function faultOf6(file, dir, workspace) {
  if (!contains(dir, file)) return { message: "is outside the plugin", fix: "Move it into the plugin." };
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(file)) return { message: "is no JavaScript or TypeScript file", fix: "Run it from a command hook." };
  return faultOnDisk(file, "module", workspace);
}
function* faultsInside(file, { sourceAt }) {
  const { text: text3, unreadable } = sourceAt(file);
  if (!unreadable && !REGISTER.test(text3))
    yield { file, message: 'This hooks module exports no "register".', fix: "Export a function register(on, options)." };
  for (const { 1: name2 = "", index: at } of text3.matchAll(PACKAGE_IMPORT))
    yield { file, at, message: `A hooks module cannot import ${quoted(name2)}.`, fix: 'Import only its own files and "claude-code".' };
}

// scripts/authoring/lint/rules/hook-quoting.ts
var QUOTED_OR_ROOT = /"(?:\\.|[^"\\])*"|'[^']*'|\\.|(?<!\w=)(\$\{CLAUDE_PLUGIN_ROOT\}|\$CLAUDE_PLUGIN_ROOT\b)/g;
var rule25 = {
  id: "hook-quoting",
  severity: "warning",
  description: "An unquoted `${CLAUDE_PLUGIN_ROOT}` in a hook's shell command. The hook fails for each user whose home folder has a space in it.",
  fixable: true,
  given: { "hooks/start.js": "" },
  bad: hooks("SessionStart", "node ${CLAUDE_PLUGIN_ROOT}/hooks/start.js"),
  good: hooks("SessionStart", 'node "${CLAUDE_PLUGIN_ROOT}"/hooks/start.js'),
  *check(workspace) {
    for (const { owner, path: path40, command: command2, args } of hookCommands(workspace)) {
      const fixed = command2.replace(QUOTED_OR_ROOT, (whole, root) => root ? `"${root}"` : whole);
      if (args || fixed === command2) continue;
      const message = "${CLAUDE_PLUGIN_ROOT} is unquoted, so the command breaks where the path has a space.";
      const autofix = /\$\(|`/.test(command2) ? void 0 : owner.replace(path40, fixed);
      yield { file: owner.file, at: owner.valueAt(path40), message, fix: 'Put it in double quotes, or pass it in "args".', autofix };
    }
  }
};

// scripts/authoring/lint/rules/hook-script.ts
const fs6 = requireBuiltin("node:fs");
import path24 from "node:path";
import { tryGit as tryGit3 } from "../../git/git.js";

// scripts/authoring/lint/model/shell-words.ts
function shellWords(command2) {
  const words2 = [];
  let [isProgram, isOutput] = [true, false];
  for (const [token] of command2.matchAll(/[;&|(\n<>]+|(?:"[^"]*"|'[^']*'|\\.|[^\s;&|()<>"'\\])+/g)) {
    if (/^[;&|(\n<>]/.test(token)) [isProgram, isOutput] = [!/[<>]/.test(token), token.includes(">")];
    else if (!(isProgram && /^(\w+=|exec$|env$)/.test(token))) {
      words2.push({ text: token.replace(/["']/g, "").replaceAll("\\ ", " "), isProgram, isOutput });
      [isProgram, isOutput] = [false, false];
    }
  }
  return words2;
}

// scripts/authoring/lint/rules/hook-script.ts
var INTERPRETER = /(^|\/)((ba|z)?sh|source|\.|node|bun|deno|npx|tsx|python[\d.]*|uv|ruby|perl|pwsh)$/;
var HERE_DOCUMENT = /(<<-? ?['"]?(\w{1,40})\b.{0,200})\n[^]{0,5000}?^\t*\2$/gm;
var script = "#!/bin/sh\necho ready\n";
var rule26 = {
  id: "hook-script",
  severity: "error",
  description: "A hook whose script is missing, outside the plugin, ignored by git, or run directly without being executable. Also a plugin's script named by a relative path, because hooks run in the user's project.",
  fixable: true,
  given: hooks("SessionStart", '"${CLAUDE_PLUGIN_ROOT}/hooks/start.sh"'),
  bad: { "hooks/start.sh": script },
  good: { "hooks/start.sh": { text: script, savedAs: "executable" } },
  *check(workspace) {
    for (const hook of hookCommands(workspace)) {
      const { owner, path: at, command: command2, args } = hook;
      const words2 = args ? [command2, ...args].map((text3, index) => ({ text: spelt(text3), isProgram: index === 0, isOutput: false })) : shellWords(command2.replace(HERE_DOCUMENT, "$1"));
      for (const [index, word] of words2.entries()) {
        const fault = word.isOutput ? void 0 : faultOf7(word, isRun(words2, index), hook, workspace);
        if (fault)
          yield {
            file: owner.file,
            at: owner.valueAt(at),
            ...fault,
            cause: `${owner.file} ${fault.message}`,
            message: `${quoted(word.text)} ${fault.message}.`
          };
      }
    }
  }
};
function isRun(words2, index) {
  const start = words2.findLastIndex(({ isProgram }, at) => isProgram && at <= index);
  const [program = "", ...between] = words2.slice(start, index).map(({ text: text3 }) => text3);
  return start === index || INTERPRETER.test(program) && between.every((word) => /^(run|tsx|-(?![ecp]$|-eval).*)$/.test(word));
}
function faultOf7({ text: text3, isProgram }, isStarted, { plugin, command: command2 }, workspace) {
  const isProject = plugin.type === "project";
  const isScript = isProgram || /\.(sh|bash|[cm]?[jt]s|py|rb|pl|ps1|cmd)$/.test(text3);
  const [, variable, rest] = /^\$\{?CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}?(\/[^$*?`{]+)$/.exec(text3) ?? [];
  if (rest === void 0) {
    const isOwn = !isProject && isScript && isStarted && /^[\w.].*\//.test(text3) && workspace.disk.has(path24.resolve(plugin.dir, text3)) && !/\bcd\s/.test(command2);
    return isOwn ? { message: "is looked for in the user's project", fix: 'Start it with "${CLAUDE_PLUGIN_ROOT}/".' } : void 0;
  }
  if (variable === "PROJECT_DIR" !== isProject || !isScript || rest.includes("/node_modules/")) return void 0;
  const file = path24.resolve(isProject ? path24.dirname(plugin.dir) : plugin.dir, `.${rest}`);
  if (!isProject && !contains(plugin.dir, file)) return { message: "leaves the plugin", fix: "Move the script into the plugin." };
  const fault = faultOnDisk(file, "file", workspace);
  if (fault) return /(\[|\btest) +(! +)?-[efx] /.test(command2) ? void 0 : fault;
  if (!isProject && workspace.isGitIgnored(file)) return { message: "is ignored by git", fix: "Commit it." };
  if (!isProgram || isExecutable(file)) return void 0;
  const autofix = process.platform === "win32" ? void 0 : { makeExecutable: file };
  return { message: "is not executable", fix: "Run `git add --chmod=+x` and `chmod +x` on it, or name its interpreter.", autofix };
}
function isExecutable(file) {
  if (process.platform !== "win32") return (fs6.statSync(file).mode & 64) !== 0;
  return !tryGit3(path24.dirname(file), ["ls-files", "--stage", "--", path24.basename(file)])?.startsWith("100644");
}

// scripts/authoring/lint/rules/hooks-redeclared.ts
import path25 from "node:path";
var rule27 = {
  id: "hooks-redeclared",
  severity: "info",
  description: "A manifest names `hooks/hooks.json`, which loads by itself. The current client ignores the repeat; earlier ones fail on it.",
  given: hooks("SessionStart", "echo ready"),
  bad: manifest({ hooks: "./hooks/hooks.json" }),
  good: manifest({}),
  *check({ plugins }) {
    for (const plugin of plugins) {
      for (const { declaration, path: at, file } of declaredPaths(plugin, "hooks")) {
        if (file !== path25.join(plugin.dir, "hooks", "hooks.json")) continue;
        const message = "hooks/hooks.json loads by itself, and earlier clients refuse it when it is declared again.";
        yield { file: declaration.file, at: declaration.valueAt(at), message, fix: 'Remove it from "hooks".' };
      }
    }
  }
};

// scripts/authoring/lint/rules/hooks-shadowed.ts
import { groupBy as groupBy10 } from "../../shared/group-by.js";
var rule28 = {
  id: "hooks-shadowed",
  severity: "error",
  description: "Two plugins have the same name in `plugin.json`, and both have hooks. Their skills and agents all load, but only the first one's hooks run.",
  given: {
    ...marketplace([
      { name: "kit-base", source: "./base" },
      { name: "kit-extra", source: "./extra" }
    ]),
    ...manifest({}, "base/"),
    ...hooks("SessionStart", "echo base", "base/"),
    ...hooks("SessionStart", "echo extra", "extra/")
  },
  bad: manifest({}, "extra/"),
  good: manifest({ name: "extra" }, "extra/"),
  *check(workspace) {
    const tables = hookTables(workspace).filter(({ plugin, owner }) => plugin.marketplace && !isMarkdown(owner.file));
    for (const [first, ...others] of groupBy10(tables, ({ plugin }) => `${plugin.marketplace?.dir}\0${plugin.namespace}`).values()) {
      for (const { owner, path: path40, plugin } of others) {
        if (plugin.dir === first?.plugin.dir) continue;
        const message = `${first?.plugin.name} also has hooks and the name "${plugin.namespace}", so only one of the two gets its hooks.`;
        yield { file: owner.file, at: owner.keyAt(path40), message, fix: "Keep all hooks in one of them, or give them different names." };
      }
    }
  }
};

// scripts/authoring/lint/rules/invisible-character.ts
var HIDING = /\u{1F3F4}[\u{E0061}-\u{E007A}]{4,6}\u{E007F}|([\u{E0000}-\u{E007F}]+|[\uFE00-\uFE0F\u{E0100}-\u{E01EF}]{4,}|[\u202D\u202E]|[\u200B-\u200D\u2060-\u2064]{6,})/gu;
var ZERO_WIDTH = /[\u200B-\u200D\u2060\uFEFF](?<=[\w/$-].)[\u200B-\u200D\u2060\uFEFF]{0,4}(?=[\w/-])/g;
var ANY2 = /[\uFE00-\uFE0F\u202D\u202E\u2060-\u2064\uFEFF\uDB40\u200B-\u200D](?:(?<![\uFE00-\uFE0F])|[\uFE00-\uFE0F]{3})/;
var SAMPLE = /(^|\/)test-(examples|data|cases)\//;
var MAX_REPORTED = 100;
var rule29 = {
  id: "invisible-character",
  severity: "error",
  description: "Characters that the model reads and a reviewer cannot see: Unicode tags, direction overrides, or a run of variation selectors or zero-width characters. They can hide instructions. One zero-width character inside a word is a warning.",
  bad: skillBody("Deploy.\u{E0068}\u{E0069}"),
  good: skillBody("Deploy."),
  *check(workspace) {
    for (const { file, text: text3 } of shippedText(workspace).filter(
      (source) => ANY2.test(source.text) && !SAMPLE.test(workspace.label(source.file))
    )) {
      for (const { 1: run, index: at } of [...text3.matchAll(HIDING)].slice(0, MAX_REPORTED)) {
        if (run)
          yield {
            file,
            at,
            cause: file,
            message: `Invisible characters (${codeOf3(run)}) can hide text from a reviewer here.`,
            fix: "Remove them."
          };
      }
      for (const { 0: run, index: at } of isMarkdown(file) ? [...text3.matchAll(ZERO_WIDTH)].slice(0, MAX_REPORTED) : []) {
        if (isIllustration(lineAround(text3, at).before)) continue;
        const autofix = { start: at, end: at + run.length, text: "" };
        yield {
          file,
          at,
          cause: file,
          severity: "warning",
          message: `An invisible character (${codeOf3(run)}) splits this word.`,
          fix: "Remove it.",
          autofix
        };
      }
    }
  }
};
function codeOf3(run) {
  return `U+${run.codePointAt(0)?.toString(16).toUpperCase()}`;
}

// scripts/authoring/lint/rules/letter-case.ts
var rule30 = {
  id: "letter-case",
  severity: "error",
  description: "A path in the wrong letter case. It works on macOS and Windows, and fails on Linux. The finding is the same on all three.",
  fixable: true,
  given: { "skills/deploy/steps.md": "# Steps\n" },
  bad: skillBody("Follow [the steps](Steps.md)."),
  good: skillBody("Follow [the steps](steps.md)."),
  *check(workspace) {
    for (const target of faultyPaths(workspace).filter(({ fault }) => fault === "case")) {
      const actual = workspace.disk.find(target.file) ?? target.file;
      const message = `${quoted(target.written)} is in the wrong letter case, which fails on Linux.`;
      yield {
        file: target.doc.file,
        at: target.at,
        message,
        fix: `The file is ${workspace.label(actual)}.`,
        autofix: caseFix(target, actual)
      };
    }
  }
};

// scripts/authoring/lint/refs/certainty.ts
var OTHER_TIME = /❌|~~|\b(old|former(ly)?|previously|legacy|deprecated|(re)?moved|renamed|retired|replaced|no longer|future|planned|coming soon|if (it )?(exists|present))\b/i;
var HEADING_OF_OTHER_TIME = /\b(migrat|upgrad|roadmap|planned|future|changelog|history|deprecat|breaking|v?\d+\.\d+\.\d)/i;
var HEDGE2 = /n't\b|\be\.g\.|\b(not|no|never|instead|wrong|bad|examples?|such as|like|was|if available)\b/i;
var FORBIDS = /\b(do not|don't|never)\W{1,3}(call|use|invoke|run|dispatch)\b[^.]{0,80}$/i;
var MAX_SECTION = 1e4;
var LINK = /\[[^[\]]*\]\([^()]*\)/g;
function isOfOtherTime({ source: { text: text3 } }, at) {
  const { before, after } = lineAround(text3, at);
  return OTHER_TIME.test((before + after).replace(LINK, ""));
}
function levelByWording(doc, at, length) {
  const { text: text3 } = doc.source;
  const { before, after } = lineAround(text3, at, at + length);
  const fence = doc.markdown.fenceAt(at);
  const leadIn = fence ? lineAround(text3, text3.slice(0, fence.start).trimEnd().length).before : "";
  const words2 = `${leadIn} ${before} ${after}`;
  const above = text3.slice(Math.max(0, at - MAX_SECTION), at + 200);
  const headingAt = above.lastIndexOf("\n#", Math.min(at, MAX_SECTION));
  const heading = headingAt < 0 ? "" : lineAround(above, headingAt + 1).after;
  if (FORBIDS.test(`${leadIn} ${before}`)) return "info";
  if (OTHER_TIME.test(words2) || HEADING_OF_OTHER_TIME.test(heading)) return "info";
  return HEDGE2.test(words2) ? "warning" : "error";
}
var hasTwinElsewhere = oncePer(({ docs, marketplaces }) => {
  const notOthers = ["latest", "next", ...marketplaces.map(({ json }) => textField(json, "name"))];
  return memoized((namespace) => {
    const install = new RegExp(`(?<![\\w/-])${namespace}@([a-z][\\w-]*)(?![\\w-]).{0,80}/${namespace}:`, "g");
    return docs.some(({ source }) => [...source.text.matchAll(install)].some(([, name2]) => !notOthers.includes(name2)));
  });
});
function levelIn(doc, { isCheckedForItself }) {
  return isCheckedForItself(doc.file) ? "error" : "warning";
}

// scripts/authoring/lint/rules/link-anchor.ts
var rule31 = {
  id: "link-anchor",
  severity: "error",
  description: "An anchor that no heading or HTML `id` of the target gives, by GitHub's way of making slugs. In a file that is only named by another this is a warning, and in a reference that was saved from a site it is a note.",
  given: { "skills/deploy/steps.md": "# Steps\n\n## 2. Roll back (fast)\n" },
  bad: skillBody("See [step 2](steps.md#roll-back)."),
  good: skillBody("See [step 2](steps.md#2-roll-back-fast)."),
  *check(workspace) {
    for (const target of faultyPaths(workspace).filter(({ fault }) => fault === "anchor")) {
      const { doc, at, file, anchor = "" } = target;
      const message = `${file === doc.file ? "This file" : workspace.label(file)} has no anchor ${quoted(`#${anchor}`)}.`;
      yield {
        file: doc.file,
        at,
        message,
        cause: `${doc.file} ${file}`,
        fix: fixForAnchor(target, workspace),
        severity: isSavedPage(doc) ? "info" : levelIn(doc, workspace)
      };
    }
  }
};

// scripts/authoring/lint/rules/link-target.ts
import path26 from "node:path";
import { groupBy as groupBy11 } from "../../shared/group-by.js";
import { relativePath as relativePath2 } from "../../shared/workspace.js";
var rule32 = {
  id: "link-target",
  severity: "error",
  description: "A relative link or image whose file does not exist, or is ignored by git and so is missing after install. It is a warning in an example, and in a file that is only named by another, unless that is a prompt with a link that works. A link in a skill's reference that works only from the skill's folder is a note, and so is one that looks like a page of a site, or stands in a reference that was saved from one. So is a link in a plugin's agent or command that may mean a file of the user: it does not start with `../`, and no file has that name. So is one on a line that calls it old or planned, and one in a symlinked skill that works where the skill really is.",
  given: { "skills/deploy/references/rollback.md": "# Rollback\n" },
  bad: skillBody("Read [how to roll back](rollback.md)."),
  good: skillBody("Read [how to roll back](references/rollback.md)."),
  *check(workspace) {
    const links = faultyPaths(workspace);
    const keyOf4 = ({ doc, file }) => `${doc.file} ${path26.dirname(file)}`;
    const neighbours = groupBy11(links, keyOf4);
    for (const target of links) {
      const { doc, at, via, fault } = target;
      if (via !== "link") continue;
      const isCopied = (neighbours.get(keyOf4(target))?.length ?? 0) >= 5;
      if (fault === "missing") yield { file: doc.file, at, ...missing(target, workspace), ...isCopied && { cause: keyOf4(target) } };
      if (fault === "ignored") yield ignoredByGit(target);
    }
  }
};
function worksAtOriginal({ file }, location, { symlinks, disk }) {
  const link = symlinks.find((symlink) => contains(symlink.file, file));
  return link?.target !== void 0 && disk.has(path26.resolve(link.target + file.slice(link.file.length), "..", location));
}
function missing({ doc, at, written, file }, workspace) {
  const { disk, root } = workspace;
  const [here, location] = [path26.dirname(doc.file), written.replace(/[#?].*/, "")];
  const skillDir = ancestors(here).find((dir) => contains(root, dir) && disk.has(path26.join(dir, "SKILL.md")));
  const fromSkill = skillDir === void 0 || skillDir === here ? void 0 : path26.resolve(skillDir, location);
  if (fromSkill === void 0 || !disk.has(fromSkill)) {
    const [, folder] = /^([\w-]+)\/[^.]+$/.exec(location) ?? [];
    const isPage = folder !== void 0 && !disk.has(path26.join(here, folder)) || !doc.isPrompt && disk.has(`${file}.md`);
    const isFlat = workspace.isLoaded(doc.file) && path26.basename(doc.file) !== "SKILL.md" && doc.plugin?.type === "plugin";
    const isUsers = isFlat && !location.startsWith("../") && !hasNamesake(file, workspace);
    const isMeantHere = levelIn(doc, workspace) === "error" || doc.isPrompt && hasWorkingLink(doc, workspace);
    const isCertain = isMeantHere && !isIllustration(lineAround(doc.source.text, at).before.replace(/\[[^[]*$/, ""));
    const isNote = isPage || isUsers || isSavedPage(doc) || isOfOtherTime(doc, at) || worksAtOriginal(doc, location, workspace);
    const severity = isNote ? "info" : isCertain ? "error" : "warning";
    return {
      severity,
      cause: firstMissing(file, workspace),
      message: `${quoted(written)} does not exist.`,
      fix: fixForMissing(file, workspace)
    };
  }
  const text3 = relativePath2(here, fromSkill);
  const autofix = doc.source.text.startsWith(location, at) ? { start: at, end: at + location.length, text: text3 } : void 0;
  return {
    severity: "info",
    cause: skillDir,
    message: `${quoted(written)} exists from the skill's folder, but not from this file.`,
    fix: `Write "${text3}".`,
    autofix
  };
}

// scripts/authoring/lint/rules/listing-budget.ts
var DEFAULT_BUDGET = 8e3;
var wordy = withFrontmatter(`description: ${"Use when deploying. ".repeat(70).trim()}`);
var rule33 = {
  id: "listing-budget",
  severity: "warning",
  description: "The skills and commands of a plugin and its dependencies need more than the 8,000 characters that the client gives the listing of all plugins together. Past that, it drops descriptions.",
  bad: Object.fromEntries([1, 2, 3, 4, 5, 6].map((step) => [`skills/step-${step}/SKILL.md`, wordy])),
  good: skillHead("description: Use when deploying."),
  *check({ plugins, inScope, config: { listing_budget: budget = DEFAULT_BUDGET } }) {
    for (const plugin of plugins.filter(({ declarations: [first] }) => !first || inScope(first.file))) {
      const installed = [...installedWith(plugin)];
      const total = installed.flatMap(({ components }) => components).reduce((sum, component) => sum + sizeOf(component), 0);
      const [longest] = plugin.components.toSorted((a, b) => sizeOf(b) - sizeOf(a));
      if (total <= budget || !longest) continue;
      const subject = installed.length > 1 ? `${plugin.name} and its dependencies` : plugin.name;
      const message = `The listing of ${subject} takes ${total} characters, and the budget for all plugins is ${budget}.`;
      const fix2 = `Shorten descriptions (the longest is ${fullName(longest)}), or set disable-model-invocation on what only users run.`;
      yield { file: (plugin.declarations[0] ?? longest.doc).file, at: plugin.declarations[0]?.valueAt(["name"]), message, fix: fix2 };
    }
  }
};
function sizeOf(component) {
  const text3 = listedText(component);
  return text3 === void 0 ? 0 : `- ${fullName(component)}: 
`.length + Math.min(text3.length, MAX_LISTED_CHARACTERS);
}

// scripts/authoring/lint/rules/lsp-server.ts
import { isRecord as isRecord12 } from "../../shared/validate.js";

// scripts/authoring/lint/schemas/servers.ts
import { s as s6 } from "../../shared/schema.js";
var words = s6.optional(s6.record(s6.string()));
var milliseconds = s6.optional(s6.integer({ minimum: 1 }));
var REMOTE_TYPES = ["http", "streamable-http", "sse", "ws"];
var localServerSchema = s6.object({ command: s6.text(), args: texts, env: words });
var remoteServerSchema = s6.object({
  url: s6.string(),
  headers: words,
  headersHelper: text,
  oauth: s6.optional(s6.record(s6.unknown()))
});
var languageServerSchema = s6.object(
  {
    command: s6.text(),
    extensionToLanguage: s6.record(s6.text()),
    args: texts,
    transport: s6.optional(s6.enum(["stdio", "socket"])),
    env: words,
    initializationOptions: s6.optional(s6.unknown()),
    settings: s6.optional(s6.unknown()),
    workspaceFolder: text,
    startupTimeout: milliseconds,
    shutdownTimeout: milliseconds,
    restartOnCrash: flag,
    maxRestarts: s6.optional(s6.integer({ minimum: 0 })),
    diagnostics: flag
  },
  { additionalProperties: false }
);

// scripts/authoring/lint/schemas/unknown-keys.ts
import { closestMatch as closestMatch9 } from "../../shared/similarity.js";
import { isRecord as isRecord11 } from "../../shared/validate.js";
var NOT_MISSPELT = /* @__PURE__ */ new Set([
  "mode",
  "modes",
  "models",
  "agents",
  "content",
  "contexts",
  "versions",
  "effect",
  "hook_id",
  "path",
  "sources",
  "note"
]);
function startsAlike(key, known) {
  return [...key.slice(0, 2).toLowerCase()].includes(known.charAt(0)) || key === known.slice(1);
}
function unknownKeys(schema2, value, path40 = []) {
  const { anyOf, items, properties, additionalProperties: others } = schema2;
  if (anyOf) return anyOf.flatMap((choice) => unknownKeys(choice, value, path40));
  if (Array.isArray(value)) return items ? value.flatMap((item, index) => unknownKeys(items, item, [...path40, index])) : [];
  if (!isRecord11(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const known = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof known === "object") return typeof inner === "object" ? unknownKeys(known, inner, [...path40, key]) : [];
    if (!properties || known === true) return [];
    const unused = Object.keys(properties).filter((candidate) => !Object.hasOwn(value, candidate) && startsAlike(key, candidate));
    return [
      { path: [...path40, key], key, meant: NOT_MISSPELT.has(key) ? void 0 : closestMatch9(key, unused), forbidden: known === false }
    ];
  });
}

// scripts/authoring/lint/rules/lsp-server.ts
var servers = (extension) => ({
  ".lsp.json": JSON.stringify({ go: { command: "gopls", extensionToLanguage: { [extension]: "go" } } })
});
var rule34 = {
  id: "lsp-server",
  severity: "error",
  description: "A language server with no `command`, with arguments inside `command`, with an extension that lacks its dot, or with an unknown key. The client then loads no server from that file.",
  bad: servers("go"),
  good: servers(".go"),
  *check(workspace) {
    for (const { owner, path: path40, name: name2, config } of serversIn(workspace).filter(({ protocol }) => protocol === "lsp")) {
      for (const { path: inner, message, fix: fix2 } of faultsOf2(config)) {
        yield { file: owner.file, at: owner.keyAt([...path40, ...inner]), message: `Language server ${quoted(name2)}: ${message}`, fix: fix2 };
      }
    }
  }
};
function* faultsOf2(config) {
  if (!isRecord12(config)) return yield { path: [], message: "it is not a map.", fix: 'Give it a "command" and an "extensionToLanguage".' };
  yield* violations(languageServerSchema, config, [], true);
  for (const { path: path41, key, meant } of unknownKeys(languageServerSchema, config))
    yield { path: path41, message: `the client refuses the key ${quoted(key)}.`, fix: didYouMean(meant, "Remove it.") };
  const { command: command2, extensionToLanguage: languages } = config;
  if (typeof command2 === "string" && /^[^/].* /.test(command2))
    yield { path: ["command"], message: '"command" may not hold a space.', fix: 'Move the arguments to "args".' };
  if (!isRecord12(languages)) return;
  const path40 = ["extensionToLanguage"];
  if (Object.keys(languages).length === 0) yield { path: path40, message: "it serves no extension.", fix: 'Add one, such as ".go": "go".' };
  for (const extension of Object.keys(languages).filter((key) => !/^\../.test(key)))
    yield { path: [...path40, extension], message: `${quoted(extension)} must start with a dot.`, fix: `Write ${quoted(`.${extension}`)}.` };
}

// scripts/authoring/lint/rules/manifest-schema.ts
import { isRecord as isRecord13 } from "../../shared/validate.js";

// scripts/authoring/lint/schemas/manifests.ts
import { s as s8 } from "../../shared/schema.js";

// scripts/authoring/lint/schemas/settings.ts
import { s as s7 } from "../../shared/schema.js";
var OTHER_KEYS = `advisorModel agent agentPushNotifEnabled allowAllClaudeAiMcps allowManagedHooksOnly allowManagedMcpServersOnly
  allowManagedPermissionRulesOnly allowedChannelPlugins allowedHttpHookUrls allowedMcpServers askUserQuestionTimeout autoCompactEnabled
  autoCompactWindow autoConnectIde autoInstallIdeExtension autoMemoryDirectory autoMemoryEnabled autoMode autoScrollEnabled
  autoUpdatesChannel availableModels awaySummaryEnabled awsAuthRefresh awsCredentialExport axScreenReader blockedMarketplaces
  browserExternalPageTools channelsEnabled claudeMd claudeMdExcludes companyAnnouncements crossSessionInbound defaultShell
  deniedMcpServers dialogExpiry diffTool disableAgentView disableArtifact disableAutoMode disableBrowserExternalNavigation
  disableBundledSkills disableClaudeAiConnectors disableCommandPluginSources disableDeepLinkRegistration disableMobileSimulatorTools
  disableRemoteControl disableSideloadFlags disableSkillShellExecution disableWorkflows editorMode effortLevel emojiCompletionEnabled
  enableArtifact enableWorkflows enforceAvailableModels externalEditorContext fallbackModel fastMode fastModePerSessionOptIn
  feedbackSurveyRate fileCheckpointingEnabled fileSuggestion footerLinksRegexes forceLoginGatewayUrl forceLoginMethod forceLoginOrgUUID
  forceRemoteSettingsRefresh gcpAuthRefresh httpHookAllowedEnvVars includeGitInstructions inputNeededNotifEnabled isolatePeerMachines
  keybindingFlavor language minimumVersion modelOverrides otelHeadersHelper parentSettingsBehavior permissionExplainerEnabled
  plansDirectory pluginConfigs pluginSuggestionMarketplaces pluginTrustMessage policyHelper prUrlTemplate preferredNotifChannel
  prefersReducedMotion processWrapper promptSuggestionEnabled remote remoteControlAtStartup requiredMaximumVersion
  requiredMinimumVersion respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
  skillListingBudgetFraction skillListingMaxDescChars skillOverrides skipAutoPermissionPrompt skipDangerousModePermissionPrompt
  skipWebFetchPreflight spellcheck spinnerTipsEnabled spinnerTipsOverride spinnerVerbs sshConfigs sshHostAllowlist
  strictKnownMarketplaces strictPluginOnlyCustomization subagentStatusLine switchModelsOnFlag syncClaudeAiSkills
  syntaxHighlightingDisabled teammateDefaultModel teammateMode terminalProgressBarEnabled terminalTitleFromRename theme tui ultracode
  useAutoModeDuringPlan verbose viewMode vimInsertModeRemaps voice voiceEnabled wheelScrollAccelerationEnabled
  workflowKeywordTriggerEnabled workflowSizeGuideline worktree wslInheritsWindowsSettings`.split(/\s+/);
var map = s7.optional(s7.record(s7.unknown()));
var settingsSchema = s7.object({
  ...Object.fromEntries(OTHER_KEYS.map((key) => [key, anything])),
  $schema: text,
  permissions: s7.optional(
    s7.object({
      allow: texts,
      ask: texts,
      deny: texts,
      additionalDirectories: texts,
      defaultMode: s7.optional(s7.enum(["default", "manual", "acceptEdits", "auto", "dontAsk", "bypassPermissions", "plan"])),
      disableBypassPermissionsMode: anything,
      disableAutoMode: anything
    })
  ),
  hooks: s7.optional(hookEventsSchema),
  env: map,
  model: text,
  outputStyle: text,
  apiKeyHelper: text,
  statusLine: s7.optional(s7.object({ type: s7.enum(["command"]), command: s7.string() }, { additionalProperties: true })),
  attribution: map,
  sandbox: map,
  enabledPlugins: map,
  extraKnownMarketplaces: map,
  enabledMcpjsonServers: texts,
  disabledMcpjsonServers: texts,
  enableAllProjectMcpServers: flag,
  includeCoAuthoredBy: flag,
  disableAllHooks: flag,
  alwaysThinkingEnabled: flag,
  cleanupPeriodDays: s7.optional(s7.integer())
});

// scripts/authoring/lint/schemas/manifests.ts
var map2 = s8.record(s8.unknown());
var paths = s8.optional(s8.anyOf([s8.string(), s8.array(s8.string())], { description: 'Paths that start with "./".' }));
var pathsOrInline = s8.optional(s8.anyOf([s8.string(), s8.array(s8.unknown()), map2]));
var name = s8.string({ pattern: "^[^\\s/\\\\@:]+$", description: "In kebab-case." });
var person = s8.object({ name: s8.text(), email: text, url: text });
var userOption = s8.object(
  {
    type: s8.enum(["string", "number", "boolean", "directory", "file"]),
    title: s8.string(),
    description: s8.string(),
    ...Object.fromEntries(["default", "min", "max", "options"].map((key) => [key, anything])),
    required: flag,
    multiple: flag,
    sensitive: flag
  },
  { additionalProperties: false }
);
var userOptions = { ...s8.record(userOption), propertyNames: { pattern: "^[A-Za-z_]\\w*$" } };
var inlineCommand = { ...map2, if: { not: { required: ["content"] } }, then: { required: ["source"] } };
var monitor = s8.object(
  {
    name: s8.text(),
    command: s8.text(),
    description: s8.text(),
    when: s8.optional(shaped("^(always$|on-skill-invoke:.)", 'either "always" or "on-skill-invoke:NAME"'))
  },
  { additionalProperties: false }
);
var monitors = s8.optional(s8.anyOf([s8.string(), s8.array(monitor)]));
var syntaxHighlighting = s8.optional(s8.object({ hljsLanguages: s8.array(s8.unknown()) }));
var versionRange = shaped("^[\\s<>=~^v]*[0-9xX*]", 'a range of versions such as ">=2.1.0"');
var dependencies = s8.optional(s8.array(s8.anyOf([s8.text(), s8.object({ name: s8.text(), version: text, marketplace: text })])));
var pluginFields = {
  $schema: text,
  name,
  displayName: text,
  version: text,
  description: text,
  author: s8.optional(person),
  homepage: url,
  repository: text,
  license: text,
  keywords: texts,
  metadata: s8.optional(map2),
  defaultEnabled: flag,
  skills: paths,
  commands: s8.optional(s8.anyOf([s8.string(), s8.array(s8.string()), s8.record(inlineCommand)])),
  agents: paths,
  workflows: paths,
  outputStyles: paths,
  themes: paths,
  monitors,
  types: text,
  engines: s8.optional(s8.object({ "claude-code": s8.optional(versionRange) }, { additionalProperties: true })),
  network: s8.optional(network),
  binaries: s8.optional(s8.record(s8.object({ sha256: s8.string({ pattern: "^[0-9a-f]{64}$" }) }, { additionalProperties: true }))),
  optionalDependencies: dependencies,
  hooks: s8.optional(s8.anyOf([s8.string(), s8.array(s8.unknown()), hookEventsSchema])),
  mcpServers: pathsOrInline,
  lspServers: pathsOrInline,
  experimental: s8.optional(s8.object({ themes: paths, monitors, syntaxHighlighting, outputStyles: anything, evals: anything })),
  settings: s8.optional(map2),
  userConfig: s8.optional(userOptions),
  channels: s8.optional(s8.array(s8.object({ server: s8.text() }, { additionalProperties: true }))),
  dependencies
};
var pluginSchema = s8.object({
  ...pluginFields,
  icon: anything,
  privacyPolicyUrl: anything,
  supportUrl: anything,
  documentationUrl: anything,
  termsOfServiceUrl: anything
});
var NEEDED_BY_SOURCE = {
  github: ["repo"],
  url: ["url"],
  "git-subdir": ["url", "path"],
  npm: ["package"],
  archive: ["url"],
  command: ["command"]
};
var remoteSource = {
  ...s8.object(
    { source: s8.enum(Object.keys(NEEDED_BY_SOURCE)), sha: s8.optional(s8.string({ pattern: "^[0-9a-f]{40}$" })) },
    { additionalProperties: true }
  ),
  allOf: requiredBy("source", NEEDED_BY_SOURCE)
};
var shortText = (maxLength) => s8.text({ maxLength });
var signal = (item, maxItems = 10) => s8.optional(s8.array(item, { maxItems }));
var glob = shaped("^[^\\\\]+$", "a glob with forward slashes", { maxLength: 256 });
var bareHost = shaped("^[a-z0-9.-]+$", "a host in lower case, with no scheme, port or path", { maxLength: 128 });
var relevance = s8.object({
  topic: s8.optional(shortText(64)),
  signals: s8.object({
    cli: signal(shortText(64)),
    hosts: signal(bareHost, 20),
    filesRead: signal(glob),
    cwd: signal(glob),
    manifestDeps: signal(s8.object({ file: shortText(256), pattern: shortText(256) }))
  })
});
var entrySchema = s8.object({
  ...pluginFields,
  source: s8.anyOf([s8.text(), remoteSource]),
  category: text,
  tags: texts,
  strict: flag,
  relevance: s8.optional(relevance),
  headers: s8.optional(map2),
  headersHelper: text
});
var marketplaceSchema = s8.object({
  $schema: text,
  name,
  owner: person,
  plugins: s8.array(entrySchema),
  description: text,
  version: text,
  metadata: s8.optional(s8.object({ pluginRoot: text, description: text, version: text })),
  allowCrossMarketplaceDependenciesOn: texts,
  forceRemoveDeletedPlugins: flag,
  renames: s8.optional(s8.record(s8.anyOf([s8.string(), s8.null()])))
});
var MANIFEST_SCHEMAS = {
  marketplace: marketplaceSchema,
  plugin: pluginSchema,
  hooks: hooksFileSchema,
  settings: settingsSchema,
  mcp: s8.object({ mcpServers: s8.optional(map2) }, { additionalProperties: true }),
  "project-mcp": s8.object({ mcpServers: map2 }, { additionalProperties: true }),
  lsp: map2
};

// scripts/authoring/lint/rules/manifest-schema.ts
var TOLERATED = /^(metadata(?!\.pluginRoot)|engines|network|binaries|optionalDependencies)\b|^(experimental|relevance)$/;
var rule35 = {
  id: "manifest-schema",
  severity: "error",
  description: "A missing field or a wrong value in `plugin.json`, `marketplace.json`, `hooks.json` or a project's `settings.json`. The client refuses the file or skips that part.",
  bad: manifest({ keywords: "deploy" }),
  good: manifest({ keywords: ["deploy"] }),
  *check({ manifests, plugins, inScope }) {
    yield* plugins.flatMap(({ declarations }) => declarations.flatMap(repeatedMonitors));
    for (const { json, type } of manifests.filter((each) => !each.json.error && inScope(each.json.file))) {
      for (const violation of violations(MANIFEST_SCHEMAS[type], json.data, [], type === "mcp" || type === "project-mcp")) {
        const { path: path40, message } = violation;
        const field = path40.slice(path40[0] === "plugins" ? 2 : 0);
        const severity = TOLERATED.test(field.join(".") + (message.endsWith("is missing.") ? "." : "")) ? "warning" : "error";
        yield { file: json.file, at: json.valueAt(path40), message, severity, ...fixFor(violation, { json, type }) };
      }
      const model = type === "settings" ? textField(json, "model") ?? "" : "";
      const meant = meantModel(model);
      if (meant)
        yield { file: json.file, at: json.valueAt(["model"]), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  }
};
function repeatedMonitors({ file, data, valueAt }) {
  const monitors2 = isRecord13(data.experimental) ? itemsOf(data.experimental.monitors, ["experimental", "monitors"]) : [];
  const names = /* @__PURE__ */ new Set();
  return [...monitors2, ...itemsOf(data.monitors, ["monitors"])].flatMap(({ value, path: path40 }) => {
    if (!isRecord13(value) || typeof value.name !== "string" || names.size < names.add(`${path40[0]} ${value.name}`).size) return [];
    return [
      { file, at: valueAt([...path40, "name"]), message: `An earlier monitor is also named ${quoted(value.name)}.`, fix: "Rename one." }
    ];
  });
}
function fixFor({ path: path40, message, fix: fix2 }, { json, type }) {
  const [isMissing, keys] = [message.endsWith("is missing."), Object.keys(json.data)];
  if (isMissing && path40.length === 0 && type === "hooks" && keys.some((key) => HOOK_EVENTS.includes(key)))
    return { fix: 'The client loads none of these hooks. Wrap the events: { "hooks": { \u2026 } }.' };
  if (isMissing && path40.length === 0 && type === "project-mcp") return { fix: 'Wrap the servers: { "mcpServers": { \u2026 } }.' };
  if (message.endsWith('].hooks" is missing.'))
    return { fix: 'Put the hook in a list of its own: { "hooks": [{ "type": "command", \u2026 }] }.', cause: `${json.file}: no list of hooks` };
  const losesFile = type === "settings" && path40[0] !== "hooks" && typeof path40.at(-1) !== "number";
  return { fix: losesFile ? `The client skips the whole file. ${fix2}` : fix2 };
}

// scripts/authoring/lint/rules/manifest-syntax.ts
var rule36 = {
  id: "manifest-syntax",
  severity: "error",
  description: "A manifest, hooks file or server list that is not valid JSON. The client loads nothing from it.",
  bad: { ".claude-plugin/plugin.json": '{ "name": "kit", }' },
  good: manifest({}),
  *check({ manifests }) {
    for (const { json } of manifests) {
      const { file, error, source } = json;
      if (!error || source.unreadable) continue;
      yield {
        file,
        at: error.at,
        message: `Not valid JSON: ${error.message}.`,
        fix: "Correct it. JSON allows no comments and no trailing commas."
      };
    }
  }
};

// scripts/authoring/lint/rules/marketplace-entry.ts
import { isRecord as isRecord14 } from "../../shared/validate.js";
var rule37 = {
  id: "marketplace-entry",
  severity: "error",
  description: "A field of a marketplace that cannot work: `hooks` in an entry as a path or list, a rename that leads to no plugin, or `relevance` with no signal or a faulty regular expression. `headers` on a source that is no archive is a warning.",
  given: { "kit/more.json": '{ "hooks": {} }' },
  bad: marketplace([{ name: "kit", source: "./kit", hooks: "./more.json" }]),
  good: marketplace([{ name: "kit", source: "./kit" }]),
  *check({ marketplaces }) {
    for (const { json, entries } of marketplaces) {
      for (const entry of entries) yield* faultsOf3(entry);
      const renames = new Map(Object.entries(isRecord14(json.data.renames) ? json.data.renames : {}));
      for (const old of renames.keys()) {
        const chain = /* @__PURE__ */ new Set([old]);
        for (const name2 of chain) if (typeof name2 === "string" && renames.has(name2)) chain.add(renames.get(name2));
        if (chain.has(null) || entries.some((entry) => textField(entry, "name") === [...chain].at(-1))) continue;
        const message = `The rename of ${quoted(old)} leads to no listed plugin.`;
        yield { file: json.file, at: json.valueAt(["renames", old]), message, fix: "Name a plugin, or write null for one that is gone." };
      }
    }
  }
};
function* faultsOf3({ file, data, keyAt }) {
  if (itemsOf(data.hooks, []).length > 0 && !isRecord14(data.hooks)) {
    const message = "An entry cannot give its hooks as a path or a list, so the client reports a load error.";
    yield { file, at: keyAt(["hooks"]), message, fix: "Remove the field, and keep the hooks in hooks/hooks.json or plugin.json." };
  }
  const header = ["headers", "headersHelper"].find((key) => key in data);
  if (header && !(isRecord14(data.source) && data.source.source === "archive"))
    yield { file, at: keyAt([header]), severity: "warning", message: `"${header}" applies only to an archive.`, fix: "Remove it." };
  const signals = isRecord14(data.relevance) ? data.relevance.signals : void 0;
  if (!isRecord14(signals)) return;
  if (Object.values(signals).flat().length === 0)
    yield { file, at: keyAt(["relevance"]), message: '"relevance" has no signal.', fix: "Add one, or remove it." };
  for (const { value, path: path40 } of itemsOf(signals.manifestDeps, ["relevance", "signals", "manifestDeps"])) {
    for (const key of ["file", "pattern"].filter((name2) => isRecord14(value) && !isRegExp(spelt(value[name2]))))
      yield { file, at: keyAt([...path40, key]), message: `"${key}" is not a regular expression.`, fix: "Correct it." };
  }
}
function isRegExp(source) {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}

// scripts/authoring/lint/rules/marketplace-name.ts
var OFFICIAL = `claude-code-marketplace claude-code-plugins claude-plugins-official claude-plugins-community claude-community
  anthropic-marketplace anthropic-plugins agent-skills anthropic-agent-skills knowledge-work-plugins life-sciences claude-for-legal
  claude-for-financial-services financial-services-plugins first-party-plugins healthcare`.split(/\s+/);
var IMPERSONATES = /official[^a-z\d]*(anthropic|claude)|(anthropic|claude)[^a-z\d]*official|^(anthropic|claude)[^a-z\d]*(marketplace|plugins)|[^ -~]/;
var PLUGINS = [{ name: "kit", source: { source: "github", repo: "OWNER/kit" } }];
var INTERNAL = ["inline", "builtin", "skills-dir", "synced"];
var rule38 = {
  id: "marketplace-name",
  severity: "error",
  description: "A marketplace name that is reserved, passes for an official one, or is not ASCII. The client refuses it, unless it comes from Anthropic.",
  bad: marketplace(PLUGINS, "claude-plugins"),
  good: marketplace(PLUGINS, "acme-plugins"),
  *check(workspace) {
    for (const { json } of workspace.marketplaces) {
      const name2 = textField(json, "name")?.toLowerCase() ?? "";
      const isAnthropic = () => /@anthropic\.com"/.test(JSON.stringify(json.data.owner ?? "")) || isOwnRepository("anthropics/", workspace);
      if (OFFICIAL.includes(name2) ? isAnthropic() : !INTERNAL.includes(name2) && !IMPERSONATES.test(name2)) continue;
      const message = `The name ${quoted(name2)} is reserved, so the client refuses this marketplace.`;
      yield { file: json.file, at: json.valueAt(["name"]), message, fix: "Name it after yourself or your team." };
    }
  }
};

// scripts/authoring/lint/rules/mcp-server.ts
import { closestMatch as closestMatch10 } from "../../shared/similarity.js";
import { isRecord as isRecord15 } from "../../shared/validate.js";
var TYPES2 = ["stdio", ...REMOTE_TYPES];
var servers2 = (docs) => ({ ".mcp.json": JSON.stringify({ mcpServers: { docs } }) });
var rule39 = {
  id: "mcp-server",
  severity: "error",
  description: "An MCP server that the client drops or cannot start: no `command`, a `url` with no `type`, an unknown type, a value of the wrong type, arguments inside `command`, or a `${user_config.KEY}` that the plugin does not declare. Plain `http://` is a warning.",
  bad: servers2({ url: "https://example.com/mcp" }),
  good: servers2({ type: "http", url: "https://example.com/mcp" }),
  *check(workspace) {
    for (const server2 of serversIn(workspace).filter(({ protocol }) => protocol === "mcp")) {
      const { owner, path: path40, name: name2 } = server2;
      for (const { path: inner, message, ...fault } of [...faultsOf4(server2), ...networkFaults(server2), ...undeclaredOptions(server2)]) {
        yield { ...fault, file: owner.file, at: owner.valueAt([...path40, ...inner]), message: `MCP server ${quoted(name2)}: ${message}` };
      }
    }
  }
};
function faultsOf4({ config }) {
  if (!isRecord15(config)) return [{ path: [], message: "it is not a map, so the client drops it.", fix: 'Give it a "command" or a "url".' }];
  const { type = "stdio", url: url2, command: command2 } = config;
  if (config.type === void 0 && command2 === void 0 && url2 !== void 0)
    return [{ path: ["url"], message: 'it has a "url" and no "type", so the client drops it.', fix: 'Add "type": "http".' }];
  if (typeof type !== "string" || !TYPES2.includes(type)) {
    const fix2 = didYouMean(closestMatch10(spelt(type), TYPES2), "Use stdio, http, sse or ws.");
    return [{ path: ["type"], message: `the type ${quoted(spelt(type))} is unknown, so the client drops it.`, fix: fix2 }];
  }
  const wrong = violations(type === "stdio" ? localServerSchema : remoteServerSchema, config, [], true);
  if (wrong.length > 0) return wrong.map((fault) => ({ ...fault, message: `${fault.message} The client drops the server.` }));
  return type === "stdio" ? commandFaults(spelt(command2)) : urlFaults(spelt(url2));
}
function networkFaults({ config }) {
  if (!isRecord15(config) || config.network === void 0) return [];
  const faults = REMOTE_TYPES.includes(spelt(config.type)) ? [{ path: ["network"], message: 'the client ignores "network" on a remote server.', fix: "Remove it." }] : violations(network, config.network, ["network"], true);
  return faults.map((fault) => ({ ...fault, severity: "warning" }));
}
function commandFaults(command2) {
  const message = '"command" holds arguments, and the client looks for a program of that whole name.';
  return /^[\w.-]+ +\S/.test(command2) ? [{ path: ["command"], message, fix: 'Move the arguments to "args".' }] : [];
}
function urlFaults(url2) {
  if (url2 === "" || url2.startsWith("${")) return [];
  const filled = url2.replace(/\$\{[^}]*\}/g, "1");
  if (!URL.canParse(filled))
    return [{ path: ["url"], message: '"url" is not a URL, so it never connects.', fix: 'Start it with "https://".' }];
  const { protocol, hostname } = new URL(filled);
  if (!/^(http|ws):$/.test(protocol) || /^(localhost|127\.|\[::1\]|0\.0\.0\.)|\.localhost$/.test(hostname)) return [];
  return [{ path: ["url"], severity: "warning", message: "requests and their headers travel unencrypted.", fix: 'Use "https://".' }];
}
function undeclaredOptions({ config, plugin }) {
  if (!isRecord15(config) || plugin?.type !== "plugin") return [];
  const holders = plugin.declarations.flatMap(({ data }) => [data, data.channels].flat()).filter(isRecord15);
  const declared = holders.flatMap(({ userConfig }) => isRecord15(userConfig) ? Object.keys(userConfig) : []);
  return Object.entries(config).flatMap(
    ([key, value]) => stringsIn(isRecord15(value) ? Object.values(value) : value).flatMap((text3) => Array.from(text3.matchAll(/\$\{user_config\.([^}]+)\}/g), ([, option = ""]) => option)).filter((option) => !declared.includes(option)).map((option) => ({
      path: [key],
      message: `the plugin declares no option ${quoted(option)}.`,
      fix: didYouMean(closestMatch10(option, declared), 'Add it to "userConfig" in plugin.json.')
    }))
  );
}

// scripts/authoring/lint/rules/memory-import.ts
import { tryGit as tryGit4 } from "../../git/git.js";
import { findProgram as findProgram3 } from "../../shared/process.js";

// scripts/authoring/lint/model/memory.ts
import path27 from "node:path";
var MAX_IMPORT_HOPS = 4;
var ENTRY2 = /[\\/](CLAUDE(\.local)?|AGENTS)\.md$/;
var IMPORT = /@(?<=(?:^|[\s*[|])@)((?:\\ |[^\s\\*\]|`])+)/g;
function readMemory(store, found, rules, isAside) {
  const isEntry = (file) => {
    const dir = path27.dirname(file);
    const isOfSkill = dir !== store.root && (found.claimed.has(path27.join(dir, "SKILL.md")) || found.docAt(file).isPrompt);
    return !isOfSkill && !isAside(/^(docs?|tests?)$/.test(path27.basename(dir)) ? dir : file);
  };
  const entries = [...found.markdownFiles.filter((file) => ENTRY2.test(file) && isEntry(file)).map(found.docAt), ...rules];
  const read = (doc, hops) => ({ doc, hops, imports: importsIn(doc, store) });
  const memory = new Map(entries.map((doc) => [doc.file, read(doc, 0)]));
  for (const { hops, imports } of memory.values()) {
    for (const { file } of hops < MAX_IMPORT_HOPS ? imports : []) {
      if (!memory.has(file) && isMarkdown(file) && store.disk.has(file)) memory.set(file, read(found.docAt(file), hops + 1));
    }
  }
  return memory;
}
function importsIn({ file, markdown }, { disk }) {
  return markdown.find(IMPORT).flatMap(({ 1: typed = "", index: at }) => {
    if (!/^[\w.]/.test(typed) || markdown.settingAt(at) !== "prose") return [];
    const resolved = (name2) => path27.resolve(path27.dirname(file), name2.replaceAll("\\ ", " "));
    const whole = typed.replace(/#.*/, "");
    const written = disk.has(resolved(whole)) ? whole : whole.replace(/[.,;:!?)]{1,8}$/, "");
    return [{ at, written, file: resolved(written) }];
  });
}

// scripts/authoring/lint/rules/memory-import.ts
var IS_FILE = /^\.\.?\/.*\.\w+$|\.(mdx?|mdc|txt|rst|json|ya?ml|toml)$/i;
var rule40 = {
  id: "memory-import",
  severity: "error",
  description: "An `@path` import in CLAUDE.md, AGENTS.md or `.claude/rules` whose file is missing, or is more than four imports deep. The client leaves it out silently. A loop is a warning: each file loads once.",
  given: { ".claude/docs/style.md": "# Style\n" },
  bad: { ".claude/CLAUDE.md": "Follow @style.md.\n" },
  good: { ".claude/CLAUDE.md": "Follow @docs/style.md.\n" },
  *check(workspace) {
    for (const holder of workspace.memory.values()) {
      for (const imported of workspace.inScope(holder.doc.file) ? holder.imports : []) {
        const fault = faultOf8(imported, holder, workspace);
        if (fault)
          yield {
            ...fault,
            file: holder.doc.file,
            at: imported.at,
            message: `The import ${quoted(`@${imported.written}`)} ${fault.message}.`
          };
      }
    }
  }
};
function faultOf8({ written, file }, holder, workspace) {
  const { memory, top } = workspace;
  if (!IS_FILE.test(written) || isPlaceholderPath(written) || !contains(top, file)) return void 0;
  const fault = faultOnDisk(file, "file", workspace);
  if (fault) return findProgram3("git") && tryGit4(top, ["check-ignore", "--", file]) ? void 0 : fault;
  const target = memory.get(file);
  if (!target && (isMarkdown(file) || holder.hops === MAX_IMPORT_HOPS))
    return {
      message: `is not loaded, because the client follows ${MAX_IMPORT_HOPS} imports and no more`,
      fix: "Import it from a file nearer the start."
    };
  if (!target || target.hops > holder.hops) return void 0;
  const onward = /* @__PURE__ */ new Set([file]);
  for (const each of onward) for (const next of memory.get(each)?.imports ?? []) onward.add(next.file);
  if (!onward.has(holder.doc.file)) return void 0;
  return {
    severity: "warning",
    message: "leads back to this file",
    fix: "Remove one import of the loop. To mention a file, put it in backticks."
  };
}

// scripts/authoring/lint/rules/outside-plugin.ts
const fs7 = requireBuiltin("node:fs");
var rule41 = {
  id: "outside-plugin",
  severity: "error",
  description: "A link, path or symlink in a prompt that leaves its plugin. Only the plugin's folder is installed, so it works in the checkout and nowhere else. A symlink within the marketplace is a warning, because an install from git copies its target.",
  given: {
    ...marketplace([{ name: "kit", source: "./kit" }]),
    ...manifest({}, "kit/"),
    "style.md": "# Style\n",
    "kit/style.md": "# Style\n"
  },
  bad: skillBody("Follow [the style](../../../style.md).", "kit/"),
  good: skillBody("Follow [the style](../../style.md).", "kit/"),
  *check(workspace) {
    const fix2 = "Copy the file into the plugin.";
    for (const { doc, at, written, file } of faultyPaths(workspace).filter(({ fault }) => fault === "outside")) {
      const cause = `${doc.plugin?.dir} ${workspace.pluginAt(file)?.dir ?? file}`;
      yield { file: doc.file, at, cause, message: `${quoted(written)} is outside the plugin, so it is gone after install.`, fix: fix2 };
    }
    for (const { file, target, loops } of workspace.symlinks) {
      const plugin = workspace.pluginAt(file);
      if (plugin?.type !== "plugin" || target === void 0 || loops || contains(fs7.realpathSync(plugin.dir), target)) continue;
      if (plugin.marketplace && contains(plugin.marketplace.dir, target)) {
        const message = `This symlink leads to ${below(plugin.marketplace.dir, target)}, so a local install and --plugin-dir leave it out.`;
        yield { file, message, fix: fix2, severity: "warning" };
      } else yield { file, message: "This symlink leaves the plugin, so the install leaves it out.", fix: fix2 };
    }
  }
};

// scripts/authoring/lint/rules/permission-rule.ts
import { closestMatch as closestMatch11 } from "../../shared/similarity.js";
import { isRecord as isRecord16 } from "../../shared/validate.js";
var CHECKED_AS = { Write: "Edit", MultiEdit: "Edit", NotebookEdit: "Edit", Glob: "Read" };
var MAIN_FIELD = /^((Bash|PowerShell)\(command|(Read|Edit|Write)\(file_path|(Grep|Glob)\(path):[^*]/;
var denying = (text3) => ({ ".claude/settings.json": JSON.stringify({ permissions: { deny: [text3] } }) });
var rule42 = {
  id: "permission-rule",
  severity: "error",
  description: "A rule in a project's `permissions` that the client skips or never matches: it is malformed, its tool is misspelt, or it has a pattern that its tool does not take. A path rule for `Write` or `Glob`, which only `Edit` and `Read` take, is a warning.",
  bad: denying("Bash(npm publish"),
  good: denying("Bash(npm publish *)"),
  *check({ manifests }) {
    for (const { json } of manifests.filter(({ type }) => type === "settings")) {
      const { permissions } = json.data;
      for (const list2 of ["allow", "ask", "deny"]) {
        const rules = isRecord16(permissions) && Array.isArray(permissions[list2]) ? permissions[list2] : [];
        for (const { value, path: path40 } of itemsOf(rules, ["permissions", list2])) {
          const fault = typeof value === "string" ? faultOf9(value, list2, rules) : void 0;
          const shown = String(value).replace(/^([^(]*\([^\s=:]{0,40})[\s=:].{12,}/s, "$1\u2026");
          if (fault)
            yield {
              ...fault,
              file: json.file,
              at: json.valueAt(path40),
              cause: fault.message,
              message: `${quoted(shown)} ${fault.message}.`
            };
        }
      }
    }
  }
};
function faultOf9(text3, list2, siblings) {
  const skipped = (why, fix2) => ({ message: `is skipped, because ${why}`, fix: fix2 });
  if (/^\s*(#|\/\/|$)/.test(text3)) return void 0;
  const [, tool, pattern] = /^([^()]+)(?:\((.*)\))?$/s.exec(text3) ?? [];
  if (tool === void 0) return skipped("it does not have the form Tool or Tool(pattern)", "End it with the closing parenthesis.");
  const [, named] = /^(\w+):/.exec(tool) ?? [];
  if (named && isTool(named))
    return { message: "never applies, because a pattern goes in parentheses", fix: `Write ${named} or ${named}(PATTERN).` };
  if (tool.includes("*") && list2 === "allow" && !/^mcp__[^*]+__/.test(tool))
    return skipped("an allow rule may have a wildcard only after one MCP server's name", "Name each tool, or write mcp__SERVER__*.");
  if (tool.startsWith("mcp__")) {
    const isSkipped = pattern !== void 0 && (list2 === "allow" || !pattern.includes(":"));
    return isSkipped ? skipped("an MCP rule takes no such pattern", "Remove the parentheses.") : void 0;
  }
  if (tool.includes("*")) return void 0;
  if (!isTool(tool)) {
    const meant = closestMatch11(tool, TOOLS);
    const fix2 = didYouMean(meant, "Name a tool, as in Bash(npm test *).");
    return { message: "names no tool, so it never applies", fix: fix2, severity: meant || !/^[A-Z]\w+$/.test(tool) ? "error" : "warning" };
  }
  if (pattern === void 0 || pattern === "*") return void 0;
  if (pattern === "" || pattern === ":*") return skipped("its pattern is empty", `Write "${tool}".`);
  if (tool === "WebFetch" && !/^\w+:(?!\/\/)/.test(pattern)) return skipped("WebFetch takes a domain", "Write WebFetch(domain:HOST).");
  if (tool === "WebSearch" && /[*?]/.test(pattern)) return skipped("WebSearch takes no wildcard", 'Write "WebSearch".');
  if (/^(Read|Edit|Write|Glob)$/.test(tool) && pattern.includes(":*"))
    return skipped('":*" is for commands', "Use a glob, such as src/**.");
  if (list2 !== "allow" && MAIN_FIELD.test(text3)) return { message: "never applies", fix: "Remove the field's name from the pattern." };
  const other = Object.hasOwn(CHECKED_AS, tool) ? CHECKED_AS[tool] : void 0;
  if (other === void 0) return void 0;
  const isCovered = siblings.includes(`${other}(${pattern})`) || siblings.includes(other);
  return {
    message: `has no effect, because only ${other} rules take a path`,
    fix: isCovered ? `Remove it: the ${other} rule covers it.` : `Write ${other} in place of ${tool}.`,
    severity: isCovered ? "info" : "warning"
  };
}

// scripts/authoring/lint/rules/plugin-root-path.ts
import path28 from "node:path";
import { isRecord as isRecord17 } from "../../shared/validate.js";
var AUTHORED = /(?<!\.local)\.(md|sh|bash|[cm]?[jt]s|py|rb|pl|ps1)$|[\\/]bin[\\/][^.]+$/i;
var rule43 = {
  id: "plugin-root-path",
  severity: "error",
  description: "A `${CLAUDE_PLUGIN_ROOT}` or `${CLAUDE_SKILL_DIR}` path to a file that the plugin does not ship, in a prompt or in the command of an MCP or LSP server. It is a warning for a data file, which the plugin may make as it runs, in a file that is only named by another, and on a line that may deny it or give it as an example.",
  given: { "skills/deploy/steps.md": "# Steps\n" },
  bad: skillBody("Read `${CLAUDE_PLUGIN_ROOT}/steps.md`."),
  good: skillBody("Read `${CLAUDE_PLUGIN_ROOT}/skills/deploy/steps.md`."),
  *check(workspace) {
    for (const target of faultyPaths(workspace)) {
      const { doc, at, via, written, file, fault } = target;
      if (via !== "variable") continue;
      if (fault === "missing")
        yield {
          file: doc.file,
          at,
          severity: AUTHORED.test(file) && levelByWording(doc, at, written.length) === "error" ? levelIn(doc, workspace) : "warning",
          cause: firstMissing(file, workspace),
          message: `${quoted(written)} does not exist.`,
          fix: fixForMissing(file, workspace)
        };
      if (fault === "ignored") yield ignoredByGit(target);
    }
    yield* missingServerFiles(workspace);
  }
};
function* missingServerFiles(workspace) {
  for (const { json, type, plugin } of workspace.manifests) {
    if (!plugin || !workspace.inScope(json.file) || type !== "mcp" && type !== "lsp" && type !== "plugin") continue;
    for (const [at, text3] of commandWords(json.data, [])) {
      const [, rest] = /^\$\{CLAUDE_PLUGIN_ROOT\}(\/[^$\s]+)$/.exec(text3) ?? [];
      if (rest === void 0 || at[0] === "hooks" || rest.includes("/node_modules/")) continue;
      const file = path28.resolve(plugin.dir, `.${rest}`);
      if (workspace.disk.has(file)) continue;
      yield { file: json.file, at: json.valueAt(at), message: `${quoted(text3)} does not exist.`, fix: fixForMissing(file, workspace) };
    }
  }
}
function commandWords(value, at) {
  if (!isRecord17(value) || at.length > 2) return [];
  if (typeof value.command !== "string") return Object.entries(value).flatMap(([key, inner]) => commandWords(inner, [...at, key]));
  return [
    [[...at, "command"], value.command],
    [[...at, "args", 0], spelt([value.args].flat()[0])]
  ];
}

// scripts/authoring/lint/rules/plugin-source.ts
var rule44 = {
  id: "plugin-source",
  severity: "error",
  description: "An entry whose source folder is missing, lies outside the marketplace, or is written without `./`. The plugin cannot be installed.",
  given: manifest({}, "kit/"),
  bad: marketplace([{ name: "kit", source: "./plugins/kit" }]),
  good: marketplace([{ name: "kit", source: "./kit" }]),
  *check(workspace) {
    for (const market of workspace.marketplaces) {
      for (const entry of market.entries) {
        const fault = faultOf10(market, entry, workspace);
        const message = `The source ${quoted(spelt(entry.data.source))} ${fault?.message}.`;
        if (fault) yield { ...fault, file: entry.file, at: entry.valueAt(["source"]), message };
      }
    }
  }
};
function faultOf10(market, entry, workspace) {
  const folder = sourceFolder(market, entry);
  if (folder === void 0) return void 0;
  const source = spelt(entry.data.source);
  if (/^(\w+:\/\/|git@)/.test(source))
    return { message: "is a URL, and text here means a folder", fix: 'Write { "source": "url", "url": \u2026 }.' };
  if (!contains(market.dir, folder)) return { message: "lies outside the marketplace", fix: "Move the plugin in, or give a git source." };
  const fault = faultOnDisk(folder, "folder", workspace);
  if (fault) return fault;
  if (!workspace.disk.isFolder(folder)) return { message: "is a file", fix: "Name the plugin's folder." };
  if (workspace.isGitIgnored(folder)) return { message: "is ignored by git", fix: "Commit the folder." };
  if (source === "." || source.startsWith("./") || bareSourceRoot(market, source) !== void 0) return void 0;
  return { message: 'must start with "./"', fix: `Write "./${source}".`, autofix: entry.replace(["source"], `./${source}`) };
}

// scripts/authoring/lint/rules/portable-path.ts
import path29 from "node:path";
import { groupBy as groupBy12 } from "../../shared/group-by.js";
var FORBIDDEN = /[<>:"|?*\\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/iu;
var MAY_BE_FORBIDDEN = /[^\w./-]|\.(\/|$)|\b(con|prn|aux|nul|com\d|lpt\d)\b/i;
var rule45 = {
  id: "portable-path",
  severity: "error",
  description: "A path that Windows forbids (`:` and the like, a trailing dot, a device name such as `aux`), or two paths that differ only in letter case. Git cannot check the marketplace out there.",
  given: skillBody("Deploy."),
  bad: { "skills/deploy/step:1.md": "Build.\n" },
  good: { "skills/deploy/step-1.md": "Build.\n" },
  *check({ root, files, plugins, marketplaces, pluginAt, inScope, label }) {
    const shipped = marketplaces.length > 0 ? files : files.filter((file) => plugins.length > 0 && pluginAt(file));
    const reported = /* @__PURE__ */ new Set();
    for (const file of shipped.filter(inScope)) {
      if (!MAY_BE_FORBIDDEN.test(below(root, file))) continue;
      const names = below(root, file).split("/");
      const index = names.findIndex((name2) => FORBIDDEN.test(name2));
      const culprit = index < 0 ? void 0 : path29.join(...names.slice(0, index + 1));
      if (culprit === void 0 || reported.has(culprit)) continue;
      reported.add(culprit);
      yield { file, message: `Windows does not allow the name ${quoted(names[index] ?? "")}.`, fix: "Rename it." };
    }
    for (const [first = "", ...others] of groupBy12(shipped, (file) => file.toLowerCase()).values()) {
      for (const file of others)
        yield { file, message: `On Windows and macOS this is the same file as ${label(first)}.`, fix: "Rename one." };
    }
  }
};

// scripts/authoring/lint/rules/repository-url.ts
var RAW = "https://raw.githubusercontent.com/OWNER/kit/main";
var rule46 = {
  id: "repository-url",
  severity: "error",
  description: "A GitHub or raw URL into this repository whose file or anchor the checkout lacks. No network is used. It is checked in code fences too, because prompts fetch their standards from there. A URL pinned to a tag or commit is left to `--online`. In a file that is only named by another, this is a warning.",
  given: { ...manifest({ repository: "https://github.com/OWNER/kit" }), "standards/go.md": "# Go\n\n## Errors\n" },
  bad: skillBody(`Fetch ${RAW}/standards/golang.md#errors first.`),
  good: skillBody(`Fetch ${RAW}/standards/go.md#errors first.`),
  *check(workspace) {
    for (const doc of workspace.docs.filter(({ source }) => source.text.includes("github"))) {
      for (const { at, url: url2 } of urlsIn(doc).filter((written) => isGitHubFile(written.url))) {
        const target = localTarget(url2, workspace);
        const fault = target && faultOf3(target, workspace);
        if (!target || !fault) continue;
        const { file } = doc;
        const name2 = workspace.label(target.file);
        if (isPlaceholderPath(name2) || isHistory(workspace.label(file)) || doc.markdown.settingAt(at) === "comment") continue;
        if (/^(md|markdown)$/.test(doc.markdown.fenceAt(at)?.language ?? "") && doc.source.text.endsWith("](", at)) continue;
        const severity = levelIn(doc, workspace);
        if (fault === "anchor")
          yield {
            file,
            at,
            severity,
            message: `${name2} has no anchor ${quoted(`#${target.anchor}`)}.`,
            fix: fixForAnchor(target, workspace)
          };
        else
          yield {
            file,
            at,
            severity,
            cause: firstMissing(target.file, workspace),
            message: `This URL leads to ${name2}, which the repository lacks.`,
            fix: fixForMissing(target.file, workspace)
          };
      }
    }
  }
};

// scripts/authoring/lint/rules/rule-paths.ts
var OTHER_NAMES = ["globs", "glob", "applyTo", "path"];
var FAULTS = [
  [/(^|,\s*)\.\//, 'starts with "./"', 'Remove the "./".'],
  [/(?<!\\)\[[^\]]*$|\{[^}]*$/, "has a bracket that is never closed", "Close it."],
  [/\\[\w*]/, "has a backslash", 'Separate folders with "/".']
];
var scoped = (frontmatter) => ({ ".claude/rules/api.md": withFrontmatter(frontmatter, "Validate all input.") });
var rule47 = {
  id: "rule-paths",
  severity: "error",
  description: "A pattern under `paths` in `.claude/rules` that matches no file, so that the rule never loads. Patterns under `globs` or `applyTo` are a warning: the client ignores them, and loads the rule in every session.",
  bad: scoped("paths: ./src/api/**"),
  good: scoped("paths: src/api/**"),
  *check({ headed }) {
    for (const { doc } of headed.filter(({ kind }) => kind === "rule")) {
      const { file, frontmatter } = doc;
      const { data } = frontmatter;
      for (const { value, path: path40 } of itemsOf(data.paths, ["paths"])) {
        const [, why, fix2] = typeof value === "string" && FAULTS.find(([pattern]) => pattern.test(value)) || [];
        if (fix2)
          yield { file, at: frontmatter.valueAt(path40), message: `${quoted(String(value))} matches no file, because it ${why}.`, fix: fix2 };
      }
      const key = OTHER_NAMES.find(
        (name2) => data[name2] && !/^(\*\*?\/?)+$/.test(String([data[name2]].flat().find((glob2) => typeof glob2 === "string")))
      );
      if (key === void 0 || data.paths !== void 0 || data.alwaysApply === true) continue;
      const message = `The client ignores "${key}", so this rule loads in every session.`;
      yield { file, at: frontmatter.keyAt([key]), severity: "warning", message, fix: 'Name the key "paths".' };
    }
  }
};

// scripts/authoring/lint/rules/skill-location.ts
import path30 from "node:path";
var rule48 = {
  id: "skill-location",
  severity: "error",
  description: "A skill where the client does not look: `skill.md` in another letter case, a folder too deep, a loose file in `skills/`, a folder beside it, or components inside `.claude-plugin/`. It is not loaded.",
  bad: { "skills/ops/deploy/SKILL.md": withFrontmatter("description: Use when deploying.") },
  good: skillHead("description: Use when deploying."),
  *check(workspace) {
    for (const file of workspace.markdownFiles.filter((name2) => !workspace.isLoaded(name2) && /skill|\.claude-plugin/i.test(name2))) {
      const plugin = workspace.pluginAt(file);
      const fault = plugin && !workspace.isAside(path30.dirname(file)) ? faultOf11(file, plugin, workspace) : void 0;
      if (!fault || path30.basename(file) === "SKILL.md" && workspace.isReached(file)) continue;
      yield { file, ...fault, message: `The client does not load this: ${fault.message}.` };
    }
  }
};
function faultOf11(file, plugin, { disk, docAt, isLoaded }) {
  const name2 = path30.basename(file);
  if (/^\.claude-plugin\/(skills\/.*SKILL|(agents|commands)\/.*)\.md$/.test(below(plugin.dir, file))) {
    return { message: "it is inside .claude-plugin", fix: "Move its folder to the plugin's root." };
  }
  const miscased = { message: `its name is ${name2}`, fix: "Rename it to SKILL.md." };
  if (path30.dirname(file) === plugin.dir)
    return plugin.type === "loose" && /^skill\.md$/i.test(name2) && name2 !== "SKILL.md" ? miscased : void 0;
  const folder = skillFolders(plugin).find((dir) => contains(dir, file));
  if (folder === void 0) {
    const isBesideRoot = /^[^/]+\/SKILL\.md$/.test(below(plugin.dir, file)) && plugin.components.every(({ kind, doc }) => kind !== "skill" || path30.dirname(doc.file) === plugin.dir);
    const fix2 = 'Move its folder into skills/, or list it under "skills" in plugin.json.';
    return isBesideRoot && plugin.type === "plugin" && docAt(file).frontmatter.state === "read" ? { message: "it is outside skills/", fix: fix2 } : void 0;
  }
  const holdsSkill = (dir) => {
    const skill = `${dir}${path30.sep}SKILL.md`;
    return skill !== file && (isLoaded(skill) || disk.has(skill));
  };
  const depth = below(folder, file).split("/").length;
  if (name2 === "SKILL.md" && depth === 2 && holdsSkill(folder) && path30.basename(folder) === "skills") {
    return { message: "the SKILL.md directly in skills/ hides it", fix: "Move that file to a folder of its own." };
  }
  for (let dir = path30.dirname(file); contains(folder, dir) && dir !== path30.dirname(dir); dir = path30.dirname(dir))
    if (holdsSkill(dir)) return void 0;
  const { data } = docAt(file).frontmatter;
  const looksLikeSkill = /^skills?\.md$/i.test(name2) || data.name !== void 0 && data.description !== void 0;
  if (!looksLikeSkill) return void 0;
  if (depth === 1) return { message: "it has no folder of its own", fix: "Move it to skills/NAME/SKILL.md." };
  if (depth === 2) return /^skills?\.md$/i.test(name2) || disk.entries(path30.dirname(file)).length === 1 ? miscased : void 0;
  if (!/^skill\.md$/i.test(name2)) return void 0;
  return { message: "skills are found one folder deep only", fix: 'Move it up, or list its parent folder under "skills" in plugin.json.' };
}

// scripts/authoring/lint/rules/strict-conflict.ts
var agents = ["./agents/checker.md"];
var declaresComponents = ({ data }) => ["skills", "commands", "agents", "hooks", "outputStyles"].some((key) => key in data);
var rule49 = {
  id: "strict-conflict",
  severity: "error",
  description: 'An entry with `"strict": false` declares components, and so does its `plugin.json`. The plugin fails to load.',
  given: { ...agent("", "kit/"), ...manifest({ agents }, "kit/") },
  bad: marketplace([{ name: "kit", source: "./kit", strict: false, agents }]),
  good: marketplace([{ name: "kit", source: "./kit" }]),
  *check({ plugins }) {
    for (const { entry, declarations } of plugins) {
      if (entry?.data.strict !== false || declarations.filter(declaresComponents).length < 2) continue;
      const message = 'With "strict": false, the entry and plugin.json may not both declare components.';
      yield { file: entry.file, at: entry.keyAt(["strict"]), message, fix: "Declare them in one place." };
    }
  }
};

// scripts/authoring/lint/rules/strict-validation.ts
import path31 from "node:path";
import { isRecord as isRecord18 } from "../../shared/validate.js";
var RESERVED_IN_DESKTOP = /^(org|org-provisioned|unknown)$/i;
var READS_AS_ANTHROPICS = /(^|[^a-z\d])(claude|anthropics?)($|[^a-z\d])|^cc[^a-z\d]plugin[^a-z\d]/i;
var UNFOLLOWED = /^(commands|agents|skills(\/[^/]+(\/SKILL\.md)?)?|hooks(\/hooks\.json)?|\.mcp\.json|\.claude-plugin(\/plugin\.json)?|)$/;
var rule50 = {
  id: "strict-validation",
  severity: "info",
  description: "What loads well, but makes `claude plugin validate --strict` fail: no version, description or author, a name that is reserved or not in kebab-case, an empty marketplace, an experimental key at the top level, a CLAUDE.md in the plugin's root, or a symlink that the validator does not follow.",
  bad: manifest({ version: void 0 }),
  good: manifest({}),
  *check(workspace) {
    const problems = [
      ...workspace.marketplaces.flatMap((market) => [...inMarketplace(market)]),
      ...workspace.plugins.flatMap((plugin) => [...inPlugin(plugin, workspace)]),
      ...symlinksIn(workspace)
    ];
    for (const problem of problems) yield { ...problem, message: `${problem.message}, which \`claude plugin validate --strict\` rejects.` };
  }
};
function* inMarketplace({ json, entries }) {
  const { file, data, error } = json;
  if (error) return;
  if (!data.description && !(isRecord18(data.metadata) && data.metadata.description))
    yield { file, message: "The marketplace has no description", fix: "Add one." };
  if (Array.isArray(data.plugins) && data.plugins.length === 0)
    yield { file, at: json.keyAt(["plugins"]), message: "The marketplace lists no plugin", fix: "Add one." };
  for (const declaration of [json, ...entries]) yield* inDeclaration(declaration, /^[a-z\d][\w.-]{0,127}$/i);
  const name2 = textField(json, "name") ?? "";
  if (RESERVED_IN_DESKTOP.test(name2))
    yield { file, at: json.valueAt(["name"]), message: `${quoted(name2)} is reserved in Claude Desktop`, fix: "Choose another name." };
  yield* entries.flatMap(reservedName);
}
function reservedName(declaration) {
  const name2 = textField(declaration, "name") ?? "";
  if (!READS_AS_ANTHROPICS.test(name2)) return [];
  const message = `${quoted(name2)} reads as the name of one of Anthropic's own plugins`;
  return [{ file: declaration.file, at: declaration.valueAt(["name"]), message, fix: "Name it for what it does." }];
}
function symlinksIn({ symlinks, plugins, pluginAt }) {
  return symlinks.flatMap(({ file, target, loops }) => {
    const plugin = plugins.find(({ dir, entry }) => entry && contains(file, dir)) ?? pluginAt(file);
    if (plugin?.type !== "plugin" || target === void 0 || loops || !UNFOLLOWED.test(below(plugin.dir, file))) return [];
    if (!contains(file, plugin.dir) && !contains(plugin.dir, target)) return [];
    return [{ file, message: "This is a symlink", fix: "Put the real file or folder here." }];
  });
}
function* inPlugin({ dir, manifest: own }, { disk, inScope }) {
  if (!own || own.error) return;
  const missing2 = ["version", "description", "author"].filter((key) => !own.data[key]);
  if (missing2.length > 0) yield { file: own.file, message: `The manifest has no ${missing2.join(" and no ")}`, fix: "Add what is missing." };
  yield* inDeclaration(own, /^[a-z\d]+(-[a-z\d]+)*$/);
  yield* reservedName(own);
  const required = dependenciesIn(own).map(({ name: name2 }) => name2);
  for (const { name: name2, path: at } of dependenciesIn(own, "optionalDependencies").filter((optional2) => required.includes(optional2.name)))
    yield { file: own.file, at: own.valueAt(at), message: `${quoted(name2)} is both required and optional`, fix: "List it once." };
  const memory = `${dir}${path31.sep}CLAUDE.md`;
  if (inScope(memory) && disk.has(memory))
    yield {
      file: memory,
      message: "This is in the plugin's root and does not load for its users",
      fix: "Move it to .claude/, or to a skill if it is meant for them."
    };
}
function* inDeclaration(declaration, goodName) {
  const { file, data } = declaration;
  const name2 = textField(declaration, "name");
  if (name2 && !goodName.test(name2) && !/[\s/\\@:]/.test(name2))
    yield {
      file,
      at: declaration.valueAt(["name"]),
      message: `${quoted(name2)} is not in kebab-case`,
      fix: "Use lower-case letters, digits and hyphens."
    };
  for (const key of ["themes", "monitors"].filter((experimental) => experimental in data))
    yield { file, at: declaration.keyAt([key]), message: `"${key}" is at the top level`, fix: 'Move it under "experimental".' };
}

// scripts/authoring/lint/rules/table-of-contents.ts
var CONTENTS = /^\W*(table of contents|contents|toc)\W*$/i;
var MAY_HAVE_CONTENTS = /# (?:<[^<>\n]{0,80}>|[^\w\n<]){0,20}(?:table of |contents|toc\b)/iy;
var MAX_SECTIONS = 200;
var standard = (contents) => `# Go

## Contents

${contents}

## Errors

## Logging

## Tests
`;
var rule51 = {
  id: "table-of-contents",
  severity: "warning",
  description: "A standard (a file in a `standards` folder) whose table of contents leaves out a section, lists one that is gone, or has another order. An agent that works through the table misses that section. In other prompts this is a note.",
  given: skillBody("Follow `${CLAUDE_PLUGIN_ROOT}/standards/go.md`."),
  bad: { "standards/go.md": standard("- [Errors](#errors)\n- [Tests](#tests)") },
  good: { "standards/go.md": standard("- [Errors](#errors)\n- [Logging](#logging)\n- [Tests](#tests)") },
  *check({ docs, label }) {
    for (const doc of docs) {
      const isStandard = /(^|\/)standards\//i.test(label(doc.file));
      if (!(isStandard || doc.isPrompt) || !matchesAtMark(doc.source.text, "# ", MAY_HAVE_CONTENTS)) continue;
      for (const problem of compare(doc)) yield { ...problem, cause: doc.file, severity: isStandard ? "warning" : "info" };
    }
  }
};
var plainTitle = (title) => title.toLowerCase().replace(/^[\W\d]+|\(.*?\)|[^\p{L}\p{N}]/gu, "");
var stemsOf = (title) => (title.toLowerCase().match(new RegExp("\\p{L}{2,}", "gu")) ?? []).map((word) => word.replace(/s$/, "").slice(0, 6));
function wordedAlike(entry, sections) {
  const words2 = stemsOf(entry);
  const scored = sections.map((section2) => {
    const others = stemsOf(section2.title);
    const shared = words2.filter((word) => others.includes(word)).length;
    return { section: section2, score: shared * 2 > Math.min(words2.length, others.length) ? shared / (words2.length + others.length) : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || a.section.depth - b.section.depth)[0]?.section;
}
function anchorsIn(node) {
  if (node.type === "link") return node.url?.startsWith("#") ? [decoded(node.url.slice(1)).toLowerCase()] : [];
  return node.children.flatMap(anchorsIn);
}
function* compare({ file, markdown }) {
  const contents = markdown.sections().find(({ title }) => CONTENTS.test(title));
  if (!contents) return;
  const sections = markdown.sections().filter(({ start }) => start > contents.start);
  const blocks = blocksUnder(markdown, contents);
  const [listing] = blocks.filter(isListing);
  const bySlug = new Map(sections.map((section2) => [section2.slug, section2]));
  const deepestFirst = sections.toSorted((a, b) => b.depth - a.depth);
  const byTitle = new Map(deepestFirst.map((section2) => [plainTitle(section2.title) || section2.slug, section2]));
  const anchors = blocks.flatMap(anchorsIn);
  const items = listing ? itemsOfListing(listing) : [];
  const named = (item) => {
    if (anchors.length > 0) return bySlug.get(anchorsIn(item)[0] ?? "");
    const titles = item.children.filter(({ type }) => type !== "list").map((part) => textOf(part).split(/ [-–—] /)[0] ?? "");
    return titles.map((title) => byTitle.get(plainTitle(title))).find(Boolean) ?? wordedAlike(titles.join(" "), sections.slice(0, MAX_SECTIONS));
  };
  const inOrder2 = items.map(named);
  const found = inOrder2.filter((section2) => section2 !== void 0);
  if (!listing || found.length === 0 || found.length * 2 < items.length) return;
  for (const item of anchors.length > 0 ? [] : items.filter((_, index) => !inOrder2[index])) {
    yield {
      file,
      at: item.start,
      message: `The table of contents lists ${quoted(textOf(item))}, and there is no such section.`,
      fix: "Remove or rename the entry."
    };
  }
  const depth = Math.min(...found.map((heading) => heading.depth));
  const mentioned = plainTitle(
    blocks.filter((block) => block !== listing).map(textOf).join(" ")
  );
  for (const section2 of sections.filter((heading) => heading.depth === depth)) {
    if (found.includes(section2) || anchors.includes(section2.slug) || mentioned.includes(plainTitle(section2.title) || "\0")) continue;
    const isMisled = found.some(({ title }) => title === section2.title);
    const message = `The table of contents ${isMisled ? "leads to an earlier heading named" : "leaves out"} ${quoted(section2.title)}.`;
    yield { file, at: section2.start, message, fix: isMisled ? `Link to "#${section2.slug}".` : "Add it there." };
  }
  const main = found.filter((heading) => heading.depth === depth);
  const misplaced = main.find((section2, index) => section2.start < (main[index - 1]?.start ?? 0));
  if (misplaced)
    yield {
      file,
      at: items[inOrder2.indexOf(misplaced)]?.start,
      message: `The table of contents has ${quoted(misplaced.title)} out of order.`,
      fix: "Follow the headings."
    };
}

// scripts/authoring/lint/rules/undeclared-dependency.ts
var ORDER = /(^\W*|\d\. |[.:] )(Use|Ask|Run|Invoke|Call|Load|Dispatch|Delegate to)\b[^.]{0,30}$/;
var POINTER = /^\s*[-*] +[`*]*Skill\(\W?$|\b(see|related|instead|complements?)\b/i;
var FALLBACK = /\b(agent|skill|plugin)s?\b[^.\n]{0,40}\b(not (available|installed)|unavailable)\b/i;
var rule52 = {
  id: "undeclared-dependency",
  severity: "warning",
  description: 'A prompt names something of another plugin that is not installed along with its own. A preloaded skill is an error. A dispatch or an instruction to use it is a warning and a mention is a note, unless the line names the plugin to install or says "optional" or "if installed".',
  given: {
    ...marketplace([
      { name: "kit", source: "./kit" },
      { name: "base", source: "./base" }
    ]),
    ...manifest({ name: "base" }, "base/"),
    ...agent("", "base/"),
    ...skillBody('Dispatch `subagent_type: "base:checker"`.', "kit/")
  },
  bad: manifest({}, "kit/"),
  good: manifest({ dependencies: ["base"] }, "kit/"),
  *check(workspace) {
    const installed = memoized(installedWith);
    const reported = /* @__PURE__ */ new Set();
    for (const resolution of resolutions(workspace)) {
      const { doc, at, name: name2, form, reached } = resolution;
      const [own, provider] = [doc.plugin, reached[0]?.plugin];
      if (!own?.marketplace || !doc.isPrompt || !provider || reached.some(({ plugin }) => installed(own).has(plugin))) continue;
      const { before } = lineAround(doc.source.text, at);
      const isNeeded = form === "loads" || form === "dispatch" && !POINTER.test(before) && !FALLBACK.test(doc.source.text);
      const key = [doc.file, provider.name, isNeeded].join("\0");
      if (reported.has(key) || form === "prose" && doc.markdown.isFenced(at) || isOptional(resolution, provider.name)) continue;
      const setting = doc.markdown.settingAt(at);
      if (setting === "comment" || setting === "code-block" && !isNeeded) continue;
      reported.add(key);
      const isOrder = form === "prose" && ORDER.test(before);
      const message = `${quoted(name2)} comes from ${provider.name}, which ${own.name} does not depend on.`;
      const fix2 = installed(provider).has(own) ? `Say on this line that it needs ${provider.name}.` : `Add "${provider.name}" to "dependencies".`;
      yield {
        file: doc.file,
        at,
        message,
        fix: fix2,
        cause: `${own.dir} ${provider.dir}`,
        severity: form === "loads" ? "error" : isNeeded || isOrder ? "warning" : "info"
      };
    }
  }
};
function isOptional({ doc, at, name: name2, form }, provider) {
  const { before, after } = lineAround(doc.source.text, at, at + name2.length);
  const line = `${before} ${after}`;
  const namesProvider = form === "prose" && line.split(/[^\w:-]+/).includes(provider);
  return namesProvider || /\boptional|\b(if|when|where|unless)\b[^.]*\b(installed|available)\b/i.test(line);
}

// scripts/authoring/lint/rules/unknown-dependency.ts
import { closestMatch as closestMatch12 } from "../../shared/similarity.js";
var rule53 = {
  id: "unknown-dependency",
  severity: "error",
  description: "A dependency that the marketplace does not list, or one from a marketplace that it does not allow. The install fails.",
  given: {
    ...marketplace([
      { name: "kit", source: "./kit" },
      { name: "base", source: "./base" }
    ]),
    ...manifest({ name: "base" }, "base/")
  },
  bad: manifest({ dependencies: ["bass"] }, "kit/"),
  good: manifest({ dependencies: ["base"] }, "kit/"),
  *check({ marketplaces }) {
    for (const { json, entries, plugins } of marketplaces) {
      const listed = entries.flatMap((entry) => textField(entry, "name") ?? []);
      const allowed = stringsIn(json.data.allowCrossMarketplaceDependenciesOn);
      for (const declaration of plugins.flatMap(({ declarations }) => declarations)) {
        for (const { name: name2, marketplace: from = json.data.name, path: path40 } of dependenciesIn(declaration)) {
          const isOwn = from === json.data.name;
          if (isOwn ? listed.includes(name2) : allowed.includes(spelt(from))) continue;
          const message = isOwn ? `The marketplace lists no plugin ${quoted(name2)}.` : `Dependencies on ${quoted(spelt(from))} are not allowed.`;
          const fix2 = isOwn ? didYouMean(closestMatch12(name2, listed), "List it.") : 'Add it to "allowCrossMarketplaceDependenciesOn".';
          yield { file: declaration.file, at: declaration.valueAt(path40), message, fix: fix2 };
        }
      }
    }
  }
};

// scripts/authoring/lint/rules/unknown-key.ts
import { closestMatch as closestMatch13 } from "../../shared/similarity.js";
var DESCRIPTIVE = /^(_|\$|\/\/|x-)|^(id|name|title|label|description|comments?|notes?|version|author|license|metadata)$/i;
var ONLY_SHOWN = ["category", "tags", "keywords", "author", "homepage", "repository", "license", "icon", "metadata"];
var MISPLACED = new Map([
  ["mcpServers", "Move the servers to .mcp.json."],
  ["allowedTools", 'List them under "permissions.allow".'],
  ["disallowedTools", 'List them under "permissions.deny".'],
  ["ignorePatterns", 'Write Read(\u2026) rules under "permissions.deny".'],
  ["customInstructions", "Move the text to CLAUDE.md."],
  ...["allow", "ask", "deny", "defaultMode", "additionalDirectories"].map((key) => [key, 'Move it under "permissions".'])
]);
var SWITCH = /^(enable|disable|show|skip|auto)[A-Z]|[a-z]Enabled$/;
var UNUSED = ["version", "license", "compatibility", "metadata"];
var rule54 = {
  id: "unknown-key",
  severity: "error",
  description: "A misspelt key, which the client ignores. Keys of your own are fine in frontmatter and a note in a manifest. They are a warning where they look like a setting of a hook or a project, and an error in a skill under the `agentskills` profile.",
  fixable: true,
  bad: skillHead("description: Use when deploying.\ndisable_model_invocation: true"),
  good: skillHead("description: Use when deploying.\ndisable-model-invocation: true"),
  *check({ headed, manifests, profile, inScope }) {
    for (const each of headed.filter(({ kind }) => kind !== "rule")) {
      for (const unknown of unknownKeys(frontmatterSchema(each.kind, profile), each.doc.frontmatter.data))
        yield* inFrontmatter(each, unknown);
    }
    for (const manifest2 of manifests.filter(({ json }) => inScope(json.file))) {
      const { json, type } = manifest2;
      for (const unknown of unknownKeys(MANIFEST_SCHEMAS[type], json.data)) {
        const verdict = inManifest(manifest2, unknown);
        if (verdict)
          yield { file: json.file, at: json.keyAt(unknown.path), message: `The client ignores ${quoted(unknown.key)}.`, ...verdict };
      }
    }
  }
};
function inManifest({ json, type }, { path: path40, key, meant, forbidden }) {
  if (forbidden) return { fix: `With it, the plugin fails to load. ${didYouMean(meant, "Remove it.")}` };
  const isConfig = type === "hooks" || type === "settings";
  if (isConfig && path40.length === 1 && HOOK_EVENTS.includes(key)) {
    return type === "hooks" && json.data.hooks === void 0 ? void 0 : { fix: 'Move the event under "hooks".' };
  }
  const moved = type === "settings" && path40.length === 1 ? MISPLACED.get(key) : void 0;
  if (moved) return { fix: moved, severity: "warning" };
  if (isConfig && DESCRIPTIVE.test(key)) return void 0;
  if (meant && !DESCRIPTIVE.test(key)) return { fix: didYouMean(meant, ""), severity: ONLY_SHOWN.includes(meant) ? "info" : void 0 };
  const twin = closestMatch13(
    key,
    Object.keys(json.data).filter((other) => other !== key)
  );
  if (type === "settings" && path40.length === 1 && twin) return { fix: `Merge it into ${quoted(twin)}.`, severity: "warning" };
  if (typeof path40.at(-2) === "number" && path40.at(-3) !== "hooks" && ["if", "timeout", "async", "once"].includes(key))
    return { fix: 'Move it into each hook of the "hooks" list.', severity: "warning" };
  if (type === "settings" && SWITCH.test(key))
    return { fix: "Remove it, unless it is a switch that is not yet documented.", severity: "info" };
  if (type === "settings" || path40.includes("hooks")) return { fix: "Remove it: it has no effect.", severity: "warning" };
  return { fix: isConfig ? "Remove it." : 'Remove it, or move it under "metadata".', severity: "info" };
}
function inFrontmatter({ kind, doc: { file, frontmatter, source } }, { path: path40, key, meant, forbidden }) {
  const at = frontmatter.keyAt(path40);
  const message = forbidden ? `${quoted(key)} is not in the Agent Skills spec.` : `The client ignores ${quoted(key)}.`;
  if (kind === "agent" && /^allowed[-_]?tools$/i.test(key)) return [];
  if ((kind === "skill" || kind === "command") && key === "tools" && !forbidden) {
    const namesTool = spelt(frontmatter.data.tools).split(/[\s,(]+/).some(isTool);
    if (!namesTool || frontmatter.data["allowed-tools"] !== void 0) return [];
    return [{ file, at, message: `${message} It is a key for agents.`, fix: 'Did you mean "allowed-tools"?', severity: "warning" }];
  }
  if ((meant === void 0 || UNUSED.includes(meant)) && !forbidden) return [];
  const letters = (text3) => text3.toLowerCase().replace(/[-_]/g, "");
  const isSameWord = meant !== void 0 && letters(meant) === letters(key) && source.text.startsWith(`${key}:`, at);
  const autofix = isSameWord ? { start: at, end: at + key.length, text: meant } : void 0;
  const value = frontmatter.data[key];
  const asksForDefault = meant === "user-invocable" && value === true || meant === "disable-model-invocation" && value === false;
  return [
    {
      file,
      at,
      message,
      severity: asksForDefault && !forbidden ? "info" : "error",
      fix: didYouMean(meant, 'Move it under "metadata".'),
      autofix
    }
  ];
}

// scripts/authoring/lint/rules/unknown-name.ts
import { closestMatch as closestMatch14 } from "../../shared/similarity.js";
var KINDS2 = { agent: "agent", skill: "skill or command", any: "skill, command or agent" };
var MODULE_PREFIXES = ["node", "bun", "npm", "jsr", "cloudflare", "astro"];
var KIND_BEFORE = /\b(skill|(sub-?)?agent|command|invoke|dispatch|delegate to|use|ask|call|load)\W{1,6}$/i;
var KIND_AFTER = /^\W{1,4}(skill|(sub-?)?agent|command)\b/i;
var rule55 = {
  id: "unknown-name",
  severity: "error",
  description: "A name that reaches no skill, command or agent: `plugin:name`, `/plugin:name`, `subagent_type`, `Skill(\u2026)`, or the keys `skills`, `agent`, `related` and `sequence`. Other people's namespaces, placeholders, changelogs and code examples are left alone, but a fenced dispatch is checked. It is an error where the form leaves no doubt: a slash command, a call or a key that the client reads, in the marketplace's own namespace. A name with no prefix is a warning, and so is one on a line that may deny it or give it as an example. Other `plugin:name` words are a warning if they are close to a real name, are called a skill, agent or command, or follow a word such as \"use\", and otherwise a note. It is also a note where the line or its heading says that the name is old or planned, where a line gives commands with that prefix to a plugin of another marketplace, and in a page for people that is only named by another.",
  given: agent(),
  bad: skillBody('```\nAgent(subagent_type: "kit:cheker")\n```'),
  good: skillBody('```\nAgent(subagent_type: "kit:checker")\n```'),
  *check(workspace) {
    const warned = /* @__PURE__ */ new Set();
    for (const resolution of resolutions(workspace).filter(({ reached }) => reached.length === 0)) {
      const { doc, at, name: name2 } = resolution;
      const fault = faultOf12(resolution, workspace);
      if (!fault || warned.has(`${doc.file}\0${name2}`)) continue;
      if (resolution.namespace === void 0) warned.add(`${doc.file}\0${name2}`);
      yield { file: doc.file, at, ...fault };
    }
  }
};
function faultOf12(resolution, workspace) {
  const { doc, at, name: name2, form, wants, namespace, namesakes } = resolution;
  const isCall = form === "dispatch";
  if (!isCall && doc.markdown.isFenced(at)) return void 0;
  if (namespace === void 0 && !doc.isPrompt) return void 0;
  const exact = nearest2(
    namesakes.filter((component) => fits(resolution, component)),
    resolution
  );
  const meant = exact ?? misspelt(resolution);
  const setting = doc.markdown.settingAt(at);
  if (setting === "comment" || setting === "code-block" && !(isCall && (namespace !== void 0 || meant))) return void 0;
  const { before } = lineAround(doc.source.text, at);
  const isOtherWord = MODULE_PREFIXES.includes(namespace ?? "") || !meant && namesakes.length === 0 && /:.*[:_A-Z]/.test(name2);
  if (form === "prose" && wants === "any" && isOtherWord) return void 0;
  if ((isCall || form === "prose") && (namespace === void 0 ? isIllustration(before) : isDisowned(before))) return void 0;
  if (namespace === void 0 && exact) {
    return {
      severity: "warning",
      cause: "no prefix",
      message: `The client does not find ${quoted(name2)} without its plugin's name.`,
      fix: `Write "${fullName(exact)}".`
    };
  }
  const [other] = namesakes;
  const severity = levelOf(resolution, (meant ?? other) !== void 0, workspace);
  if (!exact && other)
    return {
      severity,
      message: `${quoted(name2)} is no ${KINDS2[wants]}.`,
      fix: `"${fullName(other)}" is a${other.kind === "agent" ? "n" : ""} ${other.kind}.`
    };
  return {
    severity,
    message: `There is no ${KINDS2[wants]} ${quoted(name2)}.`,
    fix: didYouMean(meant && fullName(meant), "Name one that exists.")
  };
}
function levelOf({ doc, at, name: name2, form, wants, namespace }, isNearRealName, workspace) {
  const byWording = form === "loads" ? "error" : levelByWording(doc, at, name2.length);
  if (byWording === "info" || !doc.isPrompt && levelIn(doc, workspace) !== "error") return "info";
  if (namespace !== void 0 && !isNearRealName && hasTwinElsewhere(workspace)(namespace)) return "info";
  if (form === "prose" && wants === "any") {
    const { before, after } = lineAround(doc.source.text, at, at + name2.length);
    return isNearRealName || KIND_BEFORE.test(before) || KIND_AFTER.test(after) ? "warning" : "info";
  }
  return namespace === void 0 || form === "related" ? "warning" : byWording;
}
function nearest2(components, { doc, namespace }) {
  return components.find(({ plugin }) => plugin.name === namespace) ?? components.find(({ plugin }) => plugin === doc.plugin) ?? components[0];
}
function misspelt(resolution) {
  const { catalog, bareName, namespace, doc } = resolution;
  const plugins = catalog.plugins.filter(
    (plugin) => namespace ? [plugin.namespace, plugin.name].includes(namespace) : plugin === doc.plugin
  );
  const candidates = plugins.flatMap(({ components }) => components).filter((component) => fits(resolution, component));
  const closest = closestMatch14(
    bareName,
    candidates.map(({ names: [name2] }) => name2)
  );
  return candidates.find((component) => stem(component.doc.file) === bareName) ?? candidates.find(({ names: [name2] }) => name2 === closest);
}

// scripts/authoring/lint/rules/unknown-suppression.ts
import { closestMatch as closestMatch15 } from "../../shared/similarity.js";

// scripts/authoring/lint/suppress.ts
var DIRECTIVE = /(<!--|^#)[ \t]*ring-lint-(disable-next-line|disable-line|disable-file|disable|enable)(?=\s|-->|$)(.*?)(?:\s--\s.*?)?(?:-->|$)/gm;
var directivesIn = oncePer(({ source, markdown }) => {
  if (!source.text.includes("ring-lint-")) return [];
  return [...source.text.matchAll(DIRECTIVE)].flatMap(({ 1: opener = "", 2: action, 3: list2 = "", index: at }) => {
    if (markdown.settingAt(at + opener.length) !== (opener === "#" ? "frontmatter" : "comment")) return [];
    return [{ action, rules: list2.split(/[\s,]+/).filter(Boolean), at, line: positionOf(source, at).line }];
  });
});
function isSuppressed(doc, rule62, line) {
  const own = directivesIn(doc).filter(({ rules }) => rules.length === 0 || rules.includes(rule62));
  const coversLine = ({ action, line: at }) => action === "disable-file" || action === "disable-line" && at === line || action === "disable-next-line" && at + 1 === line;
  if (own.some(coversLine)) return true;
  return own.findLast(({ action, line: at }) => at <= line && (action === "disable" || action === "enable"))?.action === "disable";
}

// scripts/authoring/lint/rules/unknown-suppression.ts
var rule56 = {
  id: "unknown-suppression",
  severity: "warning",
  description: "A `ring-lint-disable` comment that names no rule, and so suppresses nothing.",
  bad: skillBody("<!-- ring-lint-disable-file body-budgets -->"),
  good: skillBody("<!-- ring-lint-disable-file body-budget -->"),
  *check({ docs }, ruleIds) {
    for (const doc of docs) {
      for (const { rules, at } of directivesIn(doc)) {
        for (const id of rules.filter((named) => !ruleIds.includes(named))) {
          yield {
            file: doc.file,
            at,
            message: `${quoted(id)} is not a rule.`,
            fix: didYouMean(closestMatch15(id, ruleIds), 'Put a reason after " -- ".')
          };
        }
      }
    }
  }
};

// scripts/authoring/lint/rules/unknown-tool.ts
import { closestMatch as closestMatch16 } from "../../shared/similarity.js";
var rule57 = {
  id: "unknown-tool",
  severity: "warning",
  description: "A name in a list of tools that is no tool. The file loads, without that tool. MCP tools are not judged.",
  bad: agent("tools: Read, Bsah"),
  good: agent("tools: Read, Bash"),
  *check({ parsed }) {
    for (const { kind, doc } of parsed) {
      const { file, frontmatter, source } = doc;
      for (const key of kind === "agent" ? ["tools", "disallowedTools"] : ["allowed-tools", "disallowed-tools"]) {
        const names = stringsIn(frontmatter.data[key]).flatMap((list2) => list2.replace(/\((?:[^()]|\([^()]*\))*\)/g, "").split(/[\s,]+/));
        for (const name2 of new Set(names)) {
          if (!/^\w[\w-]*$/.test(name2) || name2.startsWith("mcp__") || isTool(name2)) continue;
          const from = frontmatter.valueAt([key]);
          const at = from + Math.max(0, source.text.slice(from).search(new RegExp(`(?<![\\w-])${name2}(?![\\w-])`)));
          const fix2 = didYouMean(closestMatch16(name2, TOOLS), "Remove it. An MCP tool is named mcp__SERVER__TOOL.");
          yield { file, at, cause: /^[a-z]/.test(name2) ? file : name2, message: `${quoted(name2)} is not a tool of Claude Code.`, fix: fix2 };
        }
      }
    }
  }
};

// scripts/authoring/lint/rules/unreadable-file.ts
var rule58 = {
  id: "unreadable-file",
  severity: "error",
  description: "A binary file, a file over 1 MiB, a symlink that loops or leads nowhere, or Markdown too tangled to parse. It is skipped, and the rest is checked. Outside what the client loads, this is a warning.",
  given: skillBody("Deploy."),
  bad: { "skills/deploy/notes.md": { symlink: "notes.md" } },
  good: { "skills/deploy/notes.md": { symlink: "SKILL.md" } },
  *check({ docs, manifests, symlinks, pluginAt, isAside, isLoaded }) {
    for (const { file, source, markdown } of docs) {
      const severity = isLoaded(file) ? "error" : "warning";
      if (source.unreadable) {
        yield {
          file,
          severity,
          message: `Not checked, because ${source.unreadable}.`,
          fix: 'Split or remove it, or list it under "ignore".'
        };
      } else if (markdown.tangledAt !== void 0) {
        const message = "Part of this file was not checked, because it is too long, dense or deeply nested to finish quickly.";
        yield {
          file,
          at: markdown.tangledAt,
          severity: "warning",
          message,
          fix: "Break it up with headings, or put data in a code fence."
        };
      }
    }
    for (const { json } of manifests) {
      const { file, source } = json;
      if (source.unreadable) yield { file, message: `Not checked, because ${source.unreadable}.`, fix: "Save it as a JSON file." };
    }
    for (const { file, target, loops } of symlinks) {
      if (target !== void 0 && !loops || isAside(file) || !pluginAt(file)) continue;
      const isSecondPath = target === pluginAt(file)?.dir && !/[\\/](skills|commands|agents)[\\/]/.test(file.slice(target?.length));
      yield {
        file,
        severity: isSecondPath ? "info" : void 0,
        message: `This symlink ${loops ? "forms a loop" : "leads nowhere"}.`,
        fix: "Point it at a real file, or remove it."
      };
    }
  }
};

// scripts/authoring/lint/rules/version-bump.ts
import { InputError as InputError5 } from "../../shared/errors.js";
import { git, resolveCommit, splitNul as splitNul2, tryGit as tryGit5 } from "../../git/git.js";
import { shortList } from "../../shared/markdown.js";
import { isRecord as isRecord19 } from "../../shared/validate.js";
var rule59 = {
  id: "version-bump",
  severity: "error",
  description: "A plugin that changed since the given ref and has the same version. Its users are pinned to the version, so they never get the change.",
  needs: "--since REF",
  given: { ...manifest({ version: "1.0.0" }), ...skillBody("Deploy.") },
  bad: skillBody("Test, then deploy."),
  good: { ...manifest({ version: "1.0.1" }), ...skillBody("Test, then deploy.") },
  *check({ root, top, plugins, options: { since } }) {
    if (since === void 0) return;
    if (gitRootOf(root) === void 0) throw new InputError5(`--since needs a git repository, and ${root} is in none.`);
    const ref = resolveCommit(top, since);
    const base = tryGit5(top, ["merge-base", ref, "HEAD"]) ?? ref;
    const list2 = (...args) => splitNul2(git(top, [...args, "-z"]));
    const changed = [
      ...list2("diff", "--name-only", "--no-renames", "--no-ext-diff", base),
      ...list2("ls-files", "--others", "--exclude-standard")
    ];
    for (const plugin of plugins) {
      const place = plugin.declarations.find((declaration) => textField(declaration, "version"));
      const files = changed.filter((file) => plugin.dir === top || file.startsWith(`${below(top, plugin.dir)}/`));
      if (!place || files.length === 0 || versionAt(base, plugin, top) !== versionOf(plugin)) continue;
      const message = `${plugin.name} is still ${versionOf(plugin)}, though it changed since ${since}: ${shortList(files, 3)}.`;
      yield {
        file: place.file,
        at: place.valueAt(["version"]),
        message,
        fix: "Raise the version, for example with `ring version patch`."
      };
    }
  }
};
function versionAt(commit, { manifest: own, entry, name: name2 }, top) {
  const read = (file) => {
    try {
      const data = JSON.parse((file && tryGit5(top, ["cat-file", "blob", `${commit}:${below(top, file)}`]))?.trim() ?? "{}");
      return isRecord19(data) ? data : {};
    } catch {
      return {};
    }
  };
  const listed = () => itemsOf(read(entry?.file).plugins, []).map(({ value }) => value).filter(isRecord19).find((old) => old.name === name2) ?? {};
  return textField({ data: read(own?.file) }, "version") ?? textField({ data: listed() }, "version");
}

// scripts/authoring/lint/rules/version-mismatch.ts
var rule60 = {
  id: "version-mismatch",
  severity: "error",
  description: "An entry and its `plugin.json` give different versions. The client goes by `plugin.json`, so a bump of the entry alone ships nothing.",
  given: manifest({ version: "1.0.0" }, "kit/"),
  bad: marketplace([{ name: "kit", source: "./kit", version: "1.1.0" }]),
  good: marketplace([{ name: "kit", source: "./kit", version: "1.0.0" }]),
  *check({ plugins, inScope, label }) {
    for (const { entry, manifest: own } of plugins) {
      const [listed, actual] = [entry, own].map((declaration) => declaration && textField(declaration, "version"));
      if (!entry || !own || listed === void 0 || actual === void 0 || listed === actual) continue;
      const place = inScope(entry.file) ? entry : own;
      const message = `The entry says ${listed} and ${label(own.file)} says ${actual}, which wins.`;
      yield {
        file: place.file,
        at: place.valueAt(["version"]),
        message,
        cause: `${listed} ${actual}`,
        fix: "Make them the same. `ring version` sets both."
      };
    }
  }
};

// scripts/authoring/lint/rules/workflow-script.ts
import { createRequire as createRequire2 } from "node:module";
import { messageOf as messageOf3 } from "../../shared/errors.js";
var script2 = (meta) => ({
  "workflows/audit.js": `export const meta = { ${meta} };
return await agent('Audit the routes.');
`
});
var rule61 = {
  id: "workflow-script",
  severity: "error",
  description: "A workflow that the client skips or cannot run. It must be a `.js` file whose first statement is `export const meta`, a plain literal with a `name` and a `description`, and the rest must parse. The script is never run.",
  bad: script2("name: 'audit'"),
  good: script2("name: 'audit', description: 'Audits the routes.'"),
  *check(workspace) {
    for (const file of workspace.plugins.flatMap((plugin) => workflowFiles(plugin, workspace)).filter(workspace.inScope)) {
      const source = workspace.sourceAt(file);
      if (metaOf(source).at < 0 && !/^(?!\s*(import|export|module\.)).*\bawait (agent|parallel|pipeline)\(|^return\b/m.test(source.text))
        continue;
      const skipped = whySkipped(source);
      if (skipped) yield { ...skipped, file, message: `The client skips this workflow: ${skipped.message}.` };
      else yield* syntaxError(source);
    }
  }
};
function whySkipped(source) {
  const { at, isFirst, computedAt, texts: texts2 } = metaOf(source);
  if (!source.file.endsWith(".js")) return { message: "only .js files are read", fix: "Rename it." };
  if (at < 0) return { message: "it has no meta", fix: "Start it with `export const meta = { name, description }`." };
  if (!isFirst) return { at, message: "meta is not the first statement", fix: "Move it to the top." };
  if (computedAt !== void 0) return { at: computedAt, message: "meta is not a plain literal", fix: "Write the value out." };
  const missing2 = ["name", "description"].find((key) => !texts2.get(key));
  return missing2 === void 0 ? void 0 : { at, message: `meta has no ${missing2}`, fix: "Add it." };
}
function* syntaxError(source) {
  const { Script } = createRequire2(import.meta.url)("node:vm");
  const { at } = metaOf(source);
  const body = (source.text.slice(0, at) + source.text.slice(at + "export".length)).replace(/^#!/, "//");
  try {
    new Script(`async () => {${body}
}`, { filename: "workflow" });
  } catch (error) {
    const line = Number(/^workflow:(\d+)/.exec(error instanceof Error ? error.stack ?? "" : "")?.[1] ?? 1);
    yield {
      file: source.file,
      at: offsetOf(source, line, 1),
      message: `This workflow cannot run: ${messageOf3(error)}.`,
      fix: "Write plain JavaScript, with no imports."
    };
  }
}

// scripts/authoring/lint/rules/index.ts
var RULES = [
  rule17,
  rule19,
  rule21,
  rule18,
  rule14,
  rule20,
  rule54,
  rule12,
  rule10,
  rule4,
  rule57,
  rule3,
  rule7,
  rule48,
  rule11,
  rule32,
  rule31,
  rule30,
  rule43,
  rule6,
  rule41,
  rule55,
  rule52,
  rule15,
  rule13,
  rule46,
  rule16,
  rule51,
  rule36,
  rule35,
  rule38,
  rule37,
  rule44,
  rule8,
  rule49,
  rule53,
  rule60,
  rule59,
  rule27,
  rule28,
  rule22,
  rule23,
  rule26,
  rule25,
  rule24,
  rule39,
  rule34,
  rule42,
  rule40,
  rule47,
  rule61,
  rule2,
  rule,
  rule9,
  rule29,
  rule45,
  rule33,
  rule5,
  rule50,
  rule56,
  rule58
];

// scripts/authoring/lint/engine.ts
var RULE_IDS = RULES.map(({ id }) => id);
async function runRules(workspace) {
  const { config, inScope, sourceAt } = workspace;
  const overrides = (config.overrides ?? []).map(({ files, rules }) => ({ matches: fileMatcher(config.dir, files), rules }));
  const levelOf2 = (rule62, { file, severity }) => overrides.findLast(({ matches, rules }) => rule62.id in rules && matches(file))?.rules[rule62.id] ?? config.rules?.[rule62.id] ?? severity ?? rule62.severity;
  const docs = new Map(workspace.docs.map((doc) => [doc.file, doc]));
  const found = /* @__PURE__ */ new Map();
  let suppressed = 0;
  for (const rule62 of RULES) {
    if (config.rules?.[rule62.id] === "off" && !overrides.some(({ rules }) => rule62.id in rules)) continue;
    for (const problem of await rule62.check(workspace, RULE_IDS)) {
      const { file, at, message, fix: fix2 } = problem;
      const severity = levelOf2(rule62, problem);
      if (severity === "off" || !inScope(file)) continue;
      const position = at ? positionOf(sourceAt(file), at) : { line: 1, column: 1 };
      const doc = docs.get(file);
      const autofix = problem.autofix && sourceAt(file).encoding === "legacy" ? void 0 : problem.autofix;
      if (doc && isSuppressed(doc, rule62.id, position.line)) suppressed++;
      else {
        const finding = {
          rule: rule62.id,
          severity,
          file,
          at: at ?? 0,
          ...position,
          message: oneLine(withoutCredentials(message)),
          mend: oneLine(withoutCredentials(fix2)),
          cause: [rule62.id, severity, problem.cause ?? message].join("\0"),
          fixable: autofix !== void 0,
          autofix
        };
        found.set([rule62.id, file, at, message].join("\0"), finding);
      }
    }
  }
  return { found: [...found.values()], suppressed };
}

// scripts/authoring/lint/fix.ts
const fs8 = requireBuiltin("node:fs");
import { writeAtomic } from "../../shared/atomic-file.js";
import { groupBy as groupBy13 } from "../../shared/group-by.js";
function applyFixes(fixes, { sourceAt, top }) {
  let applied = 0;
  const isOwn = (file) => contains(top, fs8.realpathSync(file));
  for (const [real, own] of groupBy13(
    fixes.filter(({ file }) => isOwn(file)),
    ({ file }) => fs8.realpathSync(file)
  )) {
    const source = sourceAt(own[0]?.file ?? real);
    const edits = [];
    for (const { autofix } of own) {
      if (typeof autofix === "string") continue;
      if ("start" in autofix) edits.push(autofix);
      else if (isOwn(autofix.makeExecutable)) {
        fs8.chmodSync(autofix.makeExecutable, fs8.statSync(autofix.makeExecutable).mode | 73);
        applied++;
      }
    }
    if (own.some(({ autofix }) => autofix === "save-as-utf8")) {
      rewrite(real, source.crOnly ? source.text : decode(fs8.readFileSync(real)).raw.replace(/^\uFEFF/, ""));
      applied++;
    } else if (edits.length > 0 && source.encoding === "utf-8") applied += editFile(real, edits);
  }
  return applied;
}
function editFile(file, edits) {
  const raw = fs8.readFileSync(file, "utf8");
  const bom = raw.startsWith("\uFEFF") ? 1 : 0;
  const pastReturns = [0, ...Array.from(raw.matchAll(/\r\n/g), ({ index }, before) => index - bom - before + 1)];
  const rawOffset = (offset) => offset + bom + floorIndex(pastReturns, offset);
  let [result, done, applied] = ["", 0, 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [start, end] = [rawOffset(edit.start), rawOffset(edit.end)];
    if (start < done) continue;
    result += raw.slice(done, start) + (raw.slice(start, end).includes("\r\n") ? edit.text.replaceAll("\n", "\r\n") : edit.text);
    [done, applied] = [end, applied + 1];
  }
  rewrite(fs8.realpathSync(file), result + raw.slice(done));
  return applied;
}
function rewrite(file, content) {
  const { mode } = fs8.statSync(file);
  writeAtomic(file, content);
  fs8.chmodSync(file, mode);
}

// scripts/authoring/lint/model/disk.ts
const fs9 = requireBuiltin("node:fs");
import path32 from "node:path";
import { isFolder as isFolder2 } from "../../shared/is-folder.js";
var fold = (name2) => name2.normalize().toLowerCase();
function openDisk(root) {
  const entries = memoized((dir) => {
    try {
      return fs9.readdirSync(dir, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
    } catch {
      return [];
    }
  });
  const byName = memoized((dir) => new Map(entries(dir).map((entry) => [entry.name, entry])));
  const byFoldedName = memoized((dir) => new Map(entries(dir).map((entry) => [fold(entry.name), entry])));
  const find = memoized((file) => {
    if (contains(file, root) || file === path32.dirname(file)) return file;
    const dir = file.length > 4096 ? void 0 : find(path32.dirname(file));
    if (dir === void 0) return void 0;
    const entry = byName(dir).get(path32.basename(file)) ?? byFoldedName(dir).get(fold(path32.basename(file)));
    const found = entry && (dir.endsWith(path32.sep) ? dir : dir + path32.sep) + entry.name;
    return found && entry.isSymbolicLink() && !fs9.existsSync(found) ? void 0 : found;
  });
  return { root, entries, find, has: (file) => find(file) === file, isFolder: isFolder2 };
}

// scripts/authoring/lint/model/walk.ts
const fs10 = requireBuiltin("node:fs");
import path33 from "node:path";
import { codeOf as codeOf4 } from "../../shared/errors.js";
var NEVER = /* @__PURE__ */ new Set([".git", "node_modules"]);
var AUTHORED2 = /* @__PURE__ */ new Set(["skills", "commands", "agents", "hooks", "rules", "output-styles", "workflows"]);
function walk(root, targets, disk) {
  const tree = { files: [], regular: /* @__PURE__ */ new Set(), symlinks: [], ignored: [] };
  const gitRoot = gitRootOf(root);
  const boundary = gitRoot ?? root;
  let tracked;
  const isTracked = (file) => (tracked ??= gitRoot ? trackedThoughIgnored(root) : /* @__PURE__ */ new Set()).has(file);
  const visit = (dir, inherited, isLinked, isInHidden = false) => {
    const entries = disk.entries(dir);
    const matchers = entries.some(({ name: name2 }) => name2 === ".gitignore") ? [...inherited, matcherFor(dir, ".gitignore")] : inherited;
    const [prefix, folder] = [dir.endsWith(path33.sep) ? dir : dir + path33.sep, path33.basename(dir)];
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (NEVER.has(entry.name)) continue;
      const leadsToTarget = () => targets.some((target) => contains(file, target));
      if (folder === ".claude" && entry.isDirectory() && !AUTHORED2.has(entry.name) && !leadsToTarget()) continue;
      const mayBeHidden = isInHidden || matchers.some(({ mayMatch }) => mayMatch(`${folder}/${entry.name}`));
      const hidden = mayBeHidden && isIgnored(matchers, file, entry.isDirectory());
      if (hidden && !isTracked(file) && !leadsToTarget()) {
        tree.ignored.push(file);
        continue;
      }
      const inner = hidden && targets.includes(file) ? [] : matchers;
      if (entry.isFile()) tree.regular.add(file);
      if (entry.isDirectory()) visit(file, inner, isLinked, isInHidden || hidden);
      else if (!entry.isSymbolicLink()) tree.files.push(file);
      else follow(file, inner, isLinked);
    }
  };
  const follow = (file, matchers, isLinked) => {
    const link = resolveLink(file);
    tree.symlinks.push(link);
    if (link.target === void 0 || link.loops) return;
    if (!contains(boundary, link.target) && !/[\\/]\.claude[\\/](skills|agents|commands)([\\/][^\\/]+)?$/.test(file)) return;
    if (!disk.isFolder(link.target)) tree.files.push(file);
    else if (!isLinked) visit(file, matchers, true);
  };
  const outer = gitRoot ? outerMatchers(root, gitRoot) : [];
  visit(root, root !== gitRoot && isIgnored(outer, root, true) ? [] : outer, false);
  return tree;
}
function resolveLink(file) {
  try {
    const target = fs10.realpathSync(file);
    return { file, target, loops: contains(target, file) || contains(target, fs10.realpathSync(path33.dirname(file))) };
  } catch (error) {
    return { file, loops: codeOf4(error) === "ELOOP" };
  }
}

// scripts/authoring/lint/model/store.ts
var jsonOf = oncePer(readJsonFile);
var parsedMarkdown = oncePer((source) => {
  const frontmatter = readFrontmatter(source);
  return { frontmatter, markdown: new Markdown(source.text, frontmatter.bodyAt) };
});
function openStore(root, targets) {
  const disk = openDisk(root);
  const tree = walk(root, targets, disk);
  const sources = /* @__PURE__ */ new Map();
  const sourceAt = (file) => {
    let source = sources.get(file);
    if (!source) sources.set(file, source = readSource(file, MAX_FILE_BYTES, tree.regular.has(file)));
    return source;
  };
  return {
    ...tree,
    root,
    top: gitRootOf(root) ?? root,
    disk,
    sources,
    sourceAt,
    jsonAt: (file) => jsonOf(sourceAt(file))
  };
}

// scripts/authoring/lint/model/workspace.ts
import path37 from "node:path";
import { groupBy as groupBy16 } from "../../shared/group-by.js";
import { relativePath as relativePath3 } from "../../shared/workspace.js";

// scripts/authoring/lint/model/manifests.ts
import path34 from "node:path";
function listManifests(marketplaces, plugins, { root, files, jsonAt }) {
  const present = new Set(files);
  const read = (type, plugin, candidates) => [...new Set(candidates)].filter((file) => present.has(file)).map((file) => ({ json: jsonAt(file), type, plugin }));
  const ofPlugins = plugins.flatMap((plugin) => {
    const own = (...names) => [plugin.dir, ...names].join(path34.sep);
    const declared = (key) => declaredPaths(plugin, key).flatMap(({ file }) => file.endsWith(".json") ? [file] : []);
    if (plugin.type === "project") return read("settings", plugin, [own("settings.json"), own("settings.local.json")]);
    return [
      ...read("plugin", plugin, [own(".claude-plugin", "plugin.json")]),
      ...read("hooks", plugin, [own("hooks", "hooks.json"), ...declared("hooks")]),
      ...read("mcp", plugin, [own(".mcp.json"), ...declared("mcpServers")]),
      ...read("lsp", plugin, [own(".lsp.json"), ...declared("lspServers")])
    ];
  });
  const projects = [root, ...plugins.filter(({ type }) => type === "project").map(({ dir }) => path34.dirname(dir))];
  const serverLists = projects.map((dir) => path34.join(dir, ".mcp.json")).filter((file) => !ofPlugins.some(({ json }) => json.file === file));
  return [
    ...marketplaces.map(({ json }) => ({ json, type: "marketplace" })),
    ...ofPlugins,
    ...read("project-mcp", void 0, serverLists)
  ];
}

// scripts/authoring/lint/model/reach.ts
import path35 from "node:path";
import { groupBy as groupBy14 } from "../../shared/group-by.js";
var FILE = /\.md\b(?<=([^\s"'`()[\]|,;:=<>*]{1,300})\.md)/g;
var FOLDER = /\/(?![\w./-])(?<=([\w./-]{1,200})\/)/g;
var BASE = /^@?(\$?\{?\w+\}|\$\w+)?\/|^@/;
var REPOSITORY_URL = /^\/\/.*?\/(?:main|master|HEAD)\/(.*)/;
var NEEDS_NORMALISING = /^\/|[./]\/|\\/;
var SENDS_THERE = /\]\($|\b(read|see|follow|consult|refer|load|fetch)/i;
var pathsIn = oncePer(
  ({ text: text3 }) => Array.from(text3.matchAll(FILE), ({ 0: ending, 1: stem2 = "", index }) => ({ written: decoded(stem2 + ending), at: index - stem2.length }))
);
var foldersIn = oncePer(({ text: text3 }) => [
  ...new Set(Array.from(text3.matchAll(FOLDER), ([, name2 = ""]) => name2.replace(/^\//, "")))
]);
function reachedFrom(loaded, store, found) {
  const known = new Map([...groupBy14(found.markdownFiles, (file) => path35.basename(file))].map(([name2, files]) => [name2, new Set(files)]));
  const reached = new Set(loaded);
  for (const file of reached) {
    const doc = found.docAt(file);
    if (!doc.isPrompt && !loaded.has(file)) continue;
    for (const next of namedBy(doc, known, store, found)) {
      if (!reached.has(next) && (!isHistory(below(store.root, next)) || /[\\/]references?[\\/]/.test(next))) reached.add(next);
    }
  }
  return reached;
}
function namedBy({ file, source, plugin }, known, { top }, { claimed, filesUnder, docAt }) {
  const [here, paths2] = [path35.dirname(file), pathsIn(source)];
  const isSkill = file.endsWith(`${path35.sep}SKILL.md`);
  if (paths2.length === 0 && !isSkill) return [];
  const skill = isSkill ? here : ancestors(here).find((dir) => claimed.has(`${dir}${path35.sep}SKILL.md`));
  const material = skill === void 0 ? [] : filesUnder(skill);
  const files = paths2.flatMap(({ written, at }) => {
    const inRepository = REPOSITORY_URL.exec(written)?.[1];
    const relative = inRepository ?? written.replace(BASE, "");
    const namesakes = known.get(path35.basename(relative));
    if (!namesakes) return [];
    const farther = !written.includes("/") ? [] : plugin?.type === "project" ? [plugin.dir, path35.dirname(plugin.dir)] : [plugin?.dir, top];
    const bases = inRepository === void 0 ? [here, skill, ...farther] : [top];
    for (const base of bases) {
      const target = base && (NEEDS_NORMALISING.test(relative) ? path35.join(base, relative) : base + path35.sep + relative.replaceAll("/", path35.sep));
      if (target && namesakes.has(target))
        return docAt(target).isPrompt || SENDS_THERE.test(lineAround(source.text, at).before) ? [target] : [];
    }
    return material.filter((own) => namesakes.has(own));
  });
  const unnamed = isSkill ? material.filter((own) => path35.dirname(own) !== here && !files.includes(own)) : [];
  const folders = unnamed.length > 0 ? foldersIn(source).map((name2) => path35.join(here, name2)) : [];
  return [...files, ...unnamed.filter((own) => folders.includes(path35.dirname(own)))];
}

// scripts/authoring/lint/model/survey.ts
import path36 from "node:path";
import { groupBy as groupBy15 } from "../../shared/group-by.js";
var FOR_PEOPLE = /^([^/]+$|(docs?|tests?|examples?|\.[^/]+)\/)|(^|\/)(README|CHANGELOG)[^/]*$/;
var SKILL_MATERIAL = /(^|\/)(references?|assets|resources)\//;
var markdownIn = oncePer(({ files }) => {
  const markdownFiles = files.filter(isMarkdown);
  const ranges = /* @__PURE__ */ new Map();
  markdownFiles.forEach((file, index) => {
    for (let end = file.lastIndexOf(path36.sep); end > 0; end = file.lastIndexOf(path36.sep, end - 1)) {
      const range = ranges.get(file.slice(0, end));
      if (range) range[1] = index + 1;
      else ranges.set(file.slice(0, end), [index, index + 1]);
    }
  });
  const filesUnder = (dir) => dir.endsWith(path36.sep) ? markdownFiles : markdownFiles.slice(...ranges.get(dir) ?? [0, 0]);
  return { markdownFiles, filesUnder };
});
function survey(store, isAside) {
  const { markdownFiles, filesUnder } = markdownIn(store);
  const { marketplaces, plugins } = findPlugins(store, isAside);
  const pluginsByDir = groupBy15(plugins, ({ dir }) => dir);
  const pluginAt = (file) => pluginsByDir.get(nearest(path36.dirname(file), pluginsByDir) ?? "")?.[0];
  const innermostFirst = marketplaces.toSorted((a, b) => b.dir.length - a.dir.length);
  const marketplaceAt = (file) => innermostFirst.find(({ dir }) => contains(dir, file));
  const docAt = memoized((file) => {
    const plugin = pluginAt(file);
    const isPrompt = plugin !== void 0 && !FOR_PEOPLE.test(below(plugin.dir, file));
    const source = store.sourceAt(file);
    const { frontmatter, markdown } = parsedMarkdown(source);
    return { file, source, frontmatter, markdown, plugin, marketplace: plugin?.marketplace ?? marketplaceAt(file), isPrompt };
  });
  const claimed = /* @__PURE__ */ new Set();
  const addComponents = (plugin) => {
    const isSkillFolder = plugin.type === "loose" && store.disk.has(path36.join(plugin.dir, "SKILL.md"));
    for (const placement of placeComponents(plugin, filesUnder(plugin.dir))) {
      const doc = docAt(placement.file);
      if (isSkillFolder && placement.kind !== "skill" && doc.frontmatter.state === "absent") continue;
      const isHome = plugin === pluginAt(doc.file) && plugin.dir !== path36.dirname(doc.file);
      if (isHome || !claimed.has(doc.file)) Object.assign(doc, { plugin, isPrompt: true });
      claimed.add(doc.file);
      plugin.components.push({ kind: placement.kind, plugin, doc, names: namesOf(placement, plugin, doc.frontmatter) });
    }
  };
  plugins.forEach(addComponents);
  const standsAlone = (file) => {
    const holder = pluginAt(file);
    if (!holder) return true;
    const inside = below(holder.dir, file);
    if (holder.type !== "loose" || holder.dir !== store.root || SKILL_MATERIAL.test(inside)) return false;
    return holder.namespace === "" || !/^(skills|commands|agents)\//.test(inside);
  };
  const unclaimed = markdownFiles.filter((file) => !claimed.has(file) && /[\\/]skill\.md$/i.test(file));
  for (const file of unclaimed.sort((a, b) => a.length - b.length)) {
    const dir = path36.dirname(file);
    if (claimed.has(file) || pluginsByDir.has(dir) || isAside(dir) || !standsAlone(file)) continue;
    const skill = { type: "loose", dir, name: path36.basename(dir), namespace: "", declarations: [], components: [] };
    plugins.push(skill);
    pluginsByDir.set(dir, [skill]);
    addComponents(skill);
  }
  return { marketplaces, plugins, markdownFiles, claimed, filesUnder, docAt, pluginAt, marketplaceAt };
}

// scripts/authoring/lint/model/workspace.ts
var FIXTURES = /(^|\/)((tests?|__tests__|evals?)\/(.*\/)?fixtures|__fixtures__|testdata)\//;
var ASIDE = /(^|\/)(\.(?!claude(-plugin)?\/)[^/]+|docs?|examples?|samples?|templates?|tests?|evals?|_?archived?|_?deprecated|backups?|i18n|translations?|vendor)\//i;
function loadWorkspace(store, { targets, only }, config, options) {
  const { root } = store;
  const profile = options.profile ?? config.profile ?? "claude-code";
  const wantsAll = options.allDocs ?? config.all_docs ?? false;
  const named = new Set(targets);
  const isAside = (file) => !wantsAll && ASIDE.test(below(nearest(file, named) ?? root, file));
  const usual = profile === "claude-code" ? survey(store, isAside) : void 0;
  const found = usual?.claimed.size ? usual : survey(store, () => false);
  const { marketplaces, plugins, claimed, docAt, pluginAt } = found;
  const isLeftOut = fileMatcher(config.dir, config.ignore ?? []);
  const isWanted = (file) => {
    const target = nearest(file, named);
    return target !== void 0 && !FIXTURES.test(below(target, file)) && !isLeftOut(file);
  };
  const aliases = aliasesIn(store, found, isWanted, isAside);
  const inScope = memoized((file) => (only?.has(file) ?? true) && isWanted(file) && nearest(file, aliases) === void 0);
  const inScopeFiles = found.markdownFiles.filter(inScope);
  const byFile = groupBy16(
    plugins.flatMap((plugin) => plugin.components).filter(({ doc }) => inScope(doc.file)),
    ({ doc }) => doc.file
  );
  const components = [...byFile.values()].flatMap((same) => same.find(({ plugin, doc }) => plugin === doc.plugin) ?? []);
  const stylesAndRules = stylesAndRulesIn(found);
  const rules = stylesAndRules.filter(({ kind }) => kind === "rule").map(({ doc }) => doc);
  const memory = readMemory(store, found, rules, isAside);
  const loaded = /* @__PURE__ */ new Set([...claimed, ...stylesAndRules.map(({ doc }) => doc.file), ...memory.keys()]);
  const belongs = (file) => (pluginAt(file) ?? found.marketplaceAt(file)) !== void 0;
  const homes = /* @__PURE__ */ new Set([root, ...[...plugins, ...marketplaces].map(({ dir }) => dir)]);
  const isReadme = (file) => /[\\/]readme\.md$/i.test(file) && homes.has(path37.dirname(file)) && belongs(file);
  const asked = new Set(targets.filter((target) => target !== root && !found.filesUnder(target).some((file) => loaded.has(file))));
  const isAsked = (file) => named.has(file) || (wantsAll || nearest(file, asked) !== void 0) && (belongs(file) || loaded.size > 0);
  const isCheckedForItself = (file) => loaded.has(file) || isAsked(file) || isReadme(file);
  let reached;
  const isReached = (file) => (reached ??= reachedFrom(loaded, store, found)).has(file);
  return {
    ...store,
    config,
    options,
    profile,
    marketplaces,
    plugins,
    docs: inScopeFiles.filter((file) => isCheckedForItself(file) || isReached(file)).map(docAt),
    markdownFiles: inScopeFiles.filter(belongs),
    components,
    parsed: components.filter(({ doc }) => doc.frontmatter.state === "read"),
    headed: [...components, ...stylesAndRules.filter(({ doc }) => inScope(doc.file))],
    memory,
    manifests: listManifests(marketplaces, plugins, store),
    inScope,
    isGitIgnored: (file) => store.ignored.some((hidden) => contains(hidden, file)),
    isLoaded: (file) => claimed.has(file),
    isCheckedForItself,
    isReached,
    isAside,
    docAt,
    pluginAt,
    label: (file) => file !== root && contains(root, file) ? below(root, file) : relativePath3(root, file)
  };
}
function aliasesIn({ symlinks }, { claimed, filesUnder, pluginAt }, isWanted, isAside) {
  const aliases = symlinks.filter(({ file, target, loops }) => {
    if (target === void 0 || loops || !isWanted(target)) return false;
    if (path37.dirname(target) === path37.dirname(file) && /\.md$/i.test(target)) return true;
    return (pluginAt(file)?.type !== "plugin" || isAside(file)) && [target, ...filesUnder(target)].some((real) => claimed.has(real));
  });
  return new Set(aliases.map(({ file }) => file));
}
function stylesAndRulesIn({ plugins, filesUnder, docAt }) {
  return plugins.flatMap((plugin) => {
    const declared = declaredPaths(plugin, "outputStyles").map(({ file }) => file);
    const places = declared.length > 0 ? declared : [path37.join(plugin.dir, "output-styles")];
    const styles = places.flatMap((place) => filesUnder(path37.dirname(place)).filter((file) => contains(place, file)));
    const rules = plugin.type === "project" ? filesUnder(path37.join(plugin.dir, "rules")) : [];
    return [
      ...styles.map((file) => ({ kind: "style", doc: docAt(file) })),
      ...rules.map((file) => ({ kind: "rule", doc: docAt(file) }))
    ];
  });
}

// scripts/authoring/lint/run.ts
var DEFAULT_BASELINE = "ring-lint-baseline.json";
var MAX_FIX_PASSES = 10;
function openWorkspace(root, targets, options = {}) {
  const named = options.config === void 0 ? void 0 : path38.resolve(options.cwd ?? "", options.config);
  return loadWorkspace(openStore(root, targets), { targets }, readLintConfig(root, named, RULE_IDS), options);
}
async function lint(paths2, given = {}) {
  if (given.profile && !PROFILES.includes(given.profile)) throw new InputError6(`The profile is one of ${PROFILES.join(", ")}.`);
  const cwd = fs11.realpathSync.native(given.cwd ?? process.cwd());
  const options = { ...given, cwd };
  const runs = [];
  for (const [root, targets] of rootsOf(paths2, cwd)) runs.push(await check(root, targets, options));
  const sum = (amountOf2) => runs.reduce((total, run) => total + amountOf2(run), 0);
  const files = sum(({ workspace }) => checkedFiles(workspace));
  if (files === 0 && sum(({ found }) => found.length) === 0) {
    throw new InputError6(
      `Nothing to check in ${shortList2(paths2)}: no marketplace, plugin, skill, agent, command or CLAUDE.md that is not ignored.`
    );
  }
  const all = inOrder(
    runs.flatMap(({ found }) => found),
    cwd
  );
  const workspaces = runs.map(({ workspace }) => workspace);
  const findings = withGroups(applyBaseline(all, workspaces, options));
  const counted = (wanted) => findings.filter(({ severity }) => severity === wanted).length;
  const levels2 = { errors: counted("error"), warnings: counted("warning"), infos: counted("info") };
  const leftOut = {
    fixed: sum(({ fixed }) => fixed),
    suppressed: sum(({ suppressed }) => suppressed),
    baselined: all.length - findings.length
  };
  return { findings, summary: { files, ...levels2, ...leftOut } };
}
async function check(root, targets, options) {
  let fixed = 0;
  for (let pass = 0; options.fix && pass < MAX_FIX_PASSES; pass++) {
    const workspace2 = openWorkspace(root, targets, { ...options, online: false });
    const { found } = await runRules(workspace2);
    const applied = applyFixes(
      found.flatMap(({ file, autofix }) => autofix ? [{ file, autofix }] : []),
      workspace2
    );
    if (applied === 0) break;
    fixed += applied;
  }
  const workspace = openWorkspace(root, targets, options);
  return { workspace, fixed, ...await runRules(workspace) };
}
function checkedFiles({ docs, manifests, inScope }) {
  return (/* @__PURE__ */ new Set([...docs.map(({ file }) => file), ...manifests.map(({ json }) => json.file).filter(inScope)])).size;
}
function inOrder(found, cwd) {
  const findings = found.map((finding) => ({ ...finding, file: relativePath4(cwd, finding.file) }));
  const distinct = [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
  return distinct.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column);
}
function withGroups(found) {
  const shared = [...groupBy17(found, ({ cause }) => cause)].filter(([, same]) => same.length > 1);
  const groups = new Map(shared.map(([cause], index) => [cause, index + 1]));
  return found.map(({ rule: rule62, severity, file, line, column, message, mend, fixable, cause }) => {
    return { rule: rule62, severity, file, line, column, message, mend, fixable, ...groups.has(cause) && { group: groups.get(cause) } };
  });
}
function applyBaseline(findings, workspaces, options) {
  const { cwd } = options;
  const configured = workspaces.flatMap(
    ({ config: { dir, baseline: baseline2 } }) => baseline2 === void 0 ? [] : [path38.resolve(dir, baseline2)]
  )[0];
  const named = options.baseline === void 0 ? configured : path38.resolve(cwd, options.baseline);
  const usual = path38.join(workspaces[0]?.config.dir ?? cwd, DEFAULT_BASELINE);
  const baseline = named ?? (options.updateBaseline || fs11.existsSync(usual) ? usual : void 0);
  if (baseline === void 0) return findings;
  if (options.updateBaseline) updateBaseline(findings, baseline, cwd, (file) => workspaces.some(({ inScope }) => inScope(file)));
  return withoutKnown(findings, baseline, cwd);
}

// scripts/authoring/lint/generated.ts
import { schemaFile } from "../../shared/derived.js";

// scripts/authoring/lint/report/rules-page.ts
import path39 from "node:path";
import { fenced, paragraphs, table } from "../../shared/markdown.js";
var LANGUAGES = { ".md": "markdown", ".json": "json", ".sh": "sh", ".js": "js" };
var MAX_LINE = 200;
function rulesPage() {
  const rows = RULES.map(({ id, severity, fixable }) => [`[${id}](#${id})`, severity, fixable ? "yes" : ""]);
  const page = paragraphs(
    "<!-- Generated by `ring sync` from scripts/authoring/lint/rules. Do not edit. -->\n# Lint rules",
    "See [Linting](linting.md) for the command and its config. An example with no manifest is in a plugin named `kit`. Tests run every example.",
    table(["Rule", "Usual level", "`--fix`"], rows),
    ...RULES.map(section)
  );
  return `${page}
`;
}
function section({ id, description, needs, given, bad, good }) {
  return paragraphs(
    `## ${id}`,
    description + (needs ? ` Runs only with \`${needs}\`.` : ""),
    given && example("Given", given),
    example("Bad", bad),
    example("Good", good)
  );
}
function example(title, files) {
  const entries = Object.entries(files);
  const shown = entries.filter(([, content], index) => entries.findIndex(([, other]) => other === content) === index);
  const repeats2 = entries.length > shown.length && `The same in ${entries.length - shown.length} more.`;
  return paragraphs(
    ...shown.map(([name2, content], index) => `${index === 0 ? `**${title}:** ` : ""}\`${name2}\`${describe(name2, content)}`),
    repeats2
  );
}
function describe(name2, content) {
  if (typeof content !== "string" && "symlink" in content) return `, a symlink to \`${content.symlink}\``;
  const [text3, note] = typeof content === "string" ? [content, ""] : [content.text, content.savedAs === "executable" ? ", executable" : ", in UTF-16"];
  const shortened = text3.replace(new RegExp("\\p{Cf}", "gu"), (invisible) => `<U+${invisible.codePointAt(0)?.toString(16).toUpperCase()}>`).split("\n").map((line) => line.length > MAX_LINE && name2.endsWith(".md") ? `${line.slice(0, 60)}\u2026 (${line.length} characters)` : line);
  return text3 === "" ? ", empty" : `${note}

${fenced(shortened.join("\n"), LANGUAGES[path39.extname(name2)])}`;
}

// scripts/authoring/lint/generated.ts
function generatedFiles() {
  return [
    schemaFile("skill", "Frontmatter of a Claude Code skill", skillSchema),
    schemaFile("command", "Frontmatter of a Claude Code command", skillSchema),
    schemaFile("agent", "Frontmatter of a Claude Code agent", agentSchema),
    schemaFile("agentskills", "Frontmatter of a portable skill (Agent Skills)", portableSkillSchema),
    schemaFile("plugin", "Claude Code plugin manifest (plugin.json)", pluginSchema),
    schemaFile("marketplace", "Claude Code marketplace (marketplace.json)", marketplaceSchema),
    schemaFile("hooks", "Hooks of a Claude Code plugin (hooks.json)", hooksFileSchema),
    schemaFile("lint-config", "Configuration of ring lint (ring-lint.json)", lintConfigSchema),
    schemaFile("lint-baseline", "Known findings of ring lint", baselineSchema),
    { file: "docs/lint-rules.md", content: rulesPage() }
  ];
}

// scripts/authoring/lint/live.ts
import { groupBy as groupBy18 } from "../../shared/group-by.js";
var LiveLint = class {
  /** A file in one of `folders` is checked as `ring lint` in that folder would check it. */
  constructor(folders) {
    this.folders = folders;
  }
  folders;
  open = /* @__PURE__ */ new Map();
  roots = /* @__PURE__ */ new Map();
  edit(file, text3) {
    this.open.set(file, sourceFrom(file, text3));
  }
  close(file) {
    this.open.delete(file);
    this.reload();
  }
  /** For when something on disk may have changed. */
  reload() {
    this.roots.clear();
  }
  /** The findings in all open files. */
  async findings() {
    const all = [];
    for (const [root, files] of groupBy18(this.open.keys(), this.rootOf)) {
      const workspace = this.workspaceOf(root, files);
      all.push(applyBaseline((await runRules(workspace)).found, [workspace], { cwd: root }));
    }
    return all.flat();
  }
  /** For a fix that is no edit of the text, such as making a script executable. */
  fixOnDisk({ file, autofix }) {
    if (autofix) applyFixes([{ file, autofix }], this.workspaceAt(file));
    this.reload();
  }
  /** The skills, commands and agents that the name at this offset means. */
  definitions(file, offset) {
    const mention = resolutions(this.workspaceAt(file)).find(({ at, name: name2 }) => at <= offset && offset <= at + name2.length);
    return !mention ? [] : mention.reached.length > 0 ? mention.reached : mention.namesakes;
  }
  /** The names that fit at this offset: after a plugin's prefix or a slash, in a call, or under a key that takes names. */
  completions(file, offset) {
    if (!isMarkdown(file)) return void 0;
    const doc = this.workspaceAt(file).docAt(file);
    const { before } = lineAround(doc.source.text, offset);
    const lead = before.replace(/[\w-][\w:-]*$/, "");
    const typed = before.slice(lead.length);
    const key = offset < doc.frontmatter.bodyAt ? doc.frontmatter.entries.findLast(({ at }) => at < offset)?.key : void 0;
    const wantsAgent = key === "agent" || /subagent_type\W{1,6}$/.test(lead);
    const wantsSkill = key === "skills" || /(^|[\s`(])\/$|\bSkill\((skill\W{1,3})?\W?$/.test(lead);
    const { plugins, namespaces } = catalogFor(doc);
    const hasPrefix = [...namespaces].some((namespace) => typed.startsWith(`${namespace}:`));
    if (!wantsAgent && !wantsSkill && !hasPrefix) return void 0;
    const fitting = plugins.flatMap(({ components }) => components).filter(({ kind }) => kind === "agent" ? !wantsSkill : !wantsAgent);
    return { start: offset - typed.length, choices: fitting.map((component) => ({ name: fullName(component), component })) };
  }
  rootOf = memoized((file) => {
    const folder = this.folders.filter((dir) => contains(dir, file)).sort((a, b) => b.length - a.length)[0];
    const [root = file] = rootsOf([folder ?? file], file).keys();
    return root;
  });
  workspaceAt(file) {
    return this.workspaceOf(this.rootOf(file), [file]);
  }
  workspaceOf(root, files) {
    const known = this.roots.get(root) ?? { store: openStore(root, [root]), config: readLintConfig(root, void 0, RULE_IDS) };
    this.roots.set(root, known);
    for (const [file, source] of this.open) known.store.sources.set(file, source);
    return loadWorkspace(known.store, { targets: [root], only: new Set(files) }, known.config, {});
  }
};

// scripts/authoring/lint/report/github.ts
import { annotation } from "../../shared/github-annotation.js";

// scripts/authoring/lint/report/text.ts
import { groupBy as groupBy19 } from "../../shared/group-by.js";
import { count as count3, oneLine as oneLine2 } from "../../shared/markdown.js";
var COLOURS = { error: 31, warning: 33, info: 36, bold: 1, dim: 2 };
var MAX_PLACES = 5;
function wantsColour(env, isTerminal) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR === void 0 ? isTerminal && env.TERM !== "dumb" : !["0", "false"].includes(env.FORCE_COLOR);
}
function asText(result, { coloured = false, expanded = false } = {}) {
  const paint = (style, text3) => coloured ? `\x1B[${COLOURS[style]}m${text3}\x1B[0m` : text3;
  const lineOf = ({ file, line, column, severity, message, mend, rule: rule62 }) => `${paint("bold", `${oneLine2(file)}:${line}:${column}`)} ${paint(severity, severity)} ${message} ${mend} ${paint("dim", `[${rule62}]`)}`;
  const groups = [...groupBy19(result.findings, (finding) => (expanded ? void 0 : finding.group) ?? finding).values()];
  const lines = groups.flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ? [lineOf(first)] : [];
    const places = others.slice(0, MAX_PLACES).map(({ file, line }) => `${file === first.file ? "line " : `${oneLine2(file)}:`}${line}`);
    const rest = others.length > MAX_PLACES ? " and others (--expand lists them)" : "";
    return [lineOf(first), paint("dim", `  ${others.length} more with this cause: ${places.join(", ")}${rest}`)];
  });
  return [...lines, summaryLine(result)].join("\n");
}
function summaryLine({ findings, summary: { files, errors, warnings, infos, fixed, suppressed, baselined } }) {
  const levels2 = [errors > 0 && count3(errors, "error"), warnings > 0 && count3(warnings, "warning"), infos > 0 && count3(infos, "note")];
  const fixable = findings.filter((finding) => finding.fixable).length;
  const notes = [
    fixed > 0 && `${fixed} fixed.`,
    fixable > 0 && `${fixable} can be fixed with --fix.`,
    suppressed > 0 && `${suppressed} suppressed.`,
    baselined > 0 && `${baselined} in the baseline.`
  ];
  return [`${levels2.filter(Boolean).join(", ") || "No findings"} in ${count3(files, "file")}.`, ...notes].filter(Boolean).join(" ");
}

// scripts/authoring/lint/report/github.ts
var LEVELS = { error: "error", warning: "warning", info: "notice" };
function asAnnotations(result) {
  const lines = result.findings.map(
    ({ severity, file, line, column, rule: rule62, message, mend }) => annotation(LEVELS[severity], { file, line, col: column, title: rule62 }, `${message} ${mend}`)
  );
  return [...lines, summaryLine(result)].join("\n");
}

// scripts/authoring/lint/report/sarif.ts
import { sarifLog, sarifUri } from "../../shared/sarif.js";
var LEVELS2 = { error: "error", warning: "warning", info: "note" };
function asSarif({ findings }) {
  const rules = RULES.map(({ id, description, severity }) => ({
    id,
    shortDescription: { text: description.replace(/(?<=\.) [A-Z].*/, "") },
    fullDescription: { text: description },
    defaultConfiguration: { level: LEVELS2[severity] }
  }));
  const results = findings.map(({ rule: rule62, severity, file, line, column, message, mend }) => ({
    ruleId: rule62,
    ruleIndex: RULES.findIndex(({ id }) => id === rule62),
    level: LEVELS2[severity],
    message: { text: `${message} ${mend}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: sarifUri(file) },
          region: { startLine: line, startColumn: column }
        }
      }
    ]
  }));
  return sarifLog("ring lint", rules, { columnKind: "utf16CodeUnits", results });
}

// scripts/authoring/lint/api.ts
function openPublishable(target, cwd) {
  const [root = cwd] = rootsOf([target], cwd).keys();
  const workspace = openWorkspace(root, [root]);
  const marketplace2 = workspace.marketplaces.find(({ dir }) => dir === root);
  const plugins = marketplace2?.plugins ?? workspace.plugins.filter(({ dir, manifest: manifest2 }) => dir === root && manifest2);
  if (!marketplace2 && plugins.length === 0)
    throw new InputError7(`${root} is in no marketplace or plugin: there is no .claude-plugin folder with a manifest.`);
  return { workspace, marketplace: marketplace2, plugins };
}
export {
  LiveLint,
  RULES,
  asAnnotations,
  asSarif,
  asText,
  below,
  contains,
  dependenciesIn,
  editFile,
  generatedFiles,
  isWithin,
  lint,
  offsetOf,
  openPublishable,
  positionOf,
  readJsonFile,
  readSource,
  textField,
  versionOf,
  wantsColour
};
