// Which calls may give nothing back.
import { lastName, spell, walk } from '../../lowering/inspect.js';
import { block, type Call, type Func, type Jump, type Node } from '../../lowering/ir.js';
import type { Hierarchy } from '../../program/hierarchy.js';
import { isPointerOrInterface, labelOf } from '../../program/meaning.js';
import type { CodeSymbol } from '../../program/program.js';
import type { Resolver } from '../../program/resolver.js';
import { isGo } from '../../program/symbols.js';
import type { Risk, Step } from './trace.js';

/** Why a value may be nil. */
export interface Doubt {
  rule: string;
  risk: Risk;
  /** Completes "NAME …", such as "is nil when the call fails". */
  reason: string;
  steps: Step[];
}

const JS_LOOKUP =
  /\.(querySelector|getElementById|closest|match)$|^RegExp(\(\))?\.exec$|^(local|session)Storage\.getItem$|(searchParams|URLSearchParams\(\))\.get$/;
const JS_AWAITED_LOOKUP = /^(findOne|findOneBy|findUnique|findFirst|findById|findByPk)$/;
const PYTHON_LOOKUP =
  /^re\.(compile\(\)\.)?(match|search|fullmatch)$|^os\.getenv$|^shutil\.which$|\.(fetchone|first|one_or_none|scalar_one_or_none)$/;
/** `get` on these fetches or raises, and never gives None. */
const NOT_A_DICT = /(requests|httpx|aiohttp|client|session|objects|queryset|qs|app|router|api|http|queue|q|config|parser|var|\(\))\.get$/i;
/** Go calls that are known to give a nil pointer with their error. */
export const GO_POINTER_RESULT =
  /^net\/http\.(.*\.)?(Get|Post|PostForm|Head|Do|NewRequest\w*)$|^net\/url\.Parse$|^os\.Stat$|^net\.(Dial|Listen)\w*$|^database\/sql\..*(Open|Query|QueryContext|Begin|BeginTx|Prepare)$/;

export class NilSources {
  constructor(
    private readonly resolver: Resolver,
    private readonly hierarchy: Hierarchy,
  ) {}

  doubtAbout(call: Call, within: CodeSymbol, isAwaited: boolean): Doubt | undefined {
    const meaning = this.resolver.callee(call.callee, within);
    const here = { within, line: call.line, note: spell(call) };
    if (meaning.is === 'symbol') return this.ownFunction(meaning.symbol, here);
    const { family } = within.module.entry;
    const rule =
      family === 'js'
        ? jsLookup(call, labelOf(meaning), isAwaited)
        : family === 'python'
          ? pythonLookup(call, labelOf(meaning))
          : undefined;
    return rule === undefined ? undefined : { rule, risk: 'medium', reason: 'is empty when nothing is found', steps: [here] };
  }

  mayGiveNothing(symbol: CodeSymbol): boolean {
    return this.ownFunction(symbol, { within: symbol, line: symbol.line, note: '' }) !== undefined;
  }

  private ownFunction(symbol: CodeSymbol, here: Step): Doubt | undefined {
    const inGo = isGo(symbol);
    const [result] = symbol.code?.results ?? [];
    if (inGo && !(result && this.isPointerLike(result, symbol))) return undefined;
    if (isAccessor(symbol, inGo)) return undefined;
    for (const body of symbol.abstract ? this.hierarchy.implementations(symbol) : [symbol]) {
      const jump = body.code && emptyReturn(body.code, inGo);
      if (!jump) continue;
      const isPair = jump.value?.k === 'composite';
      const steps = [{ within: body, line: jump.line, note: `${body.label} returns ${isPair ? 'nil, nil' : 'nothing'}` }, here];
      if (isPair)
        return {
          rule: 'nil-nil-result',
          risk: 'high',
          reason: `may be nil with no error, since ${body.label} can return (nil, nil)`,
          steps,
        };
      return { rule: 'nullable-result', risk: 'medium', reason: `may be empty, since ${body.label} can return nothing`, steps };
    }
    const isDeclared = result?.k === 'op' && result.op === 'nullable';
    return isDeclared
      ? { rule: 'nullable-result', risk: 'medium', reason: `may be empty, as the type of ${symbol.label} says`, steps: [here] }
      : undefined;
  }

  /** A Go pointer or interface. A nil slice or map can still be read. */
  isPointerLike(type: Node, within: CodeSymbol): boolean {
    return isPointerOrInterface(this.resolver.instance(type, within));
  }
}

/** Such as `currentUser()` or `session(r)`. Whether it has a value is settled elsewhere, usually by middleware. */
function isAccessor({ code }: CodeSymbol, inGo: boolean): boolean {
  if (!code || !inGo) return code?.params.length === 0;
  const [type, ...others] = code.params.map((param) => param.type && spell(param.type));
  return code.results.length === 1 && others.length === 0 && /\.(Request|Context|Ctx)$/.test(type ?? '');
}

function jsLookup({ callee, args }: Call, label: string, isAwaited: boolean): string | undefined {
  const name = lastName(callee);
  const [first] = args;
  if (callee.k !== 'member') return undefined;
  if ((name === 'find' || name === 'findLast') && (first?.value.k === 'func' || label.startsWith('list.') || /^(lodash|_)\./.test(label)))
    return 'unguarded-find';
  if (label === 'map.get') return 'unguarded-get';
  return JS_LOOKUP.test(label) || (isAwaited && JS_AWAITED_LOOKUP.test(name)) ? 'unguarded-find' : undefined;
}

function pythonLookup({ callee, args }: Call, label: string): string | undefined {
  const hasDefault = args.length > 1 && args[1]?.value.k !== 'nil';
  if (label === 'next') return args[1]?.value.k === 'nil' ? 'unguarded-find' : undefined;
  if (PYTHON_LOOKUP.test(label)) return label === 'os.getenv' && hasDefault ? undefined : 'unguarded-find';
  const [first] = args;
  const isUrl = first?.value.k === 'literal' && /^(\/|https?:)/.test(first.value.text);
  const isGet = callee.k === 'member' && callee.name === 'get' && first && !first.key && !hasDefault && !isUrl;
  return isGet && (label === 'map.get' || !NOT_A_DICT.test(spell(callee)) || /(json|get)\(…?\)\.get$/.test(spell(callee)))
    ? 'unguarded-get'
    : undefined;
}

/** A return of nothing, other than the answer to being given nothing. */
function emptyReturn(func: Func, inGo: boolean): Jump | undefined {
  const params = new Set([func.receiver, ...func.params.map(({ name }) => name)]);
  const isParam = (node: Node | undefined): boolean => node?.k === 'name' && params.has(node.name);
  const testsParam = (test: Node): boolean =>
    test.k === 'op' &&
    (test.op === '||'
      ? test.args.some(testsParam)
      : isParam(test.args[0]) && (test.op === '!' || (test.op === '==' && test.args[1]?.k === 'nil')));
  let found: Jump | undefined;
  const visit = (node: Node): boolean => {
    if (node.k === 'if' && testsParam(node.test)) {
      if (node.otherwise) walk(node.otherwise, visit);
      return false;
    }
    if (node.k === 'jump' && node.how === 'return' && node.value) {
      const isPair =
        inGo && func.results.length === 2 && node.value.k === 'composite' && node.value.entries.every(({ value }) => value.k === 'nil');
      if (isPair || node.value.k === 'nil') found ??= node;
    }
    return node.k !== 'func';
  };
  walk(block(func.body), visit);
  return found;
}
