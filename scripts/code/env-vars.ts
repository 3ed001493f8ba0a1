// The environment variables that a file reads. A name that is built at run time cannot be seen.
import { languageOf } from '../project/file-kinds.js';
import { readsInTree, type EnvironmentRead } from './syntax/env-reads.js';
import { grammarOf, loadParser } from './syntax/parser.js';

/** Markup with code inside it. */
const TEMPLATE = /\.(vue|svelte|astro|marko|ejs|eta|pug|jade|njk|erb|haml|slim|h?eex|cshtml|razor|jsp|phtml)$/i;
const TEMPLATE_COMMENT = /<%#[^]*?%>|<%--[^]*?--%>|\{#\s[^]*?#\}|@\*[^]*?\*@|^[ \t]*\/\/.*/gm;
/** In a component, a script is plain TypeScript and an HTML comment runs nothing. A server's template fills in both. */
const COMPONENT = /\.(vue|svelte|astro)$/i;
/** An HTML comment, Astro's front matter, or a script element. The last two capture their opening and their code. */
const COMPONENT_PART = /<!--[^]*?-->|^(\s*---\n)([^]*?)\n---|(<script\b(?:"[^"]*"|[^>"])*>)([^]*?)<\/script>/g;

const CALL_IN_TEXT = new RegExp(
  String.raw`(?:\b(?:getenv|get_env|fetch_env!?|GetEnvironmentVariable|env::var(?:_os)?|(?:option_)?env!|env|ENV\.fetch|sys\.env\.get\w*|lookupEnv)\s*\(` +
    String.raw`|(?:\bENV|\$_ENV|\b[Ee]nvironment)\s*[[{])\s*["']?(?<=["'{])([A-Za-z_]\w*)["'}]|\b(?:process|import\.meta)\.env(?:\??\.|\[["'])(\w+)\b(?!\()`,
  'g',
);
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|(\/\*[^]*?(?:\*\/|$)|\/\/.*|(?<!\S)(?:#(?![[{])|-- ).*)/g;

/** Source code and templates. */
export function mayReadEnvironment(file: string): boolean {
  return languageOf(file) !== undefined || TEMPLATE.test(file);
}

/** Every read, in the order of the file. Empty for a file that is neither source code nor a template. */
export async function environmentReads(file: string, content: string): Promise<EnvironmentRead[]> {
  if (!mayReadEnvironment(file) || !/env|BaseSettings|viper|config/i.test(content)) return [];
  const reads = await readsIn(file, content.replace(/\r\n?/g, '\n'));
  return [...new Map(reads.map((read) => [`${read.line} ${read.name}`, read])).values()].sort((a, b) => a.line - b.line);
}

const lineEndsOf = (text: string): string => text.replace(/[^\n]/g, '');

async function readsIn(file: string, source: string): Promise<EnvironmentRead[]> {
  const grammar = grammarOf(file);
  if (grammar) return (await loadParser(grammar)).parse(source, readsInTree);
  if (COMPONENT.test(file)) return readsInComponent(source);
  // In markup, `#`, `//` and an apostrophe are mostly text, so the comments and strings of code are not looked for.
  if (TEMPLATE.test(file)) return readsInText(source.replace(TEMPLATE_COMMENT, lineEndsOf));
  return readsInText(source.replace(STRING_OR_COMMENT, (text, comment?: string) => (comment ? lineEndsOf(comment) : text)));
}

async function readsInComponent(source: string): Promise<EnvironmentRead[]> {
  const parser = await loadParser('typescript');
  const inScripts = [...source.matchAll(COMPONENT_PART)].flatMap(({ index, 1: fence, 2: frontMatter, 3: tag, 4: script }) => {
    const above = lineEndsOf(source.slice(0, index) + (fence ?? tag ?? ''));
    return parser.parse(above + (frontMatter ?? script ?? ''), readsInTree);
  });
  return [...inScripts, ...readsInText(source.replace(COMPONENT_PART, lineEndsOf))];
}

/** For code that has no grammar here, once its comments are out. */
function readsInText(code: string): EnvironmentRead[] {
  return code
    .split('\n')
    .flatMap((text, index) =>
      [...text.matchAll(CALL_IN_TEXT)].map(([, called, accessed]) => ({ name: called ?? accessed ?? '', line: index + 1 })),
    );
}
