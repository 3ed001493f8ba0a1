// Generated from scripts/project/ecosystems/python/environment.ts by `npm run compile`. Do not edit.
import { isConfined } from "../../../shared/confinement.js";
import { runProjectCommand } from "../../project-command.js";
import { indexOfProgram, programName } from "../../runners/runner.js";
const probes = /* @__PURE__ */ new Map();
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
  if (!python || !(mayRun || isSystem && !isConfined())) return Promise.resolve([]);
  const code = "import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u; print(*[m for m in sys.argv[1:] if not u.find_spec(m)])";
  const key = JSON.stringify([cwd, python, modules]);
  const probe = probes.get(key) ?? runProjectCommand(cwd, [...python, "-c", code, ...modules], 120).then(
    ({ stdout }) => modules.filter((name) => stdout.split(/\s/).includes(name))
  );
  probes.set(key, probe);
  return probe;
}
export function installer(folder) {
  const locked = (file) => folder.upwards().some((above) => above.has(file));
  if (locked("uv.lock")) return { all: "uv sync", one: "uv add --dev" };
  if (locked("poetry.lock")) return { all: "poetry install", one: "poetry add --group dev" };
  const list = folder.has("requirements-dev.txt", "dev-requirements.txt", "requirements-test.txt", "requirements.txt");
  return { all: list && `python3 -m pip install -r ${list}`, one: "python3 -m pip install" };
}
