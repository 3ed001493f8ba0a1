// Files that this machine does not build. A name counts only where the build tool goes by it: any other would be a way to hide code.
import { posix } from 'node:path';
import { tryGit } from '../../git/git.js';
import { readFromTree, snapshotEnv } from '../../git/tree.js';
import { ELSEWHERE, HERE, PROCESSORS, SYSTEMS, allOf, holdsOnlyElsewhere, tagOf, withoutComments } from './condition.js';
import { rustCondition } from './rust.js';

export function isForOtherPlatform(root: string, tree: string, file: string, here = HERE): boolean {
  const condition = conditionOf(root, tree, file);
  return condition ? holdsOnlyElsewhere(condition, here) : false;
}

function conditionOf(root: string, tree: string, file: string): string | undefined {
  const read = (name: string): string => String(readFromTree(root, tree, name) ?? '').replace(/^\uFEFF|\r/g, '');
  if (file.endsWith('.go')) return goCondition(file, read(file));
  if (file.endsWith('.rs')) return rustCondition(file, read);
  if (file.endsWith('.py')) return pythonCondition(read(file));
  if (file.endsWith('.kt')) return kotlinCondition(file);
  if (/\.(c|cc|cpp|h|hpp|m|swift|cs)$/.test(file)) return guardCondition(read(file));

  // React Native's Jest preset loads the iOS and native files, so those count. So does one that is imported by its whole name.
  const stem = /[^/]+\.(android|web|windows|macos)(?=\.[jt]sx?$)/.exec(file)?.[0];
  if (!stem) return undefined;
  const manifests = file.split('/').map((_, at, parts) => posix.join(...parts.slice(0, at), 'package.json'));
  if (!manifests.some((manifest) => /"(react-native|expo)"\s*:/.test(read(manifest)))) return undefined;
  const users = tryGit(root, ['grep', '-lF', '-e', `/${stem}`, tree, '--', '*.js', '*.jsx', '*.ts', '*.tsx'], { env: snapshotEnv(root) });
  return users ? undefined : ELSEWHERE;
}

function goCondition(file: string, text: string): string {
  const [, ...parts] = file.replace(/^.*\/|\..*$/g, '').split('_');
  const processor = PROCESSORS.includes(parts.at(-1) ?? '') ? parts.pop() : undefined;
  const system = SYSTEMS.find((name) => name === parts.at(-1));
  return allOf(system, processor, /^\/\/go:build (.*)/m.exec(text.split(/^package /m, 1)[0] ?? '')?.[1]);
}

/** Statements at the top level that keep the module from loading on other systems. */
function pythonCondition(text: string): string {
  const code = text.replace(/("""|''')[^]*?\1/g, '');
  const [, operator, name] = /^assert sys\.platform (==|!=) ["'](\w+)["']\s*(?:#.*)?$/m.exec(code) ?? [];
  const imports = (modules: string): boolean => new RegExp(`^(import|from) (${modules})\\b`, 'm').test(code);
  return allOf(
    name && `${operator === '!=' ? '!' : ''}${tagOf(name)}`,
    imports('winreg|msvcrt|_winapi|winsound') ? 'windows' : undefined,
    imports('fcntl|termios|pwd|grp') ? 'unix' : undefined,
  );
}

/** Kotlin Multiplatform's native source sets, whose tests run only on the system that they are for. */
function kotlinCondition(file: string): string | undefined {
  const target = /(?:^|\/)src\/(ios|macos|tvos|watchos|apple|mingw|linux)\w*Main\//.exec(file)?.[1];
  return target && (target === 'linux' ? 'linux' : target === 'mingw' ? 'windows' : 'darwin');
}

function tagOfMacro(macro: string): string {
  if (/^(_?WIN32|_WIN64|_MSC_VER)$/.test(macro)) return 'windows';
  if (macro === '__APPLE__') return 'darwin';
  const name = /^(?:os|arch)\((\w+)\)$/.exec(macro) ?? /^_*(linux|ANDROID|IOS|WINDOWS|(?:Free|Open|Net)BSD)_*$/.exec(macro);
  return name?.[1] ? tagOf(name[1]) : 'flag';
}

/** In C, C++, Objective-C, Swift and C#: one `#if` around all of the file's code, or a Windows header outside any. */
function guardCondition(text: string): string | undefined {
  const all = withoutComments(text).split('\n');
  const beforeAnyIf = all.join('\n').split(/^\s*#\s*if/m, 1)[0] ?? '';
  if (/^\s*#\s*include <(windows|winsock2)\.h>/im.test(beforeAnyIf)) return 'windows';
  const [first = '', ...rest] = all.filter((line) => !/^\s*($|#\s*(include|import|pragma)\b|import |using [\w.]+;)/.test(line));
  const [, kind, expression] = /^\s*#\s*if(n?def)?\b(.*)/.exec(first) ?? [];
  let depth = 1;
  const end = rest.findIndex((line) => {
    depth += Number(/^\s*#\s*if/.test(line)) - Number(/^\s*#\s*endif/.test(line));
    return depth === 0 || (depth === 1 && /^\s*#\s*el/.test(line));
  });
  if (!expression || end !== rest.length - 1) return undefined;
  const tags = expression.replace(/\bdefined\b/g, '').replace(/\w+(\(\w+\))?/g, tagOfMacro);
  return kind === 'ndef' ? `!(${tags})` : tags;
}
