// Generated from scripts/project/ecosystems/python/index.ts by `npm run compile`. Do not edit.
import { kindByManifest } from "../ecosystem.js";
import { installer, interpreterOf, missingModules, toolOf } from "./environment.js";
import { pytest } from "./pytest.js";
import { django, unittest } from "./unittest.js";
const SETTINGS = ["pyproject.toml", "pytest.ini", "setup.cfg", "setup.py", "tox.ini"];
const TEST_FILE = /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/;
export const python = {
  name: "python",
  extensions: ["py"],
  manifest: /^(pyproject\.toml|setup\.(py|cfg)|requirements\.txt|pytest\.ini|tox\.ini|Pipfile|manage\.py)$/,
  runners: { pytest, django, unittest },
  isPackage(folder) {
    if (folder.has("pyproject.toml", "setup.py", "manage.py", "pytest.ini")) return folder.dir === "." || hasCode(folder);
    return hasCode(folder) && !folder.upwards().some((above, at) => at > 0 && !above.dir.startsWith("..") && above.has(...SETTINGS));
  },
  describe(folder) {
    const manifests = manifestsOf(folder);
    const servers = /\b(fastapi|flask|django|aiohttp|starlette)\b/i;
    const program = /\[(project|tool\.poetry)\.scripts\]|console_scripts/.test(manifests) && "it declares a console script";
    const isPrivate = manifests.includes("Private ::") || folder.has("manage.py");
    const isPublished = /\[build-system\]|setup\(/.test(manifests) && /classifiers/.test(manifests) && !isPrivate;
    return {
      name: normal(/^name\s*=\s*["']([^"']+)/m.exec(folder.text("pyproject.toml"))?.[1] ?? "") || void 0,
      language: "python",
      needs: manifests.match(/[A-Za-z][\w.-]*/g)?.map(normal),
      tests: planOf(folder, manifests),
      formatter: formatterOf(folder),
      kind: () => kindByManifest(folder, isPublished ? "" : manifests + folder.text("manage.py"), servers, program)
    };
  },
  install: (folder) => installer(folder).all ?? installer(folder).itself,
  notInstalled: /No module named/,
  async lacks(folder, { runner, command }, mayRun) {
    if (runner === "command" || runner === "junit") return void 0;
    const [missing] = await missingModules(command, folder.path, [runner], mayRun);
    if (!missing) return void 0;
    const { all, one } = installer(folder);
    return {
      problem: `Python cannot import ${missing}.`,
      cure: manifestsOf(folder).toLowerCase().includes(missing) && all || `${one} ${missing}`
    };
  },
  propose: (folder) => ({
    plan: { runner: "pytest", command: plainPytest(folder), setup: [] },
    steps: `Add pytest and pytest-cov to the development packages (\`${installer(folder).one} pytest pytest-cov\`), and put tests in tests/.`
  }),
  checks(folder) {
    const plan = planOf(folder, manifestsOf(folder));
    const source = folder.has(...SETTINGS, "manage.py") ?? (plan && folder.files.find((file) => TEST_FILE.test(file)));
    if (source === void 0) return [];
    const uses = (tool, file) => folder.text(source).includes(`[tool.${tool}`) || folder.has(file) !== void 0;
    const checks = [];
    if (uses("ruff", "ruff.toml")) checks.push({ kind: "lint", argv: [...toolOf(folder, "ruff"), "check", "."], source });
    if (uses("mypy", "mypy.ini")) checks.push({ kind: "types", argv: [...toolOf(folder, "mypy"), "."], source });
    return [...checks, { kind: "test", argv: plan?.command ?? plainPytest(folder), source }];
  }
};
const hasCode = ({ files }) => files.some((file) => file.endsWith(".py"));
const plainPytest = (folder) => [...interpreterOf(folder), "-m", "pytest"];
const normal = (name) => name.toLowerCase().replace(/[_.]/g, "-");
function manifestsOf(folder) {
  return folder.text(
    ...SETTINGS,
    "Pipfile",
    ...folder.files.filter((file) => /^([\w-]*requirements[\w-]*|requirements\/[\w-]+)\.(txt|in)$/.test(file))
  );
}
function planOf(folder, manifests) {
  const tests = folder.files.filter((file) => TEST_FILE.test(file));
  const sources = folder.files.some((file) => /^src\/(\w+\/__init__|(?!__init__)\w+)\.py$/.test(file)) ? ["PYTHONPATH=src"] : [];
  const plan = (runner, ...args) => ({
    runner,
    command: [...sources, ...interpreterOf(folder), ...args],
    setup: []
  });
  const around = folder.upwards().flatMap((above, at) => at > 0 && folder.has("manage.py") ? above.text(...SETTINGS) : []);
  const namesPytest = /pytest/.test(manifests) || folder.has("pytest.ini") || folder.files.some((file) => /(^|\/)conftest\.py$/.test(file));
  const hasPlugin = /pytest[-_]django|DJANGO_SETTINGS_MODULE/.test(manifests + around.join(""));
  if (folder.has("manage.py")) return hasPlugin ? plan("pytest", "-m", "pytest") : plan("django", "manage.py", "test");
  const script = folder.has("runtests.py", "tests/runtests.py");
  if (script && !namesPytest) return plan("unittest", script);
  const isPlain = (text) => !/^(async )?def test|\bpytest\b|^class Test\w*:/m.test(text);
  const texts = namesPytest ? [] : tests.slice(0, 50).map((file) => folder.text(file));
  if (texts.every(isPlain) && texts.some((text) => /\bunittest\b/.test(text))) {
    const start = ["tests", "test"].find((dir) => tests.some((file) => file.startsWith(`${dir}/`)) && !folder.has(`${dir}/__init__.py`));
    const pattern = tests.some((file) => /(^|\/)test[^/]*$/.test(file)) ? [] : ["-p", "*_test*.py"];
    return plan("unittest", "-m", "unittest", "discover", ...start ? ["-s", start] : [], ...pattern);
  }
  return tests.length > 0 || namesPytest && hasCode(folder) ? plan("pytest", "-m", "pytest") : void 0;
}
function formatterOf(folder) {
  const settings = folder.upwards().map((above) => above.text("pyproject.toml", ".pre-commit-config.yaml", "ruff.toml", ".ruff.toml")).join("\n");
  const args = /\[tool\.ruff\.format\]|^\[format\]|ruff[- ]format/m.test(settings) ? ["ruff", "format", "--force-exclude", "--stdin-filename={file}"] : /\[tool\.black\]|id: black\b/.test(settings) && ["black", "--quiet", "--stdin-filename={file}", "-"];
  return args ? { command: [...interpreterOf(folder), "-m", ...args], extensions: ["py"] } : void 0;
}
