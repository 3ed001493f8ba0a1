import { serve } from '../support/serve.js';

export const goMod = (...requirements) =>
  `module example.com/app\n\ngo 1.19\n\nrequire (\n${requirements.map((line) => `\t${line}\n`).join('')})\n`;

export const GO_PROJECT = { 'go.mod': goMod(), 'app.go': 'package app\n' };

export const config = (value) => ({ '.ring/config.json': JSON.stringify(value) });

export const idsOf = (sections) => sections.map(({ id }) => id);

/** Serves a team's standard. Set `reply` to change what it answers. */
export async function startServer() {
  const { url, ...served } = await serve((request, response) => state.reply(response, request));
  const state = {
    ...served,
    url: `${url}/house.md`,
    reply: (response) => response.end('# House rules\n\nTables are named in the plural.\n'),
  };
  return state;
}
