import { commandInputs, looksLikeSql, type CallValues, type Rules } from './rules.js';
import { SINK_KINDS, type Value } from './taint-value.js';

const WEB_CONTEXT = String.raw`(gin\.Context|echo\.Context|fiber\.Ctx)`;
const REQUEST = String.raw`(net/http\.Request|${WEB_CONTEXT}\.Request(\(\))?)(\.(WithContext|Clone)\(\))?`;
/** A query builder takes structs and maps as data, and only text as SQL. */
const clause = ({ args, labels }: CallValues): Value[] => (labels[0] === '' && !args[0]?.text ? [] : args.slice(0, 1));

export const GO_RULES: Rules = {
  sources: [
    new RegExp(String.raw`${REQUEST}\.(URL|Body|Header|Form|PostForm|MultipartForm|RequestURI|Host)$`),
    new RegExp(String.raw`${REQUEST}\.(FormValue|PostFormValue|PathValue|FormFile|Cookies?|Referer|UserAgent|BasicAuth)\(\)$`),
    new RegExp(String.raw`${WEB_CONTEXT}\.((Default|Get)?(Query|PostForm)(Array|Map|Params?|String)?|Queries|(All)?Params?)\(\)$`),
    new RegExp(
      String.raw`${WEB_CONTEXT}\.(Form(Value|File|Params)|MultipartForm|GetHeader|GetRawData|Cookies?|Body(Raw)?|OriginalURL)\(\)$`,
    ),
    /fiber\.Ctx\.(Get|Path|GetReqHeaders)\(\)$|gorilla\/mux\.Vars\(\)$|chi\.URLParam(FromCtx)?\(\)$|httprouter\.Params\.ByName\(\)$/,
  ],
  fillers: [new RegExp(String.raw`${WEB_CONTEXT}\.((Should|Must)?Bind\w*|(Body|Query|Params|ReqHeader)Parser|Bind\(\)\.\w+)$`)],
  sinks: [
    // A prepared statement takes only data.
    { kind: 'sql', pattern: /^(?!.*(Stmt\.|Prepare\w*\(\))).*sqlx\..*\.(Get|Select)(Context)?$/, inputs: ({ args }) => [args[1]] },
    {
      kind: 'sql',
      pattern:
        /^(?!syscall|net\/url|.*(redis|[sS]tmt\.\w+$|Prepare\w*\(\))).*\.(Query(Row)?x?|(Must|Named)?Exec|NamedQuery|Preparex?|Raw)(Context)?$/,
    },
    {
      kind: 'sql',
      pattern: /(gorm|squirrel|uptrace\/bun)\b.*\.(Where|Or|Not|Having|Order|OrderBy|Group|GroupBy|Select|Table|From|Joins?|Expr|Suffix)$/,
      inputs: clause,
    },
    { kind: 'sql', pattern: /\.(Get|Select)(Context)?$/, inputs: ({ args }) => args.slice(1, 2).filter(looksLikeSql) },
    {
      kind: 'command',
      pattern: /^os\/exec\.Command(Context)?$|^syscall\.Exec$|^os\.StartProcess$/,
      inputs: ({ args }) => commandInputs(args),
    },
    { kind: 'template', pattern: /^(html|text)\/template\..*\.Parse$/ },
  ],
  sanitisers: [
    [
      /^strconv\.(Atoi|Itoa|Parse\w+|Format\w+)$|uuid\.(Must)?(Parse|FromString|Validate)$|^time\.Parse\w*$|^net\.ParseIP$|ObjectIDFromHex$/,
      SINK_KINDS,
    ],
    [
      /^(len|cap|bool|u?int\d*|float\d+)$|^encoding\/hex\.Encode|^crypto\/|decimal\.New\w+$|\.ToSql$|^strings\.(Count|Index\w*)$/,
      SINK_KINDS,
    ],
    [/\.Quote(Identifier|Literal)$|pgx\.Identifier\.Sanitize$/, ['sql']],
    [/shellescape\.Quote\w*$|shellquote\.Join$/, ['command']],
  ],
};
