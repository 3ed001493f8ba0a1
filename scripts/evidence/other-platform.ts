// Go builds a file only where its name and its `//go:build` line allow.
const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
const SYSTEMS = [...UNIX, 'js', 'plan9', 'wasip1', 'windows', 'zos'];
const PROCESSORS = '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x wasm'.split(' ');
const GO_NAMES: Record<string, string> = { win32: 'windows', sunos: 'solaris', x64: 'amd64', ia32: '386' };

export interface Platform {
  system: string;
  processor: string;
}

const HERE: Platform = { system: GO_NAMES[process.platform] ?? process.platform, processor: GO_NAMES[process.arch] ?? process.arch };

/** False for a file that needs a tag of the project's own: a test run here could build that one. */
export function isForOtherPlatform(file: string, text: string, here = HERE): boolean {
  if (!file.endsWith('.go')) return false;
  const [, ...parts] = file.replace(/^.*\/|\..*$/g, '').split('_');
  const processor = PROCESSORS.includes(parts.at(-1) ?? '') ? parts.pop() : undefined;
  const system = SYSTEMS.find((name) => name === parts.at(-1));
  const constraint = /^\/\/go:build (.*)/m.exec(text.split(/^package /m, 1)[0] ?? '')?.[1];
  const expression = [system, processor, constraint && `(${constraint})`].filter(Boolean).join(' && ');
  if (!expression || holds(expression, here)) return false;
  return SYSTEMS.some((other) => PROCESSORS.some((its) => holds(expression, { system: other, processor: its })));
}

function holds(expression: string, { system, processor }: Platform): boolean {
  const isSet = (tag: string): boolean =>
    [system, processor, 'gc', 'cgo'].includes(tag) || tag.startsWith('go1.') || (tag === 'unix' && UNIX.includes(system));
  let rest = expression.replace(/[\w.]+/g, (tag) => (isSet(tag) ? '1' : '0')).replace(/\s/g, '');
  // Reduces the innermost brackets first. An expression that is not well formed stops shrinking.
  const reduce = (flat: string): string =>
    flat.split('||').some((term) => term.split('&&').every((factor) => /^(!!)*(1|!0)$/.test(factor))) ? '1' : '0';
  for (let last = ''; rest !== last;) [last, rest] = [rest, rest.replace(/\(([^()]*)\)/g, (_, flat: string) => reduce(flat))];
  return reduce(rest) === '1';
}
