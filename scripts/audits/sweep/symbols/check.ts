import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../shared/errors.js';
import { count } from '../../../shared/markdown.js';
import { loadParser } from '../../../code/syntax/parser.js';
import { listFiles } from '../../../code/syntax/source-files.js';
import { readText } from '../../../shared/text-file.js';
import { relativePath } from '../../../shared/workspace.js';
import { bundledFile, bundledLibraries } from '../bundled.js';
import type { Library } from '../library-format.js';
import { isLibraryFile, loadLibrary } from '../library.js';
import { Checkout } from './checkout.js';
import { describeSignature, type Signature } from './go-api.js';
import { readMentions, type Mention } from './mentions.js';

export interface SymbolCheck {
  module: string;
  version: string;
  checked: number;
  problems: { file: string; line: number; message: string }[];
}

interface Request {
  cwd: string;
  checkout: string;
  /** All bundled libraries by default. */
  names: string[];
  /** The folder that holds each library's `using-NAME` skill. */
  skills: string;
}

/** The import paths to look a mention up in. None where it is not this checkout's to judge. */
function pathsFor({ qualifier }: Mention, library: Library, checkout: Checkout, isNamed: boolean): string[] {
  // A key's later paths are where a package used to be. They count only for a library that was asked for by name.
  const homes = (paths: string[]): string[] => (isNamed ? paths : paths.slice(0, 1)).filter((each) => checkout.holds(each));
  if (qualifier !== undefined) return Object.hasOwn(library.packages, qualifier) ? homes(library.packages[qualifier] ?? []) : [];
  const isHome = library.module === checkout.module || (isNamed && library.former?.module === checkout.module);
  return isHome ? Object.values(library.packages).flatMap(homes) : [];
}

function mismatch(
  { signature: stated, arguments: given }: Pick<Mention, 'signature' | 'arguments'>,
  real: Signature | undefined,
): string | undefined {
  if (stated && (!real || describeSignature(stated) !== describeSignature(real))) {
    return `is ${real ? describeSignature(real) : 'no function'}, not ${describeSignature(stated)}`;
  }
  if (given === undefined || !real) return undefined;
  const fits = real.parameters.at(-1)?.startsWith('...') ? given >= real.parameters.length - 1 : given === real.parameters.length;
  return fits ? undefined : `is ${describeSignature(real)}, and is called with ${count(given, 'argument')}`;
}

function problemInChain({ chain = [] }: Mention, start: Signature | undefined, home: string, checkout: Checkout): string | undefined {
  let signature = start;
  for (const call of chain) {
    const type = signature?.results[0]?.replace(/^\*/, '') ?? '';
    const members = checkout.members(home, type);
    // A type from another package is not this check's to judge.
    if (members.size === 0) return undefined;
    signature = members.get(call.name);
    const problem = signature ? mismatch(call, signature) : 'is missing';
    if (problem) return `leads to ${type}.${call.name}, which ${problem}`;
  }
  return undefined;
}

function problemWith(mention: Mention, paths: string[], checkout: Checkout): string | undefined {
  const { qualifier, name, member } = mention;
  const home = paths.find((each) => checkout.package(each).has(name));
  if (qualifier === undefined) {
    const isMember = (each: string): boolean => [...checkout.package(each).keys()].some((type) => checkout.members(each, type).has(name));
    return home !== undefined || paths.some(isMember) ? undefined : 'is missing (qualify a name that comes from elsewhere)';
  }
  if (home === undefined) return 'is missing';
  const signature = checkout.package(home).get(name)?.signature;
  if (member === undefined) return mismatch(mention, signature) ?? problemInChain(mention, signature, home, checkout);
  const members = checkout.members(home, name);
  return members.has(member) ? mismatch(mention, members.get(member)) : 'is missing';
}

function documentsOf(name: string, library: Library, { cwd, skills }: Request): string[] {
  const skill = path.resolve(cwd, skills, `using-${library.name}`);
  const pages = fs.existsSync(skill)
    ? listFiles(skill)
        .filter((file) => file.endsWith('.md'))
        .map((file) => path.join(skill, file))
    : [];
  if (isLibraryFile(name)) return [path.resolve(cwd, name), ...pages];
  if (pages.length === 0)
    throw new InputError(`${skills} has no skill using-${library.name}. Run this in Ring's checkout, or give --skills.`);
  return [bundledFile(library.name), ...pages];
}

/** Checks names, fields, signatures and the argument counts of examples. */
export async function checkSymbols(request: Request): Promise<SymbolCheck> {
  const { cwd, names } = request;
  const parser = await loadParser('go');
  const current = new Checkout(parser, path.resolve(cwd, request.checkout));
  const releases = new Map<string, Checkout>();
  const checkoutFor = ({ release }: Mention): Checkout | undefined => {
    if (!release) return current;
    if (!current.module.endsWith(`/${release.repository}`)) return undefined;
    releases.set(release.tag, releases.get(release.tag) ?? new Checkout(parser, current.dir, release.tag));
    return releases.get(release.tag);
  };
  const result: SymbolCheck = { module: current.module, version: current.version, checked: 0, problems: [] };
  for (const name of names.length > 0 ? names : bundledLibraries()) {
    const library = loadLibrary(name, cwd);
    for (const document of documentsOf(name, library, request)) {
      const file = relativePath(cwd, document);
      const { mentions, broken } = readMentions(parser, readText(document, { label: file }));
      result.problems.push(...broken.map((line) => ({ file, line, message: 'this Go block does not parse' })));
      for (const mention of mentions) {
        const checkout = checkoutFor(mention);
        const paths = checkout ? pathsFor(mention, library, checkout, names.length > 0 || mention.release !== undefined) : [];
        if (!checkout || paths.length === 0) continue;
        result.checked++;
        const problem = problemWith(mention, paths, checkout);
        const symbol = [mention.qualifier, mention.name, mention.member].filter(Boolean).join('.');
        if (problem)
          result.problems.push({ file, line: mention.line, message: `${symbol} ${problem}${checkout.tag ? ` at ${checkout.tag}` : ''}` });
      }
    }
  }
  if (result.checked === 0) throw new InputError(`No skill or library file names a symbol of ${current.module}.`);
  return result;
}
