// Generated from scripts/git/forge/remote.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { currentBranch, git, gitSetting, tryGit } from "../git.js";
const HOSTED_FORGES = ["github", "gitlab", "forgejo", "bitbucket"];
const HOST_NAMES = [
  ["github", /(^|[.-])github([._-]|$)|\.ghe\.com$/],
  ["gitlab", /(^|[.-])gitlab([._-]|$)/],
  ["forgejo", /(^|[.-])(forgejo|gitea)([._-]|$)|^codeberg\.org$/],
  ["bitbucket", /(^|[.-])bitbucket([._-]|$)/]
];
const TELLTALE_FILES = [
  ["gitlab", ".gitlab-ci.yml"],
  ["forgejo", ".forgejo"],
  ["forgejo", ".gitea"]
];
const SSH_ALIAS = /^(?:ssh\.|altssh\.)?(github|gitlab|bitbucket)(?:\.com|\.org)?(?:[-_][\w-]+)?$/;
export function listRemotes(root) {
  return git(root, ["remote"]).split("\n").filter(Boolean);
}
export function mainRemote(root) {
  const remotes = listRemotes(root);
  const tracked = gitSetting(root, `branch.${currentBranch(root)}.remote`);
  return ["origin", tracked].find((name) => name !== void 0 && remotes.includes(name)) ?? remotes[0];
}
export function pushRemote(root, branch) {
  return gitSetting(root, `branch.${branch}.pushRemote`) ?? gitSetting(root, "remote.pushDefault") ?? mainRemote(root);
}
export function withoutCredentials(text) {
  return text.replace(/\/\/[^/@\s]+@/g, "//");
}
export function parseRemoteUrl(address) {
  const scpLike = /^(?:[^@/]+@)?([^:/\\]{2,}):(?!\/\/)(.+)$/.exec(address);
  const full = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : address;
  if (!/^(https?|git|ssh|git\+ssh):\/\//i.test(full) || !URL.canParse(full)) return void 0;
  const { protocol, origin, hostname, pathname } = new URL(full);
  const publicForge = SSH_ALIAS.exec(hostname.toLowerCase())?.[1];
  const host = publicForge ? `${publicForge}.${publicForge === "bitbucket" ? "org" : "com"}` : hostname.toLowerCase();
  return { url: protocol.startsWith("http") ? origin : `https://${host}`, path: pathname.replace(/^\/+|(\.git)?\/*$/g, "") };
}
export function detectForge(root, remote = mainRemote(root)) {
  if (remote === void 0) return { kind: "none" };
  const places = [gitSetting(root, `remote.${remote}.url`), tryGit(root, ["remote", "get-url", "--", remote])].flatMap((address) => parseRemoteUrl(address ?? "") ?? []).map((place2) => ({ ...place2, url: configuredUrl(root) ?? place2.url }));
  const place = places.find(({ url }) => kindByHost(url)) ?? places.at(-1);
  const kind = configuredKind(root) ?? (place && (kindByHost(place.url) ?? kindByFiles(root)));
  if (kind === "plain") return { kind, remote };
  return place && kind ? { kind, remote, ...place } : { kind: "unknown", remote };
}
export function sameRepository(a, b) {
  return new URL(a.url).hostname === new URL(b.url).hostname && a.path.toLowerCase() === b.path.toLowerCase();
}
function kindByHost(url) {
  const { hostname } = new URL(url);
  return hostname === process.env.GH_HOST?.toLowerCase() ? "github" : HOST_NAMES.find(([, pattern]) => pattern.test(hostname))?.[0];
}
function kindByFiles(root) {
  const top = git(root, ["rev-parse", "--show-toplevel"]);
  return TELLTALE_FILES.find(([, file]) => fs.existsSync(path.join(top, file)))?.[0];
}
function configuredKind(root) {
  const value = gitSetting(root, "ring.forge")?.toLowerCase();
  if (value === "plain" || value === "none") return "plain";
  const kind = HOSTED_FORGES.find((name) => name === (value === "gitea" ? "forgejo" : value));
  if (value !== void 0 && !kind)
    throw new InputError(`git config ring.forge is "${value}"; it takes ${HOSTED_FORGES.join(", ")}, gitea or plain.`);
  return kind;
}
function configuredUrl(root) {
  const value = gitSetting(root, "ring.forgeUrl");
  if (value !== void 0 && !(/^https?:\/\//.test(value) && URL.canParse(value))) {
    throw new InputError(`git config ring.forgeUrl is "${value}"; it takes an address such as https://git.example.com.`);
  }
  return value?.replace(/\/+$/, "");
}
