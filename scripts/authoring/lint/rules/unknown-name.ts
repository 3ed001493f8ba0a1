import { closestMatch } from '../../../shared/similarity.js';
import { agent, skillBody } from '../examples.js';
import { fullName } from '../model/components.js';
import { stem } from '../model/paths.js';
import { lineAround } from '../model/source.js';
import type { Component } from '../model/types.js';
import { fits, resolutions, type Resolution } from '../refs/names.js';
import { isDisowned, isIllustration } from '../refs/placeholders.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';

const KINDS = { agent: 'agent', skill: 'skill or command', any: 'skill, command or agent' };
/** As in `import "bun:test"`, in a plugin about that runtime. */
const MODULE_PREFIXES = ['node', 'bun', 'npm', 'jsr', 'cloudflare', 'astro'];
/** These are written with colons too. */
const OTHER_USES = /\b(scope|label|tag|permission|event|script|topic|channel|marker|prefix|key)s?\b/i;

export const rule: Rule = {
  id: 'unknown-name',
  severity: 'error',
  description:
    'A name that reaches no skill, command or agent: `plugin:name`, `/plugin:name`, `subagent_type`, `Skill(…)`, or the keys ' +
    "`skills`, `agent`, `related` and `sequence`. Other people's namespaces, placeholders, changelogs and code examples are left " +
    "alone, but a fenced dispatch is checked. A plugin's agent dispatched without its prefix is a warning.",
  given: agent(),
  bad: skillBody('```\nAgent(subagent_type: "kit:cheker")\n```'),
  good: skillBody('```\nAgent(subagent_type: "kit:checker")\n```'),
  *check(workspace) {
    const warned = new Set<string>();
    for (const resolution of resolutions(workspace).filter(({ reached }) => reached.length === 0)) {
      const { doc, at, name } = resolution;
      const fault = faultOf(resolution);
      if (!fault || (fault.severity === 'warning' && warned.has(`${doc.file}\0${name}`))) continue;
      if (fault.severity === 'warning') warned.add(`${doc.file}\0${name}`);
      yield { file: doc.file, at, ...fault };
    }
  },
};

function faultOf(resolution: Resolution): Omit<Problem, 'file'> | undefined {
  const { doc, at, name, form, wants, namespace, namesakes } = resolution;
  const isCall = form === 'dispatch';
  if (!isCall && doc.markdown.isFenced(at)) return undefined;
  if (namespace === undefined && !doc.isPrompt) return undefined;
  const exact = nearest(
    namesakes.filter((component) => fits(resolution, component)),
    resolution,
  );
  const meant = exact ?? misspelt(resolution);
  const setting = doc.markdown.settingAt(at);
  if (setting === 'comment' || (setting === 'code-block' && !(isCall && (namespace !== undefined || meant)))) return undefined;
  const { before, after } = lineAround(doc.source.text, at, at + name.length);
  if (form === 'prose' && wants === 'any' && MODULE_PREFIXES.includes(namespace ?? '')) return undefined;
  if (form === 'prose' && wants === 'any' && !meant && namesakes.length === 0 && !readsAsName(name, `${before} ${after}`)) return undefined;
  // An example in the marketplace's own namespace is still meant to exist, unless it is one of something else.
  if (form === 'prose' && wants === 'any' && isIllustration(before) && OTHER_USES.test(before)) return undefined;
  if ((isCall || form === 'prose') && (namespace === undefined ? isIllustration(before) : isDisowned(before))) return undefined;
  if (namespace === undefined && exact) {
    return {
      severity: 'warning',
      cause: 'no prefix',
      message: `The client does not find ${quoted(name)} without its plugin's name.`,
      fix: `Write "${fullName(exact)}".`,
    };
  }
  const [other] = namesakes;
  if (!exact && other)
    return {
      message: `${quoted(name)} is no ${KINDS[wants]}.`,
      fix: `"${fullName(other)}" is a${other.kind === 'agent' ? 'n' : ''} ${other.kind}.`,
    };
  // In a project, the name may belong to the user's own files or to an installed plugin.
  const severity = namespace === undefined && !meant && isCall && doc.plugin?.type !== 'plugin' ? 'warning' : 'error';
  return {
    severity,
    message: `There is no ${KINDS[wants]} ${quoted(name)}.`,
    fix: didYouMean(meant && fullName(meant), 'Name one that exists.'),
  };
}

/** A plugin may be called "design" or "test", or after its MCP server, whose tools are written as `server:tool_name`. */
function readsAsName(name: string, line: string): boolean {
  if (/:.*[:_A-Z]/.test(name) || OTHER_USES.test(line)) return false;
  return /^[^:]*-/.test(name) || /\b(skill|(sub-?)?agent|command|invoke|dispatch|delegate|use|ask|call|load)s?\b/i.test(line);
}

function nearest(components: Component[], { doc, namespace }: Resolution): Component | undefined {
  return (
    components.find(({ plugin }) => plugin.name === namespace) ?? components.find(({ plugin }) => plugin === doc.plugin) ?? components[0]
  );
}

/** One whose name is a slip away, or an agent that was named by its file and calls itself otherwise. */
function misspelt(resolution: Resolution): Component | undefined {
  const { catalog, bareName, namespace, doc } = resolution;
  const plugins = catalog.plugins.filter((plugin) =>
    namespace ? [plugin.namespace, plugin.name].includes(namespace) : plugin === doc.plugin,
  );
  const candidates = plugins.flatMap(({ components }) => components).filter((component) => fits(resolution, component));
  const closest = closestMatch(
    bareName,
    candidates.map(({ names: [name] }) => name),
  );
  return candidates.find((component) => stem(component.doc.file) === bareName) ?? candidates.find(({ names: [name] }) => name === closest);
}
