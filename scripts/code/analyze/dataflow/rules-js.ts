import { lastName } from '../../lowering/inspect.js';
import { commandInputs, looksLikeSql, type CallValues, type Rules } from './rules.js';
import { SINK_KINDS, mixed, type Value } from './taint-value.js';

/** The request object, by its usual names and types. */
const REQUEST = String.raw`(^|\.)(_?req|request|\w*Request|IncomingMessage)`;
export const JS_REQUEST = new RegExp(`${REQUEST}$`);
const DATABASE = /\b(db|database|pool|conn|connection|sql|sqlite3?|mysql2?|pg|knex|sequelize|typeorm|trx|tx)\b|(Db|DB|Pool|Connection)\b/;

function queryText({ args: [first] }: CallValues): Value[] {
  return first?.parts ? ['text', 'sql'].flatMap((key) => first.parts?.get(key) ?? []) : first ? [first] : [];
}

function spawned({ args }: CallValues): (Value | undefined)[] {
  const words = args.slice(0, 2).filter((value, at) => at === 0 || !value.parts?.has('shell'));
  const hasShell = args.some(({ parts }) => parts?.has('shell') && parts.get('shell')?.text !== 'false');
  return hasShell ? [mixed(words)] : commandInputs(words);
}

export const JS_RULES: Rules = {
  sources: [
    new RegExp(
      String.raw`${REQUEST}\.(query|body|params|headers|cookies|signedCookies|url|originalUrl|path|hostname|files?|nextUrl|payload)$`,
    ),
    new RegExp(String.raw`${REQUEST}\.(get|header|param|query|json|text|formData)\(\)$`),
    /(^ctx|koa\.\w*Context)\.(query|params|headers|querystring)$|(^event|APIGateway\w+)\.(body|headers|(queryString|path)Parameters)$/,
    /^((window|document)\.)?location\.(search|hash|href|pathname)$|^document\.(URL|referrer|cookie)$|\.use(Search)?Params\(\)$/,
  ],
  fillers: [new RegExp(String.raw`${REQUEST}\.on$`)],
  sinks: [
    { kind: 'command', pattern: /^(child_process\.exec(Sync)?|shelljs\.exec|execa\.execaCommand(Sync)?)$/ },
    { kind: 'command', pattern: /^(child_process\.(spawn|execFile|fork)(Sync)?|execa(\.execa(Sync)?)?|cross-spawn)$/, inputs: spawned },
    { kind: 'code', pattern: /^(eval|vm\.(runIn\w+|Script|compileFunction))$/ },
    { kind: 'code', pattern: /^Function$/, inputs: ({ args, name }) => (name === 'Function' ? args : []) },
    {
      kind: 'sql',
      pattern:
        /\.(\$(query|execute)RawUnsafe|(where|orderBy|having|join|groupBy)Raw)$|\b(knex|db|trx|sql|Prisma)(\(\))?\.(raw|unsafe)$|[sS]equelize\.literal$/,
    },
    {
      kind: 'sql',
      pattern: /\.(query|execute|exec|prepare|raw|run|all|get|each|any|one|many|none|oneOrNone)$/,
      inputs: (call) =>
        queryText(call).filter(
          (text) => looksLikeSql(text) || (DATABASE.test(call.label) && /(query|exec|execute|prepare)$/.test(call.label)),
        ),
    },
    { kind: 'sql', pattern: /QueryBuilder\b.*\.(where|andWhere|orWhere|having|orderBy)$/ },
    {
      kind: 'template',
      pattern:
        /^(ejs|pug|handlebars|Handlebars|mustache|nunjucks|dot)\.(render|renderString|compile|template)$|^(lodash|underscore|_)\.template$/,
    },
  ],
  sanitisers: [
    [
      /^(Number|BigInt|Boolean|Date|(Number\.)?parse(Int|Float)|Math\.\w+)$|\.(digest|toFixed|indexOf|findIndex)$|^(bcrypt(js)?|argon2)\./,
      SINK_KINDS,
    ],
    [/^(mysql2?|sqlstring)\b.*\.escape(Id)?$|\b(db|pool|conn|connection)\.escape(Id)?$|\.escape(Identifier|Literal)$|^pg-format/, ['sql']],
    [/^(shell-quote\.quote|shell-escape|shescape\.\w+)$/, ['command']],
  ],
  isRequestParam: ({ decorators, type }) =>
    !(type && /^(number|boolean)$/.test(lastName(type))) &&
    Boolean(
      decorators?.some(
        (decorator) =>
          decorator.k === 'call' &&
          /^(Body|Query|Param|Headers|UploadedFile)$/.test(lastName(decorator.callee)) &&
          !decorator.args.some(({ value }) => /^Parse\w+Pipe$/.test(lastName(value.k === 'call' ? value.callee : value))),
      ),
    ),
};
