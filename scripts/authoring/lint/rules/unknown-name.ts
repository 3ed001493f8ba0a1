import { closestMatch } from '../../../shared/similarity.js';
import { agent, skillBody } from '../examples.js';
import { fullName } from '../model/components.js';
import { stem } from '../model/paths.js';
import { lineAround } from '../model/source.js';
import type { Component, Workspace } from '../model/types.js';
import { hasTwinElsewhere, levelByWording, levelIn } from '../refs/certainty.js';
import { fits, resolutions, type Resolution } from '../refs/names.js';
import { isDisowned, isIllustration } from '../refs/placeholders.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';
import type { Severity } from '../types.js';

const KINDS = { agent: 'agent', skill: 'skill or command', any: 'skill, command or agent' };
/** As in `import "bun:test"`, in a plugin about that runtime. */
const MODULE_PREFIXES = ['node', 'bun', 'npm', 'jsr', 'cloudflare', 'astro'];
/** The word beside a name that says what it is, or to use it. */
const KIND_BEFORE = /\b(skill|(sub-?)?agent|command|invoke|dispatch|delegate to|use|ask|call|load)\W{1,6}$/i;
const KIND_AFTER = /^\W{1,4}(skill|(sub-?)?agent|command)\b/i;

export const rule: Rule = {
  id: 'unknown-name',
  severity: 'error',
  description:
    'A name that reaches no skill, command or agent: `plugin:name`, `/plugin:name`, `subagent_type`, `Skill(…)`, or the keys ' +
    "`skills`, `agent`, `related` and `sequence`. Other people's namespaces, placeholders, changelogs and code examples are left " +
    'alone, but a fenced dispatch is checked. It is an error where the form leaves no doubt: a slash command, a call or a key that ' +
    "the client reads, in the marketplace's own namespace. A name with no prefix is a warning, and so is one on a line that may deny " +
    'it or give it as an example. Other `plugin:name` words are a warning if they are close to a real name, ' +
    'are called a skill, agent or command, or follow a word such as "use", and otherwise a note. ' +
    'It is also a note where the line or its heading says that the name is old or planned, where a line gives commands with that prefix to a plugin of another marketplace, and in a page for people that is only named by another.',
  given: agent(),
  bad: skillBody('```\nAgent(subagent_type: "kit:cheker")\n```'),
  good: skillBody('```\nAgent(subagent_type: "kit:checker")\n```'),
  *check(workspace) {
    const warned = new Set<string>();
    for (const resolution of resolutions(workspace).filter(({ reached }) => reached.length === 0)) {
      const { doc, at, name } = resolution;
      const fault = faultOf(resolution, workspace);
      // Without its prefix, a name is wrong in the same way all through a file.
      if (!fault || warned.has(`${doc.file}\0${name}`)) continue;
      if (resolution.namespace === undefined) warned.add(`${doc.file}\0${name}`);
      yield { file: doc.file, at, ...fault };
    }
  },
};

function faultOf(resolution: Resolution, workspace: Workspace): Omit<Problem, 'file'> | undefined {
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
  const { before } = lineAround(doc.source.text, at);
  const isOtherWord = MODULE_PREFIXES.includes(namespace ?? '') || (!meant && namesakes.length === 0 && /:.*[:_A-Z]/.test(name));
  if (form === 'prose' && wants === 'any' && isOtherWord) return undefined;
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
  const severity = levelOf(resolution, (meant ?? other) !== undefined, workspace);
  if (!exact && other)
    return {
      severity,
      message: `${quoted(name)} is no ${KINDS[wants]}.`,
      fix: `"${fullName(other)}" is a${other.kind === 'agent' ? 'n' : ''} ${other.kind}.`,
    };
  return {
    severity,
    message: `There is no ${KINDS[wants]} ${quoted(name)}.`,
    fix: didYouMean(meant && fullName(meant), 'Name one that exists.'),
  };
}

function levelOf({ doc, at, name, form, wants, namespace }: Resolution, isNearRealName: boolean, workspace: Workspace): Severity {
  const byWording = form === 'loads' ? 'error' : levelByWording(doc, at, name.length);
  // A page for people that is only named by another may be a plan or a record.
  if (byWording === 'info' || (!doc.isPrompt && levelIn(doc, workspace) !== 'error')) return 'info';
  if (namespace !== undefined && !isNearRealName && hasTwinElsewhere(workspace)(namespace)) return 'info';
  if (form === 'prose' && wants === 'any') {
    // Labels, scopes, scripts, tags and MCP tools are written with a colon too.
    const { before, after } = lineAround(doc.source.text, at, at + name.length);
    return isNearRealName || KIND_BEFORE.test(before) || KIND_AFTER.test(after) ? 'warning' : 'info';
  }
  // A name with no prefix may belong to the user's own files or to another plugin, and the client does not read `related`.
  return namespace === undefined || form === 'related' ? 'warning' : byWording;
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
