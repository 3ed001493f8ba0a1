// Serves an app on loopback, on a port that Ring chose. So the pages are this tree's, whatever else the user has running.
import fs from 'node:fs';
import http from 'node:http';
import net, { type AddressInfo } from 'node:net';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { joinWords } from '../../shared/command-line.js';
import { Refusal } from '../../shared/errors.js';
import { isFile } from '../../shared/is-file.js';
import { isFolder } from '../../shared/is-folder.js';
import { oneLine } from '../../shared/markdown.js';
import { asScript, runProcess } from '../../shared/process.js';
import { isInside } from '../../shared/workspace.js';
import type { Serving } from '../../project/browser/apps.js';
import { runProjectCommand } from '../../project/project-command.js';

const HOST = '127.0.0.1';
const START_SECONDS = 90;
const QUIET = { BROWSER: 'none', NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', NG_CLI_ANALYTICS: 'false' };
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export class NotServed extends Refusal {}

export interface Site {
  /** The app's folder. */
  cwd: string;
  serving: Serving;
  timeoutSeconds: number;
  log: string;
  env?: NodeJS.ProcessEnv;
}

/** `work` gets the app's address, with its base path and no slash at the end. The server ends with it. */
export async function withServer<T>(site: Site, work: (address: string) => Promise<T>): Promise<T> {
  const { cwd, serving, timeoutSeconds, log } = site;
  if ('folder' in serving) return withStaticServer(path.resolve(cwd, serving.folder), work);
  for (const step of serving.setup) {
    const { exitCode, output, fault } = await runProjectCommand(cwd, step, timeoutSeconds, { ...QUIET, ...site.env });
    fs.appendFileSync(log, `$ ${joinWords(step)}\n${output}\n`);
    if (exitCode !== 0) throw new NotServed(`\`${joinWords(step)}\` failed: ${fault ?? oneLine(output.slice(-500))}`);
  }
  const port = await freePort();
  const words = serving.command.map((word) => word.replaceAll('{port}', String(port)));
  const { argv, env } = asScript(cwd, words, { ...QUIET, ...site.env, HOST, PORT: String(port) });
  const stop = new AbortController();
  let output = '';
  let ending: string | undefined;
  const running = runProcess(argv, {
    ...{ cwd, env, timeoutMs: 3_600_000, signal: stop.signal },
    talk: (child) => [child.stdout, child.stderr].forEach((stream) => stream?.on('data', (text) => (output += String(text)))),
  }).then(({ outcome, exitCode }) => (ending = outcome === 'not-found' ? 'is not installed' : `exited with ${exitCode}`));
  const printed = (): string => stripVTControlCharacters(output);
  try {
    const seconds = Math.min(START_SECONDS, timeoutSeconds);
    for (const deadline = Date.now() + seconds * 1000; !(await answers(port)); await sleep(150)) {
      const problem = ending ?? (Date.now() > deadline && `did not listen on ${HOST} at the port that Ring gave it within ${seconds} s`);
      if (problem) throw new NotServed(`\`${joinWords(serving.command)}\` ${problem}. ${oneLine(printed().slice(-500))}`.trim());
    }
    // A server prints its address just after it starts to listen.
    const base = (): string | undefined => new RegExp(`:${port}(/\\S*)?\\s`).exec(printed())?.slice(1).join('');
    for (let waits = 0; waits < 10 && base() === undefined; waits++) await sleep(100);
    return await work(`http://${HOST}:${port}${base()?.replace(/\/$/, '') ?? ''}`);
  } finally {
    stop.abort();
    await running;
    fs.appendFileSync(log, `$ ${joinWords(words)}\n${printed()}\n`);
  }
}

async function withStaticServer<T>(dir: string, work: (address: string) => Promise<T>): Promise<T> {
  if (!isFolder(dir)) throw new NotServed(`The folder ${path.basename(dir)} does not exist.`);
  const server = http.createServer(({ url = '/' }, response) => {
    const name = unescape(url.replace(/\?.*/, ''));
    const wanted = path.join(dir, name.replaceAll('\0', ''));
    const file = [wanted, path.join(wanted, 'index.html'), `${wanted}.html`].find((each) => fs.existsSync(each) && isFile(each));
    if (!file || !isInside(dir, file) || /\/\.(?!well-known)/.test(name)) return void response.writeHead(404).end('Not found');
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' }).end(fs.readFileSync(file));
  });
  try {
    return await work(`http://${HOST}:${await listen(server)}`);
  } finally {
    server.close().closeAllConnections();
  }
}

function listen(server: net.Server): Promise<number> {
  return new Promise((resolve, reject) =>
    server.on('error', reject).listen(0, HOST, () => resolve((server.address() as AddressInfo).port)),
  );
}

async function freePort(): Promise<number> {
  const server = net.createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function answers(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = net.connect(port, HOST, () => resolve(Boolean(socket.destroy()))).on('error', () => resolve(false));
  });
}
