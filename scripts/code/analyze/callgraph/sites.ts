import { append } from '../../../shared/group-by.js';
import { lastName, partsOf } from '../../lowering/inspect.js';
import { present, type Call, type Member, type Name, type Node } from '../../lowering/ir.js';
import type { CodeSymbol, Module } from '../../program/program.js';
import { codeRunBy } from '../../program/symbols.js';

/** A place where code names something. */
export interface Site {
  node: Name | Member;
  within: CodeSymbol;
  /** Without a call, the thing is passed on or stored. */
  call?: Call;
  /** The title of the JavaScript test that contains it. */
  test?: string;
}

const TEST_FUNCTIONS = new Set(['describe', 'it', 'test', 'suite']);
const bySymbol = new WeakMap<CodeSymbol, Site[]>();
const byModule = new WeakMap<Module, Map<string, Site[]>>();

function rootName(node: Node): string {
  return node.k === 'member' ? rootName(node.of) : node.k === 'call' ? rootName(node.callee) : lastName(node);
}

export function sitesIn(within: CodeSymbol): Site[] {
  const known = bySymbol.get(within);
  if (known) return known;
  const sites: Site[] = [];

  const { isTest, family } = within.module.entry;

  function visit(node: Node, test?: string, call?: Call): void {
    if (node.k === 'name' || node.k === 'member') {
      sites.push({ node, within, call, test });
      if (node.k === 'member') visit(node.of, test);
    } else if (node.k === 'call') {
      const title = isTest && family === 'js' && TEST_FUNCTIONS.has(rootName(node)) ? node.args[0]?.value : undefined;
      visit(node.callee, test, node);
      for (const { value } of node.args) visit(value, title?.k === 'literal' ? [...present(test), title.text].join(' > ') : test);
    } else if (node.k === 'assign') {
      if (node.value) visit(node.value, test);
      // Giving a variable a value is no use of it.
      for (const target of node.targets) if (target.k !== 'name') visit(target, test);
    } else if (node.k === 'index') {
      // In Go, `F[T](…)` calls F.
      visit(node.of, test, family === 'go' ? call : undefined);
      visit(node.key, test);
    } else if (node.k !== 'literal') for (const part of partsOf(node)) visit(part, test);
  }

  for (const node of codeRunBy(within)) visit(node);
  bySymbol.set(within, sites);
  return sites;
}

export function sitesNamed(module: Module, name: string): Site[] {
  let index = byModule.get(module);
  if (!index) {
    byModule.set(module, (index = new Map<string, Site[]>()));
    for (const symbol of module.symbols) for (const site of sitesIn(symbol)) append(index, site.node.name, site);
  }
  return index.get(name) ?? [];
}
