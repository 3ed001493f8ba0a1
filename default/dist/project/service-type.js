// Generated from scripts/project/service-type.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../shared/errors.js";
import { isTestFile, isVendored } from "./file-kinds.js";
import { PYTHON_MANIFESTS, readPackage, textOfAny } from "./manifests.js";
export const SERVER_PACKAGE = /^(express|fastify|koa|hono|next|nuxt|@nestjs\/core|@hapi\/hapi|@grpc\/grpc-js|@apollo\/server)$/;
const QUEUE_PACKAGE = /^(bullmq|bull|amqplib|kafkajs|nats)$/;
const SAMPLE_CODE = /(^|\/)(_?examples?|samples?|docs?|tools|scripts|hack|bench\w*)\//;
export function detectServiceType(root, allFiles) {
  const files = allFiles.filter((file) => !isTestFile(file) && !isVendored(file) && !SAMPLE_CODE.test(file));
  const sourceWith = (extension, pattern) => files.find(
    (file) => extension.test(file) && fs.statSync(path.join(root, file)).isFile() && pattern.test(fs.readFileSync(path.join(root, file), "utf8"))
  );
  const container = files.find((file) => /^(Dockerfile|(docker-)?compose\.ya?ml)$/.test(file));
  const manifest = packageIfSound(root);
  if (files.some((file) => file.endsWith(".go")) && (!manifest || files.includes("go.mod"))) {
    const main = sourceWith(/\.go$/, /^(?![^]*^\/\/go:build ignore)package main\b/m);
    if (!main) return ["library", "it has no main package"];
    const server = sourceWith(/\.go$/, /\bListenAndServe(TLS)?\(|\b(fiber|echo)\.New\(|\bgin\.(New|Default)\(|\bgrpc\.NewServer\(/);
    if (server) return ["api", `${server} starts a server`];
    if (/amqp|kafka|sarama|nats\.go|asynq|\/sqs\b/.test(textOfAny(root, "go.mod"))) return ["worker", "go.mod has a queue client"];
    return container ? ["batch", `it has ${container}`] : ["cli", `${main} is a program that starts no server`];
  }
  if (manifest) {
    const dependencies = Object.keys(manifest.dependencies ?? {});
    const server = dependencies.find((name) => SERVER_PACKAGE.test(name));
    if (manifest.bin && !container) return ["cli", "package.json has a bin"];
    if (server) return ["api", `it depends on ${server}`];
    const runs = container !== void 0 || manifest.scripts?.start !== void 0;
    if (runs && dependencies.some((name) => QUEUE_PACKAGE.test(name))) return ["worker", "it depends on a queue client"];
    const listener = sourceWith(/\.[cm]?[jt]s$/, /\bcreateServer\([^]*\.listen\(/);
    if (listener || container) return ["api", listener ? `${listener} starts a server` : `it has ${container}`];
    return ["library", "it starts no server and has no Dockerfile"];
  }
  const python = textOfAny(root, ...PYTHON_MANIFESTS);
  const framework = /\b(fastapi|flask|django|aiohttp|starlette)\b/i.exec(python)?.[1];
  if (framework || container) return ["api", framework ? `it depends on ${framework}` : `it has ${container}`];
  if (/\[project\.scripts\]|console_scripts/.test(python)) return ["cli", "it declares a console script"];
  return files.some((file) => file.endsWith(".py")) ? ["library", "it has no web framework and no Dockerfile"] : ["api", "nothing shows that it is a library"];
}
function packageIfSound(root) {
  try {
    return readPackage(root);
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
