// Where a file is built, for every language in the notation of Go's `//go:build` lines.
const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
export const SYSTEMS: string[] = [...UNIX, 'js', 'plan9', 'wasip1', 'windows', 'zos'];
export const PROCESSORS: string[] = '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x wasm'.split(' ');
/** Stands for a platform that Ring does not run on, and has no name for. */
export const ELSEWHERE = 'plan9';

const NAMES: Record<string, string> = {
  ...{ win32: 'windows', sunos: 'solaris', macos: 'darwin', x64: 'amd64', x86_64: 'amd64', ia32: '386', x86: '386' },
  ...{ aarch64: 'arm64', powerpc64: 'ppc64', loongarch64: 'loong64' },
};

/** The tag for a system or processor, as Node, Rust, Python or Swift names it. */
export function tagOf(name: string): string {
  return [name.toLowerCase(), NAMES[name.toLowerCase()]].find((tag = '') => [...SYSTEMS, ...PROCESSORS, 'unix'].includes(tag)) ?? ELSEWHERE;
}

export interface Platform {
  system: string;
  processor: string;
}

export const HERE: Platform = { system: tagOf(process.platform), processor: tagOf(process.arch) };

/** A flag of the project's own may be on or off, so a file that such a flag could bring in here is not ruled out. */
export function holdsOnlyElsewhere(condition: string, here: Platform): boolean {
  const mayHold = (platform: Platform): boolean => valueOf(condition, platform) !== NO;
  return !mayHold(here) && SYSTEMS.some((system) => PROCESSORS.some((processor) => mayHold({ system, processor })));
}

const [NO, MAYBE, YES] = [0, 1, 2];

function valueOf(condition: string, { system, processor }: Platform): number {
  const ofTag = (tag: string): number => {
    if ([system, processor, 'gc', 'cgo'].includes(tag) || tag.startsWith('go1.') || (tag === 'unix' && UNIX.includes(system))) return YES;
    return [...SYSTEMS, ...PROCESSORS, 'unix', 'gccgo', 'tinygo', 'appengine', 'purego', 'noasm'].includes(tag) ? NO : MAYBE;
  };
  const ofFactor = (factor: string): number => {
    const [, nots = '', value = MAYBE] = /^(!*)(\d)$/.exec(factor) ?? [];
    return nots.length % 2 === 1 ? YES - Number(value) : Number(value);
  };
  const ofFlat = (flat: string): number => Math.max(...flat.split('||').map((term) => Math.min(...term.split('&&').map(ofFactor))));
  let rest = condition.replace(/[\w.]+/g, (tag) => String(ofTag(tag))).replace(/\s/g, '');
  // Reduces the innermost brackets first. An expression that is not well formed stops shrinking.
  for (let last = ''; rest !== last;) [last, rest] = [rest, rest.replace(/\(([^()]*)\)/g, (_, flat: string) => String(ofFlat(flat)))];
  return ofFlat(rest);
}

/** Empty where there is no condition. */
export function allOf(...conditions: (string | undefined)[]): string {
  return conditions.flatMap((condition) => (condition ? `(${condition})` : [])).join(' && ');
}

/** For the languages that write comments as C does. */
export function withoutComments(text: string): string {
  return text.replace(/("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '$1');
}
