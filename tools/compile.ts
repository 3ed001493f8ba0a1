// Compiles scripts/ into default/dist/, nearly all file by file, so that a command loads only what it uses.
// With --check it writes nothing and fails when the committed build is stale.
import fs from 'node:fs';
import path from 'node:path';
import { build, transform, type Plugin } from 'esbuild';

const root = path.join(import.meta.dirname, '..');
const sourceDir = path.join(root, 'scripts');
const outputDir = path.join(root, 'default', 'dist');
const PUBLIC_TYPES = ['index.ts', 'authoring/lint/types.ts'];

function filesUnder(dir: string): string[] {
  if (!fs.existsSync(dir)) return [];
  return fs
    .readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(dir, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'));
}

/** Importing a built-in reads each of its exports, so `node:fs` alone loads all of Node's streams. Requiring it does not. */
function withPlainBuiltins(code: string): string {
  const plain = code.replace(/^import (\w+|\{(?: \w+,?)+ \}) from ("node:(?:buffer|fs|url|util)");$/gm, 'const $1 = requireBuiltin($2);');
  const prelude =
    'import { createRequire as requireFrom } from "node:module";\nconst requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);\n';
  return plain === code ? code : prelude + plain;
}

/** Loading the linter's hundred and thirty files one by one took a fifth of a run, so only these are written, and they hold the rest. */
const BUNDLED = 'authoring/lint/';
const ENTRIES = ['api.ts', 'command.ts', 'derived.ts', 'refs/online.ts'].map((file) => BUNDLED + file);

/** For each file that is written with some of its imports inside it: which ones. */
const HOLDS = new Map<string, (file: string) => boolean>([
  ...ENTRIES.map((entry) => [entry, (file: string) => file.startsWith(BUNDLED) && !ENTRIES.includes(file.replace(/js$/, 'ts'))] as const),
  // `ring cycle status` pays for each file that it loads. These are only schemas, so a second copy does no harm.
  ['workflows/cycle/state.ts', (file) => /(format|config|models)\.js$/.test(file)],
]);

async function bundle(source: string, holds: (file: string) => boolean): Promise<string> {
  const heldOnly: Plugin = {
    name: 'held-only',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\./ }, ({ path: written, resolveDir }) => {
        const file = path.relative(sourceDir, path.resolve(resolveDir, written)).replaceAll(path.sep, '/');
        if (holds(file)) return undefined;
        return { path: path.posix.relative(path.posix.dirname(source), file).replace(/^(?!\.)/, './'), external: true };
      }),
  };
  const options = { bundle: true, packages: 'external', format: 'esm', platform: 'node', target: 'node20', write: false } as const;
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: [path.join(sourceDir, source)],
    plugins: [heldOnly],
  });
  return outputFiles.map(({ text }) => text).join('');
}

async function compile(source: string): Promise<[string, string][]> {
  const text = fs.readFileSync(path.join(sourceDir, source), 'utf8');
  const banner = `// Generated from scripts/${source} by \`npm run compile\`. Do not edit.\n`;
  const outputs: [string, string][] = [];
  if (!source.startsWith(BUNDLED) || ENTRIES.includes(source)) {
    const holds = HOLDS.get(source);
    const code = holds ? await bundle(source, holds) : (await transform(text, { loader: 'ts', target: 'node20', sourcefile: source })).code;
    outputs.push([source.replace(/ts$/, 'js'), banner + withPlainBuiltins(code)]);
  }
  if (PUBLIC_TYPES.includes(source)) {
    const { default: ts } = await import('typescript');
    const { outputText } = ts.transpileDeclaration(text, { fileName: source, compilerOptions: { newLine: ts.NewLineKind.LineFeed } });
    outputs.push([source.replace(/ts$/, 'd.ts'), banner + outputText]);
  }
  return outputs;
}

const folders = process.argv.slice(2).filter((argument) => argument !== '--check');
const selected = (file: string): boolean => folders.length === 0 || folders.some((folder) => file.startsWith(`${folder}/`));
const sources = filesUnder(sourceDir).filter((file) => /(?<!\.d)\.c?ts$/.test(file) && selected(file));
const wanted = new Map((await Promise.all(sources.map(compile))).flat());
const present = new Set(filesUnder(outputDir).filter(selected));
const stale = [...new Set([...wanted.keys(), ...present])].filter(
  (file) => !present.has(file) || fs.readFileSync(path.join(outputDir, file), 'utf8') !== wanted.get(file),
);

if (process.argv.includes('--check')) {
  if (stale.length > 0) {
    console.error(`The committed build is stale. Run \`npm run compile\`:\n${stale.map((file) => `  default/dist/${file}`).join('\n')}`);
    process.exitCode = 1;
  }
} else {
  for (const file of stale) {
    const target = path.join(outputDir, file);
    const code = wanted.get(file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (code === undefined) fs.rmSync(target);
    else fs.writeFileSync(target, code);
  }
}
