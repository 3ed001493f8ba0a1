import { returnsOf } from './inspect.js';
import {
  NIL,
  OPAQUE,
  anyOf,
  block,
  list,
  literal,
  named,
  op,
  present,
  switchOf,
  type Entry,
  type Func,
  type Node,
  type Param,
} from './ir.js';
import type { Syntax } from './syntax.js';

export function goType(node: Syntax | undefined): Node {
  switch (node?.type) {
    case 'type_identifier':
    case 'identifier':
      return named(node.text, node.line);
    case 'qualified_type':
      return {
        k: 'member',
        of: named(node.field('package')?.text ?? '', node.line),
        name: node.field('name')?.text ?? '',
        line: node.line,
      };
    case 'pointer_type':
      return op('*', goType(node.first));
    case 'slice_type':
    case 'array_type':
    case 'implicit_length_array_type':
    case 'channel_type':
      return op('[]', goType(node.field('element') ?? node.field('value')));
    case 'map_type':
      return op('map', goType(node.field('value')));
    case 'generic_type':
    case 'parenthesized_type':
    case 'type_elem':
      return goType(node.first);
    default:
      return OPAQUE;
  }
}

function paramsOf(parameters: Syntax | undefined): Param[] {
  return (parameters?.children ?? []).flatMap((param) => {
    const rest = param.type === 'variadic_parameter_declaration' || undefined;
    const type = rest ? op('[]', goType(param.field('type'))) : goType(param.field('type'));
    const names = param.fields('name').map(({ text }) => text);
    return (names.length > 0 ? names : ['_']).map((name) => ({ name, type, rest, line: param.line }));
  });
}

export function goFunc(node: Syntax): Func {
  const result = node.field('result');
  const results = result?.type === 'parameter_list' ? paramsOf(result) : present(result).map((type) => ({ name: '_', type: goType(type) }));
  const namedResults = results.filter(({ name }) => name !== '_');
  const declarations = namedResults.map(({ name, type }): Node => ({
    k: 'assign',
    targets: [named(name, node.line)],
    type,
    declares: 'block',
    line: node.line,
  }));
  const body = [...declarations, ...statementsOf(node.field('body'))];
  if (namedResults.length > 0)
    fillBareReturns(
      body,
      results.map(({ name }) => name),
    );
  const receiver = node.field('receiver')?.first?.field('name')?.text;
  return {
    k: 'func',
    params: paramsOf(node.field('parameters')),
    results: results.map(({ type }) => type ?? OPAQUE),
    body,
    receiver,
    line: node.line,
  };
}

function fillBareReturns(body: Node[], names: string[]): void {
  for (const bare of returnsOf({ body }).filter(({ value }) => !value)) bare.value = oneOrList(names.map((name) => named(name, bare.line)));
}

function oneOrList(values: Node[]): Node | undefined {
  return values.length > 1 ? list(values) : values[0];
}

const expressions = (node: Syntax | undefined): Node[] => node?.children.map(goCode) ?? [];
const statementsOf = (node: Syntax | undefined): Node[] => expressions(node?.child('statement_list'));

function assignment(targets: Node[], values: Node[], declares: boolean, line: number, type?: Node): Node {
  const [value] = values;
  if (targets.length === 2 && values.length === 1 && value?.k === 'cast') delete value.panics;
  return { k: 'assign', targets, value: oneOrList(values), type, declares: declares ? 'block' : undefined, line };
}

function entriesOf(body: Syntax | undefined): Entry[] {
  return (body?.children ?? []).map((element) => {
    if (element.type !== 'keyed_element') return { value: goCode(element) };
    const key = goCode(element.field('key'));
    const value = goCode(element.field('value'));
    return key.k === 'name'
      ? { key: key.name, value }
      : key.k === 'literal'
        ? { key: key.text, value }
        : { value: op('other', key, value) };
  });
}

function call(node: Syntax): Node {
  const callee = goCode(node.field('function'));
  const args = node.field('arguments')?.children ?? [];
  if (callee.k === 'name' && (callee.name === 'make' || (callee.name === 'new' && args[0]?.type.includes('type')))) {
    const made: Node = { k: 'composite', type: goType(args[0]), entries: [] };
    return args.length > 1 ? block([...args.slice(1).map(goCode), made]) : made;
  }
  return { k: 'call', callee, args: args.map((arg) => ({ value: goCode(arg) })), line: callee.k === 'member' ? callee.line : node.line };
}

function loop(node: Syntax): Node {
  const head = node.children.find(({ role }) => role !== 'body');
  const body = goCode(node.field('body'));
  if (head?.type === 'range_clause') {
    const over = goCode(head.field('right'));
    const takes = expressions(head.field('left')).map((target, at) =>
      assignment([target], [op(at === 0 ? 'key' : 'each', over)], Boolean(head.child(':=')), head.line),
    );
    return { k: 'loop', test: OPAQUE, body: block([...(takes.length > 0 ? takes : [over]), body]) };
  }
  if (head?.type !== 'for_clause') return { k: 'loop', test: head && goCode(head), body };
  const test = head.field('condition');
  return block([
    goCode(head.field('initializer')),
    { k: 'loop', test: test && goCode(test), body: block([body, goCode(head.field('update'))]) },
  ]);
}

function switchStatement(node: Syntax): Node {
  const subject = node.field('value') && goCode(node.field('value'));
  const alias = node.field('alias')?.first;
  const cases = node.childrenOfType('expression_case', 'type_case', 'communication_case', 'default_case').map((branch) => {
    const body = statementsOf(branch);
    const types = branch.fields('type');
    if (subject && node.type === 'type_switch_statement') {
      const narrowed: Node = { k: 'cast', of: subject, type: types.length === 1 ? goType(types[0]) : OPAQUE, line: branch.line };
      body.unshift(alias ? assignment([goCode(alias)], [narrowed], true, branch.line) : narrowed);
    }
    if (branch.type === 'default_case') return { body };
    if (branch.type !== 'expression_case') return { test: OPAQUE, body: [goCode(branch.field('communication')), ...body] };
    return { test: anyOf(expressions(branch.field('value')).map((value) => (subject ? op('==', subject, value) : value))), body };
  });
  return block([goCode(node.field('initializer')), switchOf(cases)]);
}

export function goCode(node: Syntax | undefined): Node {
  if (!node) return OPAQUE;
  const { line } = node;
  const part = (role: string): Node => goCode(node.field(role));
  switch (node.type) {
    case 'identifier':
      return named(node.text, line);
    case 'nil':
      return NIL;
    case 'interpreted_string_literal':
    case 'raw_string_literal':
      return literal(node.text.slice(1, -1));
    case 'int_literal':
    case 'float_literal':
    case 'rune_literal':
    case 'true':
    case 'false':
      return literal(node.text);
    case 'selector_expression':
      return { k: 'member', of: part('operand'), name: node.field('field')?.text ?? '', line: node.field('field')?.line ?? line };
    case 'index_expression':
      return { k: 'index', of: part('operand'), key: part('index'), line };
    case 'slice_expression':
      return op('slice', ...expressions(node));
    case 'call_expression':
      return call(node);
    case 'type_conversion_expression':
      // `F[T](x)` reads as a conversion to a generic type, and is far more often a call.
      if (node.field('type')?.type !== 'generic_type') return { k: 'cast', of: part('operand'), type: goType(node.field('type')), line };
      return { k: 'call', callee: goType(node.field('type')), args: [{ value: part('operand') }], line };
    case 'type_instantiation_expression':
      return goType(node.field('type'));
    case 'type_assertion_expression':
      return { k: 'cast', of: part('operand'), type: goType(node.field('type')), line: node.field('type')?.line ?? line, panics: true };
    case 'unary_expression':
      return op(node.field('operator')?.type.replace('<-', 'each') ?? '', part('operand'));
    case 'binary_expression':
      return op(node.field('operator')?.type ?? '', part('left'), part('right'));
    case 'variadic_argument':
      return op('spread', goCode(node.first));
    case 'composite_literal':
      return { k: 'composite', type: goType(node.field('type')), entries: entriesOf(node.field('body')) };
    case 'literal_value':
      return { k: 'composite', entries: entriesOf(node) };
    case 'func_literal':
      return goFunc(node);
    case 'parenthesized_expression':
    case 'literal_element':
    case 'expression_statement':
    case 'go_statement':
    case 'defer_statement':
      return goCode(node.first);
    case 'block':
      return block(statementsOf(node));
    case 'short_var_declaration':
      return assignment(expressions(node.field('left')), expressions(node.field('right')), true, line);
    case 'receive_statement':
      return assignment(expressions(node.field('left')), [part('right')], Boolean(node.child(':=')), line);
    case 'assignment_statement': {
      const operator = node.field('operator')?.type.slice(0, -1);
      const [targets, values] = [expressions(node.field('left')), expressions(node.field('right'))];
      return assignment(targets, operator ? [op(operator, ...targets, ...values)] : values, false, line);
    }
    case 'inc_statement':
    case 'dec_statement':
      return assignment(expressions(node), [literal('1')], false, line);
    case 'var_spec':
    case 'const_spec':
      return assignment(
        node.fields('name').map(goCode),
        expressions(node.field('value')),
        true,
        line,
        node.field('type') && goType(node.field('type')),
      );
    case 'if_statement':
      return block([part('initializer'), { k: 'if', test: part('condition'), then: part('consequence'), otherwise: part('alternative') }]);
    case 'for_statement':
      return loop(node);
    case 'expression_switch_statement':
    case 'type_switch_statement':
    case 'select_statement':
      return switchStatement(node);
    case 'return_statement':
      return { k: 'jump', how: 'return', value: oneOrList(expressions(node.first)), line };
    case 'break_statement':
      return { k: 'jump', how: node.first ? 'continue' : 'break', line };
    case 'continue_statement':
    case 'goto_statement':
      return { k: 'jump', how: 'continue', line };
    default:
      return node.type.endsWith('_type') || node.type === 'type_declaration' ? OPAQUE : op('other', ...expressions(node));
  }
}
