// Generated from scripts/workflows/cycle/gates/operations/image.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { grepSource } from "../../../../project/grep-source.js";
import { messageOf } from "../../../../shared/errors.js";
import { isOffline } from "../../../../shared/install.js";
import { oneLine } from "../../../../shared/markdown.js";
import { runProcess } from "../../../../shared/process.js";
import { withProgress } from "../../../../shared/progress.js";
import { isRecord } from "../../../../shared/validate.js";
import { relativePath } from "../../../../shared/workspace.js";
import { interpolate, pairsOf } from "./compose.js";
import { resolveFrom } from "./project-view.js";
import { trialStack } from "./trial-stack.js";
const HEALTH_WAIT_SECONDS = 60;
const CLIENT_VARIABLE = /^(PATH|PATHEXT|HOME|USER(PROFILE)?|TMPDIR|TE?MP|SystemRoot|Program\w+|(LOCAL)?APPDATA|SSH_AUTH_SOCK|(DOCKER|XDG)_\w+)$/i;
export async function tryImage(context, containers, image) {
  const { root, cycle } = context;
  const logFile = path.join(context.dir, "docker-build.log");
  const log = relativePath(root, logFile);
  const obstacle = await whyNoBuild(root, image.options);
  if (obstacle) return { note: `the image was not built, because ${obstacle}` };
  fs.writeFileSync(logFile, "");
  const docker = async (args, seconds = cycle.settings.timeout_seconds) => {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => args[0] === "build" || CLIENT_VARIABLE.test(name)));
    const run = await withProgress(
      `Running docker ${args[0]}`,
      () => runProcess(["docker", ...args], { cwd: root, env, timeoutMs: seconds * 1e3 })
    );
    const output = run.stdout + run.stderr + (run.outcome === "timed-out" ? `
Stopped after ${seconds} s.` : "");
    fs.appendFileSync(logFile, `$ docker ${args.join(" ")}
${output}
`);
    return { ok: run.exitCode === 0, output };
  };
  const build = await docker(buildArguments(containers, image));
  if (!build.ok) return { problem: `The image does not build: ${oneLine(build.output.slice(-300))}`, log };
  const stack = cycle.settings.service_type === "batch" ? "starting a batch job would run it" : trialStack(root, containers, image);
  const reason = typeof stack === "string" ? stack : !(await docker(["compose", "version"], 20)).ok && "Docker Compose is not installed";
  if (reason || typeof stack === "string") return { note: `the image builds; the image was not started, because ${reason}`, log };
  return { ...await start(context, docker, stack), log };
}
async function whyNoBuild(root, options) {
  if (isOffline()) return "RING_OFFLINE is set and a build pulls images";
  const needed = ["secrets", "ssh"].find((key) => options[key] !== void 0);
  if (needed) return `its build needs the user's ${needed === "ssh" ? "SSH keys" : needed}`;
  if (pairsOf(options.additional_contexts).some((pair) => pair.includes("=service:"))) return "it builds on another service's image";
  const { outcome, exitCode } = await runProcess(["docker", "info"], { cwd: root, timeoutMs: 2e4 });
  return outcome === "not-found" ? "Docker is not installed" : exitCode === 0 ? void 0 : "no Docker engine is running";
}
function buildArguments({ values, compose }, { dockerfile, context, options }) {
  const filled = (setting) => pairsOf(setting).map((pair) => interpolate(pair, values));
  const fromRoot = (_, place) => `=${resolveFrom(path.posix.dirname(compose?.file ?? "."), place) ?? place}`;
  return [
    ...["build", "--file", dockerfile],
    ...options.target ? ["--target", interpolate(options.target, values)] : [],
    ...filled(options.args).flatMap((pair) => /=.*\$[{\w]/.test(pair) ? [] : ["--build-arg", pair]),
    ...filled(options.additional_contexts).flatMap((pair) => ["--build-context", pair.replace(/=(.*)/, fromRoot)]),
    context.startsWith("-") ? `./${context}` : context
  ];
}
async function start(context, docker, stack) {
  const { root, cycle, dir } = context;
  const [file, noValues] = [path.join(dir, "compose.json"), path.join(dir, "empty.env")];
  const isRemote = /^(tcp|ssh):/.test(process.env.DOCKER_HOST ?? "");
  const route = stack.hasHealthCheck || !stack.port || isRemote ? void 0 : healthRoute(root);
  const own = stack.services[stack.service];
  if (route && isRecord(own)) own.ports = [`127.0.0.1::${stack.port}`];
  fs.writeFileSync(file, JSON.stringify({ services: stack.services }));
  fs.writeFileSync(noValues, "");
  const project = ["--project-name", `ring-${cycle.id.toLowerCase()}`, "--project-directory", stack.folder];
  const compose = (args, seconds) => docker(["compose", ...project, "--file", file, "--env-file", stack.example ?? noValues, ...args], seconds);
  const failure = async (problem) => ({
    problem: `${problem} Its last output: ${oneLine((await compose(["logs", "--tail", "40", stack.service], 20)).output.slice(-300))}`
  });
  try {
    const up = await compose(["up", "--detach", "--build", "--wait", stack.service]);
    if (!up.ok) return await failure(`The image does not start, or its health check fails: ${oneLine(up.output.slice(-200))}.`);
    if (stack.hasHealthCheck) return { note: "the image builds, starts and passes its health check" };
    const port = route && /:(\d+)\s*$/.exec((await compose(["port", stack.service, String(stack.port)], 20)).output)?.[1];
    if (!port) return { note: "the image builds and starts; Ring found no health check to call" };
    const refusal = await waitForHealth(`http://127.0.0.1:${port}${route}`, Math.min(HEALTH_WAIT_SECONDS, cycle.settings.timeout_seconds));
    if (refusal) return await failure(`The image starts, but GET ${route} on port ${stack.port} ${refusal}.`);
    return { note: `the image builds, starts and answers ${route}` };
  } finally {
    await compose(["down", "--volumes", "--rmi", "local", "--timeout", "5"], 60);
  }
}
function healthRoute(root) {
  const literals = grepSource(root, `["'\` ]/(healthz?|healthcheck|livez|readyz)["'\`]`);
  return literals.map((literal) => literal.slice(1, -1)).sort()[0];
}
async function waitForHealth(url, seconds) {
  const deadline = Date.now() + seconds * 1e3;
  for (; ; ) {
    const refusal = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(5e3) }).then(
      ({ ok, status }) => ok ? void 0 : `answers ${status}`,
      (error) => `gets no answer (${messageOf(error)})`
    );
    if (refusal === void 0 || Date.now() > deadline) return refusal;
    await sleep(500);
  }
}
