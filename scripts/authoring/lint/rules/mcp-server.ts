import { closestMatch } from '../../../shared/similarity.js';
import { isRecord } from '../../../shared/validate.js';
import type { DataPath } from '../model/json.js';
import { serversIn, type Server } from '../model/servers.js';
import { spelt, stringsIn } from '../model/values.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';
import { network } from '../schemas/parts.js';
import { REMOTE_TYPES, localServerSchema, remoteServerSchema } from '../schemas/servers.js';
import { violations } from '../schemas/violations.js';

const TYPES = ['stdio', ...REMOTE_TYPES];
const servers = (docs: object): Rule['bad'] => ({ '.mcp.json': JSON.stringify({ mcpServers: { docs } }) });

export const rule: Rule = {
  id: 'mcp-server',
  severity: 'error',
  description:
    'An MCP server that the client drops or cannot start: no `command`, a `url` with no `type`, an unknown type, a value of the ' +
    'wrong type, arguments inside `command`, or a `${user_config.KEY}` that the plugin does not declare. Plain `http://` is a warning.',
  bad: servers({ url: 'https://example.com/mcp' }),
  good: servers({ type: 'http', url: 'https://example.com/mcp' }),
  *check(workspace) {
    for (const server of serversIn(workspace).filter(({ protocol }) => protocol === 'mcp')) {
      const { owner, path, name } = server;
      for (const { path: inner, message, ...fault } of [...faultsOf(server), ...networkFaults(server), ...undeclaredOptions(server)]) {
        yield { ...fault, file: owner.file, at: owner.valueAt([...path, ...inner]), message: `MCP server ${quoted(name)}: ${message}` };
      }
    }
  },
};

type Fault = Omit<Problem, 'file'> & { path: DataPath };

/** A URL or an argument may hold a secret, so no message repeats one. */
function faultsOf({ config }: Server): Fault[] {
  if (!isRecord(config)) return [{ path: [], message: 'it is not a map, so the client drops it.', fix: 'Give it a "command" or a "url".' }];
  const { type = 'stdio', url, command } = config;
  if (config.type === undefined && command === undefined && url !== undefined)
    return [{ path: ['url'], message: 'it has a "url" and no "type", so the client drops it.', fix: 'Add "type": "http".' }];
  if (typeof type !== 'string' || !TYPES.includes(type)) {
    const fix = didYouMean(closestMatch(spelt(type), TYPES), 'Use stdio, http, sse or ws.');
    return [{ path: ['type'], message: `the type ${quoted(spelt(type))} is unknown, so the client drops it.`, fix }];
  }
  const wrong = violations(type === 'stdio' ? localServerSchema : remoteServerSchema, config, [], true);
  if (wrong.length > 0) return wrong.map((fault) => ({ ...fault, message: `${fault.message} The client drops the server.` }));
  return type === 'stdio' ? commandFaults(spelt(command)) : urlFaults(spelt(url));
}

function networkFaults({ config }: Server): Fault[] {
  if (!isRecord(config) || config.network === undefined) return [];
  const faults = REMOTE_TYPES.includes(spelt(config.type))
    ? [{ path: ['network'], message: 'the client ignores "network" on a remote server.', fix: 'Remove it.' }]
    : violations(network, config.network, ['network'], true);
  return faults.map((fault) => ({ ...fault, severity: 'warning' }));
}

function commandFaults(command: string): Fault[] {
  const message = '"command" holds arguments, and the client looks for a program of that whole name.';
  return /^[\w.-]+ +\S/.test(command) ? [{ path: ['command'], message, fix: 'Move the arguments to "args".' }] : [];
}

function urlFaults(url: string): Fault[] {
  // An empty URL is the client's way to leave a server for the user to set up.
  if (url === '' || url.startsWith('${')) return [];
  const filled = url.replace(/\$\{[^}]*\}/g, '1');
  if (!URL.canParse(filled))
    return [{ path: ['url'], message: '"url" is not a URL, so it never connects.', fix: 'Start it with "https://".' }];
  const { protocol, hostname } = new URL(filled);
  if (!/^(http|ws):$/.test(protocol) || /^(localhost|127\.|\[::1\]|0\.0\.0\.)|\.localhost$/.test(hostname)) return [];
  return [{ path: ['url'], severity: 'warning', message: 'requests and their headers travel unencrypted.', fix: 'Use "https://".' }];
}

function undeclaredOptions({ config, plugin }: Server): Fault[] {
  if (!isRecord(config) || plugin?.type !== 'plugin') return [];
  const holders = plugin.declarations.flatMap(({ data }) => [data, data.channels].flat()).filter(isRecord);
  const declared = holders.flatMap(({ userConfig }) => (isRecord(userConfig) ? Object.keys(userConfig) : []));
  return Object.entries(config).flatMap(([key, value]) =>
    stringsIn(isRecord(value) ? Object.values(value) : value)
      .flatMap((text) => Array.from(text.matchAll(/\$\{user_config\.([^}]+)\}/g), ([, option = '']) => option))
      .filter((option) => !declared.includes(option))
      .map((option) => ({
        path: [key],
        message: `the plugin declares no option ${quoted(option)}.`,
        fix: didYouMean(closestMatch(option, declared), 'Add it to "userConfig" in plugin.json.'),
      })),
  );
}
