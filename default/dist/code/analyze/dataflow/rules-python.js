// Generated from scripts/code/analyze/dataflow/rules-python.ts by `npm run compile`. Do not edit.
import { lastName } from "../../lowering/inspect.js";
import { commandInputs, elements, looksLikeSql } from "./rules.js";
import { SINK_KINDS, mixed } from "./taint-value.js";
const REQUEST = String.raw`^(?!urllib|requests|httpx)(.*\.)?(req|request|\w*Request)`;
const REQUEST_DATA = "args|form|values|json|data|files|cookies|headers|view_args|GET|POST|FILES|COOKIES|META|body|query|query_params|path_params|match_info";
const ROUTE = /^(route|api_route|get|post|put|patch|delete|websocket)$/;
const PARSED_TYPE = /^(int|float|bool|UUID|Decimal|date|datetime|Literal|Request|Response|Session|BackgroundTasks)$/;
const isDependency = (node) => node?.k === "call" && /^(Depends|Security)$/.test(lastName(node.callee));
function isRequestParam({ name, type, fallback, decorators }, func) {
  const routes = (func.decorators ?? []).flatMap((decorator) => {
    const path = decorator.k === "call" && ROUTE.test(lastName(decorator.callee)) ? decorator.args[0]?.value : void 0;
    return path?.k === "literal" && /^(\/|$)/.test(path.text) ? [path.text] : [];
  });
  const isDjangoView = func.params[0]?.name === "request" && !func.params[0].type && !/^(request|pk|id|\w+_id|args|kwargs)$/.test(name) && !func.receiver;
  const declared = type?.k === "op" && type.op === "nullable" ? type.args[0] : type;
  const isParsed = PARSED_TYPE.test(declared ? lastName(declared) : "") || routes.some((path) => ["int", "float", "uuid"].some((kind) => path.includes(`<${kind}:${name}>`)));
  return (routes.length > 0 || isDjangoView) && name !== "request" && !isParsed && ![fallback, ...decorators ?? []].some(isDependency);
}
function subprocess({ args, named }) {
  const command = args[0] ?? named.get("args");
  const hasShell = named.has("shell") && named.get("shell")?.text !== "false";
  if (hasShell) return [command && mixed([command])];
  if (!command?.parts) return [command?.text ? void 0 : command];
  return command.parts.has("0") ? commandInputs(elements(command)) : [];
}
const firstOr = (name) => ({ args, named }) => [args[0] ?? named.get(name)];
export const PYTHON_RULES = {
  sources: [
    new RegExp(String.raw`${REQUEST}\.(${REQUEST_DATA}|query_string|path|full_path|url|(get_json|get_data|post|json|form|body|text)\(\))$`),
    /RequestHandler\.get_(query_|body_)?arguments?\(\)$|BaseHTTPRequestHandler\.(path|headers|rfile)$/
  ],
  fillers: [],
  sinks: [
    {
      kind: "sql",
      pattern: /^sqlalchemy\b.*\.text$|\.objects\b.*\.raw$|\.(RawSQL|read_sql(_query)?|executemany|executescript|exec_driver_sql)$/
    },
    {
      kind: "sql",
      pattern: /\.(execute|fetch|fetchrow|fetchval|query|raw)$/,
      inputs: ({ args, label }) => args.slice(0, 1).filter((text) => looksLikeSql(text) || /(cur|cursor|conn|connect|connection|db)(\(\))?\.execute$/i.test(label))
    },
    {
      kind: "command",
      pattern: /^(os\.(system|popen|exec\w+)|subprocess\.get(status)?output|asyncio\.create_subprocess_shell)$|\.exec_command$/
    },
    { kind: "command", pattern: /^subprocess\.(run|call|check_call|check_output|Popen)$/, inputs: subprocess },
    { kind: "command", pattern: /^asyncio\.create_subprocess_exec$/, inputs: ({ args }) => commandInputs(args) },
    { kind: "code", pattern: /^(eval|exec)$/ },
    {
      kind: "template",
      pattern: /\.render_template_string$|^(jinja2|mako|django)\b.*\.Template$|\.from_string$/,
      inputs: firstOr("source")
    },
    // It keeps the file inside the folder, but trusts the folder.
    { kind: "path", pattern: /^flask\.send_from_directory$/, inputs: firstOr("directory") }
  ],
  sanitisers: [
    [
      /^(int|float|bool|len|round|abs|hash|uuid\.UUID|decimal\.Decimal|ipaddress\.\w+)$|\.(hexdigest|strptime|fromisoformat|slugify)$/,
      SINK_KINDS
    ],
    [/^os\.path\.basename$|\.(secure_filename|safe_join|get_valid_filename)$/, ["path"]],
    [/^(shlex|pipes)\.(quote|join)$/, ["command"]],
    [/\bsql\.(Identifier|Literal)$|\.quote_(name|ident)$|^sqlalchemy\b.*\.(select|insert|update|delete)\b|\.bindparams$/, ["sql"]]
  ],
  isRequestParam
};
