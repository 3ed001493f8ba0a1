// Generated from scripts/code/env-vars.ts by `npm run compile`. Do not edit.
import { languageOf } from "../project/file-kinds.js";
import { readsInTree } from "./syntax/env-reads.js";
import { grammarOf, loadParser } from "./syntax/parser.js";
const TEMPLATE = /\.(vue|svelte|astro|marko|ejs|eta|pug|jade|njk|erb|haml|slim|h?eex|cshtml|razor|jsp|phtml)$/i;
const TEMPLATE_COMMENT = /<%#[^]*?%>|<%--[^]*?--%>|\{#\s[^]*?#\}|@\*[^]*?\*@|^[ \t]*\/\/.*/gm;
const COMPONENT = /\.(vue|svelte|astro)$/i;
const COMPONENT_PART = /<!--[^]*?-->|^(\s*---\n)([^]*?)\n---|(<script\b(?:"[^"]*"|[^>"])*>)([^]*?)<\/script>/g;
const CALL_IN_TEXT = new RegExp(
  String.raw`(?:\b(?:getenv|get_env|fetch_env!?|GetEnvironmentVariable|env::var(?:_os)?|(?:option_)?env!|env|ENV\.fetch|sys\.env\.get\w*|lookupEnv)\s*\(` + String.raw`|(?:\bENV|\$_ENV|\b[Ee]nvironment)\s*[[{])\s*["']?(?<=["'{])([A-Za-z_]\w*)["'}]|\b(?:process|import\.meta)\.env(?:\??\.|\[["'])(\w+)\b(?!\()`,
  "g"
);
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(\/\*[^]*?(?:\*\/|$)|\/\/.*|(?<!\S)(?:#(?![[{])|-- ).*)/g;
export function mayReadEnvironment(file) {
  return languageOf(file) !== void 0 || TEMPLATE.test(file);
}
export async function environmentReads(file, content) {
  if (!mayReadEnvironment(file) || !/env|BaseSettings|viper|config/i.test(content)) return [];
  const reads = await readsIn(file, content.replace(/\r\n?/g, "\n"));
  return [...new Map(reads.map((read) => [`${read.line} ${read.name}`, read])).values()].sort((a, b) => a.line - b.line);
}
const lineEndsOf = (text) => text.replace(/[^\n]/g, "");
async function readsIn(file, source) {
  const grammar = grammarOf(file);
  if (grammar) return (await loadParser(grammar)).parse(source, readsInTree);
  if (COMPONENT.test(file)) return readsInComponent(source);
  if (TEMPLATE.test(file)) return readsInText(source.replace(TEMPLATE_COMMENT, lineEndsOf));
  return readsInText(source.replace(STRING_OR_COMMENT, (text, comment) => comment ? lineEndsOf(comment) : text));
}
async function readsInComponent(source) {
  const parser = await loadParser("typescript");
  const inScripts = [...source.matchAll(COMPONENT_PART)].flatMap(({ index, 1: fence, 2: frontMatter, 3: tag, 4: script }) => {
    const above = lineEndsOf(source.slice(0, index) + (fence ?? tag ?? ""));
    return parser.parse(above + (frontMatter ?? script ?? ""), readsInTree);
  });
  return [...inScripts, ...readsInText(source.replace(COMPONENT_PART, lineEndsOf))];
}
function readsInText(code) {
  return code.split("\n").flatMap(
    (text, index) => [...text.matchAll(CALL_IN_TEXT)].map(([, called, accessed]) => ({ name: called ?? accessed ?? "", line: index + 1 }))
  );
}
