// Generated from scripts/project/model.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { listProjectFiles } from "../git/git.js";
import { joinWords } from "../shared/command-line.js";
import { InputError } from "../shared/errors.js";
import { shortList } from "../shared/markdown.js";
import { CONFIG_FILE, readConfig } from "./config.js";
import { configuredPlan, scriptedPlan } from "./configured-plan.js";
import { Folder, SAMPLE_CODE } from "./ecosystems/ecosystem.js";
import { ECOSYSTEMS, ecosystemNamed } from "./ecosystems/index.js";
import { isTestFile, isVendored, languageOf } from "./file-kinds.js";
import { extensionOf, isUnder, ownersOf, rootPackage } from "./packages.js";
const NOT_A_PACKAGE = /(^|\/)(tests?|__tests__|spec|e2e|testdata|_*fixtures?_*|test[-_]\w+|dist|\.[^/]+)\//;
const BY_DEMAND = ["api", "worker", "batch", "cli", "library"];
export function readProject(root, config = readConfig(root), files = listProjectFiles(root)) {
  const sites = findSites(root, files);
  const unreadable = [];
  const described = sites.map((site) => {
    const { ecosystem, folder } = site;
    const family = sites.filter((other) => other.ecosystem === ecosystem).map((other) => other.folder);
    try {
      const description = ecosystem.describe(folder, family);
      const own = folder.dir === "." ? void 0 : configuredPlan(folder, readConfig(folder.path), description.tests);
      return { ...site, ...description, tests: own ?? description.tests };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push({ dir: folder.dir, error });
      return { ...site, language: "other", kind: () => ["library", "its manifest cannot be read"] };
    }
  });
  const kinds = described.map(({ kind }) => kind());
  const packages = described.map(
    ({ ecosystem, folder: { dir }, name, language, engineer, browser, tests, formatter, linter }, at) => ({
      ...{ dir, name: name ?? dir, ecosystem: ecosystem.name, language, extensions: ecosystem.extensions },
      ...{ engineer: engineer ?? "general-engineer", service_type: config.service_type ?? kinds[at]?.[0] },
      ...{ browser, tests, formatter, linter, dependents: dependentsOf(described, at) }
    })
  );
  const [serviceType, sign] = kinds.toSorted(([a], [b]) => BY_DEMAND.indexOf(a) - BY_DEMAND.indexOf(b))[0] ?? [
    "api",
    "nothing shows that it is a library"
  ];
  return {
    packages: withRootPlan(new Folder(root, ".", files), packages, config),
    serviceType: config.service_type ?? serviceType,
    serviceTypeReason: config.service_type ? `set in ${CONFIG_FILE}` : `detected: ${sign}`,
    unreadable
  };
}
export function describeTests(packages) {
  return shortList(
    packages.flatMap(({ dir, tests }) => tests ? joinWords(tests.command) + (dir === "." ? "" : ` in ${dir}`) : []),
    4
  );
}
export function proposalFor(root, { dir, ecosystem }) {
  const offer = ecosystemNamed(ecosystem)?.propose?.(new Folder(root, dir));
  return offer && {
    ...offer,
    dir,
    text: `${dir === "." ? "This project" : dir} has no tests yet, and ${offer.plan.runner} fits it. ${offer.steps}`
  };
}
export function findSites(root, allFiles) {
  const files = allFiles.filter((file) => !isVendored(file));
  const found = ECOSYSTEMS.flatMap((ecosystem) => {
    const manifests = files.filter((file) => ecosystem.manifest.test(path.posix.basename(file)) && !NOT_A_PACKAGE.test(file));
    return [...new Set(manifests.map(path.posix.dirname))].filter((dir) => ecosystem.isPackage?.(new Folder(root, dir, filesUnder(dir, files))) ?? true).map((dir) => ({ ecosystem, dir, extensions: ecosystem.extensions, files: [] }));
  });
  const own = found.filter(({ dir }) => !SAMPLE_CODE.test(`${dir}/`));
  const places = own.length > 0 ? own : found;
  const loose = files.filter((file) => !SAMPLE_CODE.test(file) && ownersOf(places, file).length === 0);
  const share = ({ extensions }) => loose.filter((file) => extensions.includes(extensionOf(file))).length;
  const [likeliest] = ECOSYSTEMS.toSorted((a, b) => share(b) - share(a));
  const isMost = likeliest && 2 * share(likeliest) > loose.filter((file) => languageOf(file) && !file.endsWith(".sh")).length;
  if (isMost && (places.length === 0 || loose.some((file) => isTestFile(file) && likeliest.extensions.includes(extensionOf(file)))))
    places.unshift({ ecosystem: likeliest, dir: ".", extensions: likeliest.extensions, files: [] });
  for (const file of files) for (const owner of ownersOf(places, file)) owner.files.push(...filesUnder(owner.dir, [file]));
  const depth = (dir) => dir === "." ? 0 : dir.split("/").length;
  return places.sort((a, b) => depth(a.dir) - depth(b.dir)).map(({ ecosystem, dir, files: ownFiles }) => ({ ecosystem, folder: new Folder(root, dir, ownFiles) }));
}
function filesUnder(dir, files) {
  return dir === "." ? files : files.filter((file) => file.startsWith(`${dir}/`)).map((file) => file.slice(dir.length + 1));
}
function dependentsOf(all, at) {
  const reached = new Set(all.slice(at, at + 1));
  const [start] = reached;
  for (const used of reached) {
    for (const other of all.filter(({ ecosystem }) => ecosystem === used.ecosystem)) {
      const inherits = used === start && !used.tests && isUnder(used.folder.dir, other.folder.dir);
      const testsIt = other.tests && !used.tests && isUnder(other.folder.dir, used.folder.dir);
      if (inherits || testsIt || other.needs?.includes(used.name ?? "")) reached.add(other);
    }
  }
  return [...reached].slice(1).map(({ folder }) => folder.dir);
}
function withRootPlan(top, packages, config) {
  const atRoot = packages.filter(({ dir }) => dir === ".");
  const detected = atRoot.find(({ tests: tests2 }) => tests2);
  const tests = configuredPlan(top, config, detected?.tests) ?? (packages.some((each) => each.tests) ? void 0 : scriptedPlan(top));
  if (!tests) {
    const main2 = packages.find((each) => each.tests) ?? packages[0] ?? rootPackage(void 0);
    return [main2, ...packages.filter((each) => each !== main2)];
  }
  const runsIt = ({ ecosystem }) => tests.runner in (ecosystemNamed(ecosystem)?.runners ?? {});
  const main = atRoot.find(runsIt) ?? detected ?? atRoot[0] ?? rootPackage(void 0, packages[0]?.engineer);
  const others = packages.filter((each) => each !== main);
  const isWhole = config.test_command !== void 0 || !detected;
  return [{ ...main, tests }, ...isWhole ? others.map((each) => ({ ...each, tests: void 0, dependents: ["."] })) : others];
}
export function describeKind(type, reason) {
  return reason.includes("browser app") ? "browser app" : `${type} (${reason})`;
}
