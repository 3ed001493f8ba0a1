// Generated from scripts/project/packages.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isDocument } from "./file-kinds.js";
export function isUnder(dir, file) {
  return dir === "." || file === dir || file.startsWith(`${dir}/`);
}
export function extensionOf(file) {
  return path.posix.extname(file).slice(1).toLowerCase();
}
export function ownersOf(packages, file) {
  const around = packages.filter(({ dir }) => isUnder(dir, file));
  const inLanguage = around.filter(({ extensions }) => extensions?.includes(extensionOf(file)));
  const choices = inLanguage.length > 0 ? inLanguage : around;
  const depth = ({ dir }) => dir === "." ? 0 : dir.length;
  const nearest = Math.max(...choices.map(depth));
  return choices.filter((choice) => depth(choice) === nearest);
}
export function packagesOwning(packages, files) {
  const owners = new Set(files.flatMap((file) => ownersOf(packages, file)));
  return packages.filter((each) => owners.has(each));
}
export function packagesToTest(packages, files) {
  const tested = packages.filter(({ tests }) => tests);
  const code = files.filter((file) => !isDocument(file));
  if (code.some((file) => ownersOf(packages, file).length === 0)) return tested;
  const owners = packagesOwning(packages, code);
  const concerned = tested.filter(
    (each) => owners.some((owner) => owner === each || owner.dependents.includes(each.dir) && sameFamily(packages, owner, each))
  );
  return concerned.length > 0 ? concerned : tested;
}
function sameFamily(packages, owner, other) {
  return other.ecosystem === owner.ecosystem || !packages.some(({ dir, ecosystem }) => dir === other.dir && ecosystem === owner.ecosystem);
}
export function engineerOf(packages, files) {
  const owners = files.filter((file) => !isDocument(file)).flatMap((file) => ownersOf(packages, file).slice(0, 1));
  const share = (owner) => owners.filter((each) => each === owner).length;
  return [...new Set(owners)].sort((a, b) => share(b) - share(a))[0]?.engineer;
}
export function rootPackage(tests, engineer = "general-engineer") {
  return { dir: ".", name: ".", ecosystem: "other", language: "other", engineer, tests, dependents: [] };
}
