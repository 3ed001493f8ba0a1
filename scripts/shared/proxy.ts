// Node's fetch ignores the proxy variables. They are read here as curl and Go read them.
import net from 'node:net';
import { InputError } from './errors.js';

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

function variable(env: NodeJS.ProcessEnv, name: string): string {
  return (env[name.toLowerCase()] || env[name] || '').trim();
}

export function hasProxy(env: NodeJS.ProcessEnv = process.env): boolean {
  return ['HTTPS_PROXY', 'HTTP_PROXY'].some((name) => variable(env, name));
}

/** The proxy's URL, or undefined for a direct request. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const value = variable(env, name);
  const exceptions = variable(env, 'NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/);
  if (!value || isLoopback(url) || exceptions.some((entry) => covers(entry, url))) return undefined;
  const proxy = value.includes('://') ? value : `http://${value}`;
  // The value may hold a password, so it is not shown.
  if (!/^https?:/i.test(proxy) || !URL.canParse(proxy)) throw new InputError(`${name} is not an http or https URL.`);
  return proxy;
}

function covers(entry: string, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const [, network = '', bits] = /^(.+)\/(\d{1,3})$/.exec(entry) ?? [];
  if (bits) {
    const family = net.isIP(host);
    if (!family || family !== net.isIP(network) || Number(bits) > (family === 4 ? 32 : 128)) return false;
    const subnet = new net.BlockList();
    subnet.addSubnet(network, Number(bits), family === 4 ? 'ipv4' : 'ipv6');
    return subnet.check(host, family === 4 ? 'ipv4' : 'ipv6');
  }
  const [, name = entry, port] = net.isIPv6(entry) ? [] : (/^\[?(?:\*?\.)?(.+?)\]?(?::(\d+))?$/.exec(entry) ?? []);
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  return name === '*' || host === name || (name !== '' && host.endsWith(`.${name}`));
}
