// The compiler's own instrumentation, read with the LLVM tools of the same version.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../../shared/is-file.js';
import { findProgram } from '../../../shared/process.js';
import { ringDir } from '../../../shared/workspace.js';
import { runProjectCommand } from '../../project-command.js';
import { markerFor, readLcov } from '../../runners/coverage-formats.js';
import type { LineCoverage, RunContext, Runner } from '../../runners/runner.js';

const FLAG = '-Cinstrument-coverage';

export function instrumented(command: string[], { root, dir, measure }: RunContext): string[] {
  if (!measure) return command;
  const flags = process.env.RUSTFLAGS === undefined ? [] : [`RUSTFLAGS=${process.env.RUSTFLAGS} ${FLAG}`];
  // In a folder of its own, so that neither build makes the other start over.
  const variables = [`CARGO_TARGET_DIR=${ringDir(root, 'cargo')}`, `LLVM_PROFILE_FILE=${path.join(dir, '%m-%p.profraw')}`, ...flags];
  return [...variables, ...command, `--config=build.rustflags=["${FLAG}"]`];
}

async function llvmTools(cwd: string): Promise<string[] | undefined> {
  const ask = async (...args: string[]): Promise<string> => (await runProjectCommand(cwd, ['rustc', ...args], 60)).stdout.trim();
  const [libraries, version] = [await ask('--print', 'target-libdir'), /^LLVM version: (\d+)/m.exec(await ask('-vV'))?.[1]];
  const tools = ['llvm-profdata', 'llvm-cov'].flatMap(
    (name) =>
      [name, `${name}.exe`].map((file) => path.join(libraries, '..', 'bin', file)).find(isFile) ?? findProgram(`${name}-${version}`) ?? [],
  );
  return tools.length === 2 ? tools : undefined;
}

export const llvmCoverage: Pick<Runner, 'coverage' | 'lacksCoverage'> = {
  async coverage(context, { stderr }) {
    const { root, cwd, dir, measure = [] } = context;
    const [profdata, cov] = (await llvmTools(cwd)) ?? [];
    const profiles = fs.readdirSync(dir).flatMap((name) => (name.endsWith('.profraw') ? path.join(dir, name) : []));
    const tests = [...stderr.matchAll(/^\s+Running .*\.rs \((.+)\)$/gm)].map(([, file = '']) => file);
    if (!profdata || !cov || profiles.length === 0 || tests.length === 0) return undefined;
    // Tests may start the crate's own programs.
    const built = ringDir(root, 'cargo', 'debug');
    const programs = fs
      .readdirSync(built)
      .flatMap((name) => (/^[\w-]+(\.exe)?$/.test(name) && isFile(path.join(built, name)) ? path.join(built, name) : []));
    const merged = path.join(dir, 'all.profdata');
    await runProjectCommand(cwd, [profdata, 'merge', '-sparse', '-o', merged, ...profiles], 300);
    for (const file of profiles) fs.rmSync(file);
    const objects = [...tests, ...programs].map((file, at) => (at === 0 ? file : `-object=${file}`));
    const sources = measure.map((file) => path.resolve(fs.realpathSync(cwd), file));
    const report = await runProjectCommand(cwd, [cov, 'export', '-format=lcov', `-instr-profile=${merged}`, ...objects, ...sources], 300);
    const coverage: LineCoverage = new Map();
    readLcov(report.stdout, markerFor(coverage, context));
    return report.exitCode === 0 ? coverage : undefined;
  },
  lacksCoverage: async (_, { cwd }, mayRun) =>
    !mayRun || (await llvmTools(cwd))
      ? undefined
      : { problem: "Coverage needs Rust's LLVM tools.", cure: 'rustup component add llvm-tools' },
};
