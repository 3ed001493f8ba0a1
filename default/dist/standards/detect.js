// Generated from scripts/standards/detect.ts by `npm run compile`. Do not edit.
import fs from "node:fs";
import path from "node:path";
import { readConfig } from "../shared/config.js";
import { isGenerated, isVendored, languageOf } from "../shared/file-kinds.js";
import { listProjectFiles, runGit } from "../shared/git.js";
import { readText } from "../shared/text-file.js";
import { isRecord } from "../shared/validate.js";
import { relativePath } from "../shared/workspace.js";
const DEPENDENCY_FACTS = [
  ["lib-commons", /^github\.com\/lerianstudio\/lib-commons(\/v\d+)?$/],
  ["lib-observability", /^github\.com\/lerianstudio\/lib-observability(\/v\d+)?$/],
  ["lib-streaming", /^github\.com\/lerianstudio\/lib-streaming(\/v\d+)?$/],
  ["sql", /\/(pgx|pq|sqlx|gorm|squirrel|mysql|go-sqlite3|sqlite|bun|ent)(\/v\d+)?$|^(pg|postgres|mysql2?|knex|kysely|typeorm|sequelize)$/],
  ["sql", /^(better-sqlite3|drizzle-orm|@prisma\/client)$/],
  ["mongo", /mongo-driver|^(mongodb|mongoose)$/],
  ["redis", /redis|redigo|valkey/],
  ["queue", /amqp|rabbitmq|kafka|sarama|franz-go|nats|sqs|pubsub|bullmq|lib-streaming/]
];
const SERVER_PACKAGE = /gofiber\/fiber|gin-gonic\/gin|labstack\/echo|go-chi\/chi|gorilla\/mux|^(express|fastify|koa|hono|@nestjs\/core)$/;
const BROWSER_PACKAGE = /^(react-dom|next|vue|nuxt|svelte|solid-js|preact|lit|@angular\/core)$/;
const BROWSER_FILE = /\.(tsx|jsx|vue|svelte)$/i;
const INFRA_FILE = /(^|\/)((docker|container)file[^/]*|(docker-)?compose[^/]*\.ya?ml|\.env\.example|\.gitlab-ci\.yml)$|\.(tf|dockerfile)$/i;
const INFRA_FOLDER = /(^|\/)(\.github\/workflows|k8s|kubernetes|helm|charts|deploy)\/.*\.(ya?ml|tpl)$/i;
export function detectFacts(root, files, serviceType) {
  const subjects = files.length > 0 ? files.map((file) => relativePath(root, file)) : ownFiles(root);
  const dependenciesNear = manifestReader(root);
  const facts = /* @__PURE__ */ new Set();
  const dependencies = /* @__PURE__ */ new Set();
  for (const file of subjects) {
    const language = languageOf(file);
    if (INFRA_FILE.test(file) || INFRA_FOLDER.test(file)) facts.add("infra");
    if (language === "go" || path.basename(file) === "go.mod") {
      facts.add("go");
      dependencies.add(dependenciesNear(file, "go.mod"));
    } else if (language === "typescript" || language === "javascript" || BROWSER_FILE.test(file)) {
      const packages = dependenciesNear(file, "package.json");
      const inBrowser = BROWSER_FILE.test(file) || packages.some((name) => BROWSER_PACKAGE.test(name));
      facts.add("typescript").add(inBrowser ? "frontend" : "node");
      if (packages.some((name) => SERVER_PACKAGE.test(name))) facts.add("node");
      dependencies.add(packages);
    } else if (language) facts.add("other-language");
  }
  if (dependencies.size === 0) dependencies.add(dependenciesNear(".", "go.mod")).add(dependenciesNear(".", "package.json"));
  const names = [...dependencies].flat();
  for (const [fact, pattern] of DEPENDENCY_FACTS) if (names.some((name) => pattern.test(name))) facts.add(fact);
  if (mentionsTenants(root)) facts.add("multi-tenant");
  const type = serviceType ?? readConfig(root).service_type ?? (names.some((name) => SERVER_PACKAGE.test(name)) ? "api" : void 0);
  return type ? facts.add(type) : facts;
}
function ownFiles(root) {
  return listProjectFiles(root).filter((file) => !isVendored(file) && !isGenerated(file) && !/(^|\/)(testdata|fixtures)\//.test(file));
}
function manifestReader(root) {
  const known = /* @__PURE__ */ new Map();
  const inFolder = (dir, manifest) => {
    const file = path.join(dir, manifest);
    const isTop = dir === path.dirname(dir) || fs.existsSync(path.join(dir, ".git"));
    const found = known.get(file) ?? (fs.existsSync(file) ? dependenciesIn(file) : isTop ? [] : inFolder(path.dirname(dir), manifest));
    known.set(file, found);
    return found;
  };
  return (file, manifest) => inFolder(path.resolve(root, path.dirname(file)), manifest);
}
function dependenciesIn(file) {
  try {
    const text = readText(file);
    if (file.endsWith("go.mod")) return directRequirements(text);
    const manifest = JSON.parse(text);
    const groups = isRecord(manifest) ? [manifest.dependencies, manifest.peerDependencies] : [];
    return groups.filter(isRecord).flatMap((group) => Object.keys(group));
  } catch {
    return [];
  }
}
export function directRequirements(goMod) {
  const modules = [];
  let block;
  for (const line of goMod.split("\n")) {
    const words = line.replace(/\/\/.*/, "").replace(/[()]/g, " $& ").trim().split(/\s+/);
    const [verb, module] = block ? [block, words[0]] : words;
    if (module === "(") block = words.includes(")") ? void 0 : verb;
    else if (module === ")") block = void 0;
    else if (verb === "require" && module && !/\/\/\s*indirect\b/.test(line)) modules.push(module.replaceAll('"', "").toLowerCase());
  }
  return modules;
}
function mentionsTenants(root) {
  const sources = ["go", "ts", "js", "py", "java", "kt", "rb", "cs", "rs", "php", "sql"].map((extension) => `*.${extension}`);
  const foreign = ["vendor", "node_modules", "third_party"].map((folder) => `:(glob,exclude)**/${folder}/**`);
  const words = ["tenant_id", "tenantid", "multi_tenant", "tenant-manager"].flatMap((word) => ["-e", word]);
  return runGit(root, ["grep", "-qIiF", "--untracked", ...words, "--", ...sources, ...foreign]).ok;
}
