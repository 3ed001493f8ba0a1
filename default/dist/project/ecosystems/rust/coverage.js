// Generated from scripts/project/ecosystems/rust/coverage.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../../shared/is-file.js";
import { findProgram } from "../../../shared/process.js";
import { ringDir } from "../../../shared/workspace.js";
import { runProjectCommand } from "../../project-command.js";
import { markerFor, readLcov } from "../../runners/coverage-formats.js";
const FLAG = "-Cinstrument-coverage";
export function instrumented(command, { root, dir, measure }) {
  if (!measure) return command;
  const flags = process.env.RUSTFLAGS === void 0 ? [] : [`RUSTFLAGS=${process.env.RUSTFLAGS} ${FLAG}`];
  const variables = [`CARGO_TARGET_DIR=${ringDir(root, "cargo")}`, `LLVM_PROFILE_FILE=${path.join(dir, "%m-%p.profraw")}`, ...flags];
  return [...variables, ...command, `--config=build.rustflags=["${FLAG}"]`];
}
async function llvmTools(cwd) {
  const ask = async (...args) => (await runProjectCommand(cwd, ["rustc", ...args], 60)).stdout.trim();
  const [libraries, version] = [await ask("--print", "target-libdir"), /^LLVM version: (\d+)/m.exec(await ask("-vV"))?.[1]];
  const tools = ["llvm-profdata", "llvm-cov"].flatMap(
    (name) => [name, `${name}.exe`].map((file) => path.join(libraries, "..", "bin", file)).find(isFile) ?? findProgram(`${name}-${version}`) ?? []
  );
  return tools.length === 2 ? tools : void 0;
}
export const llvmCoverage = {
  async coverage(context, { stderr }) {
    const { root, cwd, dir, measure = [] } = context;
    const [profdata, cov] = await llvmTools(cwd) ?? [];
    const profiles = fs.readdirSync(dir).flatMap((name) => name.endsWith(".profraw") ? path.join(dir, name) : []);
    const tests = [...stderr.matchAll(/^\s+Running .*\.rs \((.+)\)$/gm)].map(([, file = ""]) => file);
    if (!profdata || !cov || profiles.length === 0 || tests.length === 0) return void 0;
    const built = ringDir(root, "cargo", "debug");
    const programs = fs.readdirSync(built).flatMap((name) => /^[\w-]+(\.exe)?$/.test(name) && isFile(path.join(built, name)) ? path.join(built, name) : []);
    const merged = path.join(dir, "all.profdata");
    await runProjectCommand(cwd, [profdata, "merge", "-sparse", "-o", merged, ...profiles], 300);
    for (const file of profiles) fs.rmSync(file);
    const objects = [...tests, ...programs].map((file, at) => at === 0 ? file : `-object=${file}`);
    const sources = measure.map((file) => path.resolve(fs.realpathSync(cwd), file));
    const report = await runProjectCommand(cwd, [cov, "export", "-format=lcov", `-instr-profile=${merged}`, ...objects, ...sources], 300);
    const coverage = /* @__PURE__ */ new Map();
    readLcov(report.stdout, markerFor(coverage, context));
    return report.exitCode === 0 ? coverage : void 0;
  },
  lacksCoverage: async (_, { cwd }, mayRun) => !mayRun || await llvmTools(cwd) ? void 0 : { problem: "Coverage needs Rust's LLVM tools.", cure: "rustup component add llvm-tools" }
};
