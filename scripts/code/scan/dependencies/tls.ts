// How a connection sets TLS. The evidence is put in Ring's own words, never quoted: a connection string may hold a password.
import { childrenOf, fieldOf, lineOf } from '../../syntax/nodes.js';
import type { SyntaxNode } from '../../syntax/parser.js';
import type { Client } from './catalog.js';
import { STRINGS, isConditional, stringOf, within } from './settings.js';

/** `runtime`: a setting or a branch decides. `unknown`: it is configured in some other file. */
export type Tls = 'on' | 'off' | 'runtime' | 'unknown';

export interface TlsFacts {
  tls: Tls;
  evidence: { line: number; detail: string }[];
  /** The environment variables that feed the connection. */
  env: string[];
  /** True where the server's certificate is not checked. */
  skips_verification: boolean;
}

interface Sign {
  node: SyntaxNode;
  says: Exclude<Tls, 'unknown'>;
  detail: string;
  /** An option outranks a plain URL. */
  weak?: boolean;
}

const TLS_SCHEME = /^(rediss|valkeys|amqps|https|wss|tls|mongodb\+srv):\/\//;
const PLAIN_SCHEME = /^(redis|valkey|amqp|http|ws|nats|mongodb|mysql|postgres(?:ql)?):\/\//;
const TLS_OPTION = /^(use|enable)?(tls|ssl)(client)?(config|enabled|mode)?$|^secure$/i;
const TLS_CALL = /^(SetTLS(Client)?Config|DialTLS(Config)?|NewTLS|NewClientTLSFromFile|NewClientTLSFromCert|Secure|RootCAs)$/;
const ADDRESS_OPTION = /^(addrs?|addresses|initaddress|host|hostname|brokers|servers)$/i;
const URL_OPTION = /^(url|uri|dsn|connectionString\w*)$/i;
const ON_WORDS = /^(true|require|required|verify[-_]\w+|skip-verify)$/i;
const OFF_WORDS = /^(false|nil|null|undefined|disabled?)$/i;

interface Option {
  node: SyntaxNode;
  key: string;
  value: SyntaxNode | undefined;
}

function optionsIn(settings: SyntaxNode[]): Option[] {
  return within(settings, 'keyed_element', 'pair', 'shorthand_property_identifier', 'assignment_statement', 'assignment_expression').map(
    (node) => {
      const [key = node, value] = childrenOf(node);
      const unwrapped = value?.type === 'literal_element' || value?.type === 'expression_list' ? childrenOf(value)[0] : value;
      const name = (stringOf(key) ?? key.text).replace(/\.Enable$/, '');
      const isVariable = node.type.startsWith('assignment') && !name.includes('.');
      return { node, key: isVariable ? '' : (name.split('.').at(-1) ?? ''), value: unwrapped };
    },
  );
}

function wordSays(word: string): Sign['says'] {
  // `allow` and `prefer` fall back to plain text when the server offers no TLS.
  return ON_WORDS.test(word) ? 'on' : OFF_WORDS.test(word) || /^(allow|prefer(red)?)$/i.test(word) ? 'off' : 'runtime';
}

function valueSays(value: SyntaxNode | undefined): Sign['says'] {
  const isObject = value?.type === 'object' || /^&?(\w+\.)?\w+\{/.test(value?.text ?? '');
  return isObject ? 'on' : wordSays(stringOf(value) ?? value?.text ?? '');
}

function stringSigns(node: SyntaxNode): Sign[] {
  const text = stringOf(node) ?? '';
  const [, key, word = ''] = /(?:^|[?&\s])(sslmode|ssl-mode|tls|ssl)=([\w-]*)/i.exec(text) ?? [];
  if (key) return [{ node, says: wordSays(word), detail: `${key}=${wordSays(word) === 'runtime' ? '(a variable)' : word}` }];
  const [secure, plain] = [TLS_SCHEME.exec(text)?.[0], PLAIN_SCHEME.exec(text)?.[0]];
  if (secure) return [{ node, says: 'on', detail: `${secure} URL` }];
  return plain ? [{ node, says: 'off', detail: `${plain} URL`, weak: true }] : [];
}

function callSigns(node: SyntaxNode): Sign[] {
  const callee = fieldOf(node, 'function')?.text ?? '';
  const name = callee.split('.').at(-1) ?? '';
  if (name === 'DialUseTLS') return [{ node, says: valueSays(childrenOf(fieldOf(node, 'arguments'))[0]), detail: name }];
  if (callee === 'insecure.NewCredentials' || name === 'WithInsecure') return [{ node, says: 'off', detail: 'insecure credentials' }];
  return TLS_CALL.test(name) || /^https\.(get|request)$/.test(callee) ? [{ node, says: 'on', detail: name }] : [];
}

function envNames(settings: SyntaxNode[]): string[] {
  const reads = within(settings, 'member_expression', 'subscript_expression', 'call_expression').map(({ text }) =>
    /^(?:(?:process\.|import\.meta\.)?env(?:\.|\[['"])|[\w.]*env\w*\(["'])([A-Z][A-Z\d_]*)\b/i.exec(text),
  );
  return [...new Set(reads.flatMap((match) => match?.[1] ?? []))].filter((name) => name === name.toUpperCase());
}

export function tlsOf(client: Client, call: SyntaxNode, settings: SyntaxNode[]): TlsFacts {
  const options = optionsIn(settings);
  const env = envNames(settings);
  const signs = [
    ...within(settings, ...STRINGS).flatMap(stringSigns),
    ...within([call, ...settings], 'call_expression').flatMap(callSigns),
    ...options
      .filter(({ key }) => TLS_OPTION.test(key))
      .map(({ node, key, value }): Sign => ({ node, says: valueSays(value), detail: `${key} option` })),
  ];
  const isLax = ({ key, value }: Option): boolean =>
    (key === 'InsecureSkipVerify' && value?.text === 'true') || (key === 'rejectUnauthorized' && value?.text === 'false');
  const evidence = signs.map(({ node, detail }) => ({
    line: lineOf(node),
    detail: isConditional(node, call) ? `${detail}, in a branch` : detail,
  }));
  const facts = (tls: Tls, detail?: string): TlsFacts => ({
    tls,
    evidence: detail ? [...evidence, { line: lineOf(call), detail }] : evidence,
    env,
    skips_verification: options.some(isLax),
  });

  const hasOption = (name: RegExp): boolean => options.some(({ key }) => name.test(key));
  const takesAddress = client.kind !== 'http' && hasOption(ADDRESS_OPTION) && !hasOption(URL_OPTION);
  const urlVariable = env.find((name) => /(URL|URI|DSN|ENDPOINT|CONN(ECTION)?_STRING)$/.test(name));
  const strong = signs.filter(({ weak }) => !weak);
  const verdicts = new Set((strong.length > 0 ? strong : signs).map(({ node, says }) => (isConditional(node, call) ? 'runtime' : says)));
  const [only] = verdicts;
  // A URL in the code beside one from the environment is only its default.
  if (urlVariable && signs.every(({ node }) => STRINGS.includes(node.type))) return facts('runtime', `the URL in ${urlVariable}`);
  if (only) return facts(verdicts.size > 1 ? 'runtime' : only);
  if (client.tlsByDefault) return facts('on', "the library's default");
  if (takesAddress && within(settings, 'spread_element').length === 0) return facts('off', 'an address and no TLS option');
  return env.length > 0 ? facts('runtime', `the value of ${env.join(', ')}`) : facts('unknown');
}
