import http from 'node:http';
import { onTestFinished } from 'vitest';

export const goMod = (...requirements) =>
  `module example.com/app\n\ngo 1.19\n\nrequire (\n${requirements.map((line) => `\t${line}\n`).join('')})\n`;

export const GO_PROJECT = { 'go.mod': goMod(), 'app.go': 'package app\n' };

export const config = (value) => ({ '.ring/config.json': JSON.stringify(value) });

export const idsOf = (sections) => sections.map(({ id }) => id);

/** A loopback server for one test. Set `reply` to change what it answers. */
export async function startServer(text = '# House rules\n\nTables are named in the plural.\n') {
  const state = { url: '', requests: [], reply: (response) => response.end(text), stop };
  const server = http.createServer((request, response) => {
    state.requests.push(request.url);
    state.reply(response, request);
  });
  function stop() {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  }
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  state.url = `http://127.0.0.1:${server.address().port}/house.md`;
  onTestFinished(stop);
  return state;
}
