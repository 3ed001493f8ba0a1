import fs from 'node:fs';
import path from 'node:path';
import type { ServiceType } from './config.js';
import { InputError } from '../shared/errors.js';
import { isTestFile, isVendored } from './file-kinds.js';
import { PYTHON_MANIFESTS, readPackage, textOfAny, type NodePackage } from './manifests.js';

type Detected = [type: ServiceType, sign: string];

export const SERVER_PACKAGE = /^(express|fastify|koa|hono|next|nuxt|@nestjs\/core|@hapi\/hapi|@grpc\/grpc-js|@apollo\/server)$/;
const QUEUE_PACKAGE = /^(bullmq|bull|amqplib|kafkajs|nats)$/;
const SAMPLE_CODE = /(^|\/)(_?examples?|samples?|docs?|tools|scripts|hack|bench\w*)\//;

export function detectServiceType(root: string, allFiles: string[]): Detected {
  const files = allFiles.filter((file) => !isTestFile(file) && !isVendored(file) && !SAMPLE_CODE.test(file));
  const sourceWith = (extension: RegExp, pattern: RegExp): string | undefined =>
    files.find(
      (file) =>
        extension.test(file) && fs.statSync(path.join(root, file)).isFile() && pattern.test(fs.readFileSync(path.join(root, file), 'utf8')),
    );
  const container = files.find((file) => /^(Dockerfile|(docker-)?compose\.ya?ml)$/.test(file));
  const manifest = packageIfSound(root);

  if (files.some((file) => file.endsWith('.go')) && (!manifest || files.includes('go.mod'))) {
    const main = sourceWith(/\.go$/, /^(?![^]*^\/\/go:build ignore)package main\b/m);
    if (!main) return ['library', 'it has no main package'];
    const server = sourceWith(/\.go$/, /\bListenAndServe(TLS)?\(|\b(fiber|echo)\.New\(|\bgin\.(New|Default)\(|\bgrpc\.NewServer\(/);
    if (server) return ['api', `${server} starts a server`];
    if (/amqp|kafka|sarama|nats\.go|asynq|\/sqs\b/.test(textOfAny(root, 'go.mod'))) return ['worker', 'go.mod has a queue client'];
    return container ? ['batch', `it has ${container}`] : ['cli', `${main} is a program that starts no server`];
  }
  if (manifest) {
    const dependencies = Object.keys(manifest.dependencies ?? {});
    const server = dependencies.find((name) => SERVER_PACKAGE.test(name));
    if (manifest.bin && !container) return ['cli', 'package.json has a bin'];
    if (server) return ['api', `it depends on ${server}`];
    const runs = container !== undefined || manifest.scripts?.start !== undefined;
    if (runs && dependencies.some((name) => QUEUE_PACKAGE.test(name))) return ['worker', 'it depends on a queue client'];
    const listener = sourceWith(/\.[cm]?[jt]s$/, /\bcreateServer\([^]*\.listen\(/);
    if (listener || container) return ['api', listener ? `${listener} starts a server` : `it has ${container}`];
    return ['library', 'it starts no server and has no Dockerfile'];
  }
  const python = textOfAny(root, ...PYTHON_MANIFESTS);
  const framework = /\b(fastapi|flask|django|aiohttp|starlette)\b/i.exec(python)?.[1];
  if (framework || container) return ['api', framework ? `it depends on ${framework}` : `it has ${container}`];
  if (/\[project\.scripts\]|console_scripts/.test(python)) return ['cli', 'it declares a console script'];
  // For a language that Ring cannot read, the careful guess is the one that skips no gate.
  return files.some((file) => file.endsWith('.py'))
    ? ['library', 'it has no web framework and no Dockerfile']
    : ['api', 'nothing shows that it is a library'];
}

/** A review must still run where the manifest is the very thing that is broken. */
function packageIfSound(root: string): NodePackage | undefined {
  try {
    return readPackage(root);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
