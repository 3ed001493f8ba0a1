// Generated from scripts/project/ecosystems/python/environment.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { joinWords } from "../../../shared/command-line.js";
import { isConfined } from "../../../shared/confinement.js";
import { isFolder } from "../../../shared/is-folder.js";
import { findProgram } from "../../../shared/process.js";
import { relativePath } from "../../../shared/workspace.js";
import { runProjectCommand } from "../../project-command.js";
import { projectText } from "../../project-text.js";
import { indexOfProgram, programName } from "../../runners/runner.js";
const MANAGERS = [
  { name: "uv", lockfile: "uv.lock", all: "uv sync", one: "uv add --dev" },
  { name: "poetry", lockfile: "poetry.lock", all: "poetry install", one: "poetry add --group dev" },
  { name: "pdm", lockfile: "pdm.lock", all: "pdm install", one: "pdm add --dev" },
  { name: "pipenv", lockfile: "Pipfile.lock", all: "pipenv install --dev", one: "pipenv install --dev" }
];
const probes = /* @__PURE__ */ new Map();
function managerOf(folder) {
  return MANAGERS.find(({ lockfile }) => folder.upwards().some((above) => above.has(lockfile)));
}
function inEnvironment(folder, program) {
  const names = [".venv", "venv", "env"].flatMap((dir) => [`${dir}/bin/${program}`, `${dir}/Scripts/${program}.exe`]);
  const [own] = folder.upwards().flatMap((above) => above.has(...names) ? path.join(above.path, above.has(...names) ?? "") : []);
  if (own) return [relativePath(folder.path, own)];
  const manager = managerOf(folder)?.name;
  return manager && findProgram(manager) ? [manager, "run", program] : void 0;
}
export function interpreterOf(folder) {
  return inEnvironment(folder, "python") ?? [findProgram("python3") ? "python3" : "python"];
}
export function toolOf(folder, program) {
  return inEnvironment(folder, program) ?? [program];
}
export function splitPython(command) {
  const at = command.findIndex((word) => /^(python[\d.]*|py|pypy3?)$/.test(programName(word)));
  if (at >= 0) return [command.slice(0, at + 1), command.slice(at + 1)];
  const script = indexOfProgram(command, "manage.py");
  if (script >= 0) return [[...command.slice(0, script), "python3"], command.slice(script)];
  const tool = indexOfProgram(command, "pytest");
  return command[tool - 1] === "run" ? [
    [...command.slice(0, tool), "python"],
    ["-m", ...command.slice(tool)]
  ] : void 0;
}
export function missingModules(command, cwd, modules, mayRun = true) {
  const python = splitPython(command)?.[0].filter((word) => word !== "PYTHONPATH=src");
  const isSystem = python?.length === 1 && /^\w+$/.test(python[0] ?? "");
  if (!python) return Promise.resolve([]);
  if (!mayRun && (!isSystem || isConfined())) return Promise.resolve(missingOnDisk(cwd, python.at(-1) ?? "", modules));
  const code = "import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u; print(*[m for m in sys.argv[1:] if not u.find_spec(m)])";
  const key = JSON.stringify([cwd, python, modules]);
  const probe = probes.get(key) ?? runProjectCommand(cwd, [...python, "-c", code, ...modules], 120).then(
    ({ stdout }) => modules.filter((name) => stdout.split(/\s/).includes(name))
  );
  probes.set(key, probe);
  return probe;
}
function environmentSettings(cwd, python) {
  return /[\\/]/.test(python) ? projectText(path.resolve(cwd, python, "..", ".."), "pyvenv.cfg") : "";
}
function missingOnDisk(cwd, python, modules) {
  if (!/^include-system-site-packages = false/m.test(environmentSettings(cwd, python))) return [];
  const listed = (dir) => isFolder(dir) ? fs.readdirSync(dir) : [];
  const lib = path.resolve(cwd, python, "..", "..", process.platform === "win32" ? "Lib" : "lib");
  const entries = [".", ...listed(lib)].flatMap((version) => listed(path.join(lib, version, "site-packages")));
  const installed = ["unittest", ...entries.map((entry) => entry.toLowerCase().split(/[-.]/, 1)[0])];
  return modules.filter((name) => !installed.includes(name));
}
export function installer(folder) {
  const manager = managerOf(folder);
  if (manager) return manager;
  const python = interpreterOf(folder);
  const pip = /^uv = /m.test(environmentSettings(folder.path, python[0] ?? "")) ? "uv pip install" : `${joinWords(python)} -m pip install`;
  const list = folder.has("requirements-dev.txt", "dev-requirements.txt", "requirements-test.txt", "requirements.txt");
  return { all: list && `${pip} -r ${list}`, one: pip, itself: `${pip} -e .` };
}
