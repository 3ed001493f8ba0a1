import { messageOf } from '../../../shared/errors.js';
import { descendantsOf, fieldOf, lineOf } from '../../../code/syntax/nodes.js';
import type { SyntaxNode } from '../../../code/syntax/parser.js';
import type { Library, Rule } from '../library-format.js';
import type { GoFile } from './go-file.js';

const SELECTORS = ['use', 'call', 'method', 'func', 'string', 'import', 'node'] as const;

export interface CompiledRule {
  rule: Rule;
  /** Whether a file is worth parsing for this rule. */
  mayMatch(file: string, text: string): boolean;
  find(file: GoFile): SyntaxNode[];
  /** Judged once all files are read, because the callee may be in another. */
  notInCallee?: RegExp;
}

type Select = (file: GoFile) => SyntaxNode[];

/** JavaScript's syntax, and a leading `(?i)` for any letter case. */
function regex(source: string, wrap = (body: string): string => body, flags = ''): RegExp {
  const body = source.replace(/^\(\?i\)/, '');
  try {
    return new RegExp(wrap(`(?:${new RegExp(body).source})`), body === source ? flags : `${flags}i`);
  } catch (error) {
    throw new Error(`"${source}" is not a pattern (${messageOf(error)}).`, { cause: error });
  }
}

const whole = (source: string): RegExp => regex(source, (body) => `^${body}$`);
const optional = (source?: string): RegExp | undefined => (source === undefined ? undefined : regex(source));

/** The call that a function's name, or the literal that a type's name, begins. Otherwise the node itself. */
function widened(node: SyntaxNode): SyntaxNode {
  const { parent } = node;
  const begins = parent?.startIndex === node.startIndex && ['call_expression', 'composite_literal'].includes(parent.type);
  return begins ? parent : node;
}

function selectCalls(name: string, kind: 'function' | 'method'): Select {
  const occurrence = regex(name, (body) => `\\b${body}(?=\\s*\\()`, 'g');
  return (file) =>
    file.nodesAt(occurrence).flatMap((node) => {
      const selector = node.type === 'field_identifier' && node.parent?.type === 'selector_expression' ? node.parent : undefined;
      const isMethod = selector !== undefined && !file.imports.some((each) => each.name === selector.firstNamedChild?.text);
      const call = widened(selector ?? node);
      return call.type === 'call_expression' && isMethod === (kind === 'method') ? [call] : [];
    });
}

function selectUses(paths: string[], key: string, name: string): Select {
  const occurrence = regex(name, (body) => `\\b${body}(?!\\w)`, 'g');
  return (file) => {
    // A package's name need not follow from its path, so the key serves as well where the import has no alias.
    const names = file.importsOf(paths).flatMap((each) => (each.aliased ? [each.name] : [each.name, key]));
    if (names.length === 0) return [];
    return file.nodesAt(occurrence).flatMap((node) => {
      const { parent } = node;
      if (!node.type.endsWith('identifier') || !parent) return [];
      if (parent.type !== 'selector_expression' && parent.type !== 'qualified_type') return names.includes('.') ? [widened(node)] : [];
      return parent.endIndex === node.endIndex && names.includes(parent.firstNamedChild?.text ?? '') ? [widened(parent)] : [];
    });
  };
}

function selectorOf(rule: Rule, pathsOf: (key: string) => string[]): Select {
  if (rule.use !== undefined) {
    const [, key, name] = /^(\w+)\.(.+)$/s.exec(rule.use) ?? [];
    if (!key || !name) throw new Error(`use must be PACKAGE.PATTERN, such as "log.Fatal\\w*"; not "${rule.use}".`);
    return selectUses(pathsOf(key), key, name);
  }
  if (rule.call !== undefined) return selectCalls(rule.call, 'function');
  if (rule.method !== undefined) return selectCalls(rule.method, 'method');
  if (rule.func !== undefined) {
    const name = whole(rule.func);
    return (file) => file.functions.filter((each) => name.test(each.name)).map(({ node }) => node);
  }
  if (rule.string !== undefined) {
    const content = whole(rule.string);
    const isValue = (node: SyntaxNode): boolean => !['import_spec', 'field_declaration'].includes(node.parent?.type ?? '');
    return (file) =>
      file
        .nodes('interpreted_string_literal', 'raw_string_literal')
        .filter((node) => content.test(node.text.slice(1, -1)) && isValue(node));
  }
  if (rule.import !== undefined) {
    const paths = pathsOf(rule.import);
    return (file) => file.importsOf(paths).flatMap(({ line }) => file.nodes('import_spec').filter((node) => lineOf(node) === line));
  }
  return (file) => file.nodes(rule.node ?? '');
}

function passes(file: GoFile, node: SyntaxNode, wanted?: RegExp, unwanted?: RegExp): boolean {
  return (wanted?.test(file.codeOf(node)) ?? true) && !unwanted?.test(file.codeOf(node));
}

/** Throws an error that names what is wrong with the rule. */
export function compileRule(rule: Rule, packages: Library['packages']): CompiledRule {
  if (SELECTORS.filter((key) => rule[key] !== undefined).length !== 1)
    throw new Error(`a rule has exactly one of ${SELECTORS.join(', ')}.`);
  const pathsOf = (key: string): string[] => {
    const paths = Object.hasOwn(packages, key) ? packages[key] : undefined;
    if (!paths) throw new Error(`"${key}" is not a key of packages.`);
    return paths;
  };
  const select = selectorOf(rule, pathsOf);
  const required = rule.imports === undefined ? undefined : pathsOf(rule.imports);
  const [text, notText, inFunction, notInFunction, inFile, path, notPath, notInCallee] = [
    rule.text,
    rule.not_text,
    rule.in_function,
    rule.not_in_function,
    rule.in_file,
    rule.file,
    rule.not_file,
    rule.not_in_callee,
  ].map(optional);
  const name = optional(rule.use?.replace(/^\w+\./, '') ?? rule.call ?? rule.method ?? rule.func);
  return {
    rule,
    notInCallee,
    mayMatch: (file, source) =>
      (path?.test(file) ?? true) && !notPath?.test(file) && [name, inFile].every((each) => each?.test(source) ?? true),
    find(file) {
      if (required && file.importsOf(required).length === 0) return [];
      const matches = select(file).filter((node) => passes(file, node, text, notText));
      return inFunction || notInFunction
        ? matches.filter((node) => passes(file, file.declarationOf(node), inFunction, notInFunction))
        : matches;
    },
  };
}

/** The name that a match calls, where that is surely of the same package: `run` for `go run()`, or for `go s.run()` in a method of `s`. */
export function calleeOf(node: SyntaxNode, declaration: SyntaxNode): string | undefined {
  const callee = fieldOf(descendantsOf(node, 'call_expression')[0], 'function');
  if (callee?.type === 'identifier') return callee.text;
  const receiver = fieldOf(fieldOf(declaration, 'receiver')?.firstNamedChild, 'name')?.text;
  return receiver !== undefined && fieldOf(callee, 'operand')?.text === receiver ? fieldOf(callee, 'field')?.text : undefined;
}
