import { lastName, partsOf, present, type Call, type Member, type Name, type Node } from '../code/ir.js';
import { append, type CodeSymbol, type Module } from '../program/program.js';

/** A place where code names something. */
export interface Site {
  node: Name | Member;
  within: CodeSymbol;
  /** Without a call, the thing is passed on or stored. */
  call?: Call;
  /** The title of the JavaScript test that it stands in. */
  test?: string;
}

const TEST_FUNCTIONS = new Set(['describe', 'it', 'test', 'suite']);
const bySymbol = new WeakMap<CodeSymbol, Site[]>();
const byModule = new WeakMap<Module, Map<string, Site[]>>();

/** The code that runs as this symbol. */
export function codeOf({ code, value, runsAtTopLevel }: CodeSymbol): Node[] {
  return present<Node>(code ?? (runsAtTopLevel ? undefined : value));
}

function rootName(node: Node): string {
  return node.k === 'member' ? rootName(node.of) : node.k === 'call' ? rootName(node.callee) : lastName(node);
}

export function sitesIn(within: CodeSymbol): Site[] {
  const known = bySymbol.get(within);
  if (known) return known;
  const sites: Site[] = [];

  function visit(node: Node, test?: string, call?: Call): void {
    if (node.k === 'name' || node.k === 'member') sites.push({ node, within, call, test });
    const title = node.k === 'call' && within.module.entry.isTest && TEST_FUNCTIONS.has(rootName(node)) ? node.args[0]?.value : undefined;
    const inner = title?.k === 'literal' ? [...present(test), title.text].join(' > ') : test;
    // Giving a variable a value is no use of it.
    const parts = node.k === 'assign' ? [...present(node.value), ...node.targets.filter(({ k }) => k !== 'name')] : partsOf(node);
    for (const part of parts) {
      // `F[T](…)` calls F.
      const calls = (node.k === 'call' && part === node.callee) || (node.k === 'index' && part === node.of && within.module.entry.family === 'go');
      visit(part, inner, calls ? (node.k === 'call' ? node : call) : undefined);
    }
  }

  for (const node of codeOf(within)) visit(node);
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
