// Generated from scripts/evidence/mutation/mutants.ts by `npm run compile`. Do not edit.
import { FUNCTION_TYPES, ancestorOf, childrenOf, fieldOf, lineOf } from "../../code/syntax/nodes.js";
import { loadParser } from "../../code/syntax/parser.js";
import { oneLine } from "../../shared/markdown.js";
import {
  asksForPlatform,
  endsLoopAtLength,
  isCallWorthDropping,
  isEmptyDefault,
  isHarmless,
  isIdleArithmetic,
  isIdleBoundary,
  isNoise,
  isShortcut,
  setsNothing
} from "./noise.js";
import { CALLS, bare, conditionOf, expressionOf, holderOf, isComparison, isNegation, isStatement, logicOf, operationOf } from "./syntax.js";
const quote = (node) => `\`${oneLine(node.text, 70)}\``;
const literal = (value, grammar) => grammar === "python" ? value ? "True" : "False" : String(value);
const constant = (node, value, grammar) => grammar === "go" ? `(${value ? "true ||" : "false &&"} (${node.text}))` : literal(value, grammar);
const conditions = (node, grammar) => {
  const holder = holderOf(node);
  if (!holder) return [];
  if (/^(while_statement|do_statement|for_statement|for_clause)$/.test(holder.type)) {
    const isCondition = grammar === "go" ? isComparison(node) : bare(fieldOf(holder, "condition") ?? holder).id === node.id;
    if (!isCondition || /^true$/i.test(node.text) || node.type.endsWith("_statement")) return [];
    return [{ node, replacement: `${grammar === "python" ? "not " : "!"}(${node.text})`, change: `${quote(node)} is negated` }];
  }
  const isBranch = conditionOf(holder)?.id === node.id;
  const isValue = (isComparison(node) || isNegation(node)) && !logicOf(holder) && !isNegation(holder);
  if (!isBranch && !isValue || asksForPlatform(node)) return [];
  const logic = logicOf(node);
  const values = [
    ...logic === "or" || isShortcut(holder) ? [] : [false],
    ...logic === "and" || isHarmless(holder) || node.text === "err != nil" ? [] : [true]
  ];
  return values.map((value) => ({
    node,
    replacement: constant(node, value, grammar),
    change: `${quote(node)} is always ${value}`,
    anyLine: true
  }));
};
const operands = (node, grammar) => {
  const [logic, operation] = [logicOf(node), operationOf(node)];
  if (!logic || !operation || node.parent?.type === "expression_statement") return [];
  const { left, right } = operation;
  const parts = (logicOf(left) === logic ? [right] : [left, right]).filter((part) => !asksForPlatform(part) && !isEmptyDefault(part));
  return parts.map((part) => ({
    node: part,
    // A neutral value in place of the last part would also change what `a || b` gives in JavaScript and Python.
    ...grammar === "go" ? { replacement: constant(part, logic === "and", grammar) } : { whole: node, replacement: (part === left ? right : left).text },
    change: `${quote(part)} is left out of the \`${operation.operator.text}\``
  }));
};
const BOUNDARIES = { "<": "<=", "<=": "<", ">": ">=", ">=": ">" };
const ARITHMETIC = { "+": "-", "-": "+", "*": "/", "/": "*", "//": "*", "%": "*", "+=": "-=", "-=": "+=" };
const operators = (node, grammar) => {
  const operation = operationOf(node);
  if (!operation) return [];
  const { left, operator, right } = operation;
  const [boundary, arithmetic] = [BOUNDARIES[operator.text], ARITHMETIC[operator.text]];
  const isScript = grammar !== "go" && grammar !== "python";
  const isIdle = boundary ? isIdleBoundary(node, operation) || isScript && endsLoopAtLength(node, operation) : isIdleArithmetic(node);
  const replacement = boundary ?? arithmetic;
  if (!replacement || isIdle || asksForPlatform(node)) return [];
  const change = `${quote(node)} becomes \`${oneLine(left.text, 40)} ${replacement} ${oneLine(right.text, 40)}\``;
  return [{ node: operator, replacement, change }];
};
const statements = (node, grammar) => {
  const expression = grammar === "go" && /^(assignment|inc|dec)_statement$/.test(node.type) ? node : expressionOf(node);
  if (!expression || grammar === "go" && !isStatement(node)) return [];
  const isAssignment = /^(assignment|update|inc|dec)_|^augmented_/.test(expression.type) || expression.type === "assignment" && /^(attribute|subscript)$/.test(fieldOf(expression, "left")?.type ?? "");
  const isWorthIt = CALLS.includes(expression.type) ? isCallWorthDropping(expression) : isAssignment && !setsNothing(expression) && ancestorOf(node, ...FUNCTION_TYPES) !== void 0;
  const replacement = grammar === "python" ? "pass" : `{ if (false) { ${node.text} } }`;
  return isWorthIt ? [{ node, replacement, change: `${quote(expression)} is dropped` }] : [];
};
const GO_ZEROS = [
  [/^(error|any|interface\{\}|\*.*|\[\].*|map\[.*|func\(.*)$/s, "nil"],
  [/^string$/, '""'],
  [/^(u?int\d*|float\d+|byte|rune|time\.Duration)$/, "0"]
];
function goReturn(node) {
  const values = childrenOf(childrenOf(node)[0]);
  const result = fieldOf(ancestorOf(node, ...FUNCTION_TYPES), "result");
  const types = result?.type === "parameter_list" ? childrenOf(result).map((part) => fieldOf(part, "type")?.text) : [result?.text];
  if (values.length !== types.length) return [];
  const fails = types.length > 1 && types.at(-1) === "error" && values.at(-1)?.text !== "nil";
  return values.flatMap((value, at) => {
    const zero = GO_ZEROS.find(([pattern]) => pattern.test(types[at] ?? ""))?.[1];
    const isFlag = types[at] === "bool" && /^(identifier|call_expression|selector_expression)$/.test(value.type);
    const other = isFlag ? `!${value.text}` : value.text === "0" ? "1" : zero;
    if (other === void 0 || other === value.text || fails && at < values.length - 1) return [];
    const list = values.map((each) => each === value ? other : each.text).join(", ");
    const replacement = `{ if true { _ = ${value.text}; return ${list} }; ${node.text} }`;
    return [{ node, replacement, change: `returns \`${oneLine(other, 40)}\` in place of ${quote(value)}` }];
  });
}
const returns = (node, grammar) => {
  if (grammar === "go") return node.type === "return_statement" ? goReturn(node) : [];
  const [value] = node.type === "return_statement" ? childrenOf(node) : node.type === "arrow_function" ? [fieldOf(node, "body")] : [];
  if (!value || /^(statement_block|true|false|null|undefined|none)$/.test(value.type)) return [];
  if (node.type === "arrow_function" && node.parent?.type !== "variable_declarator") return [];
  const inner = bare(value);
  if (isComparison(inner) || isNegation(inner) || logicOf(inner) === "and" || conditionOf(inner) || isNoise(inner)) return [];
  const nothing = grammar === "python" ? "None" : "undefined";
  const replacement = grammar === "python" ? `((${value.text}), None)[1]` : `(void (${value.text})${grammar === "javascript" ? "" : " as never"})`;
  return [{ node: value, replacement, change: `returns \`${nothing}\` in place of ${quote(value)}` }];
};
const booleans = (node, grammar) => {
  if (!/^(true|false)$/.test(node.type) || /^(while_statement|literal_type)$/.test(holderOf(node)?.type ?? "")) return [];
  const replacement = literal(node.type === "false", grammar);
  const holder = node.parent?.type === "expression_list" ? node.parent.parent : node.parent;
  return [{ node, replacement, change: `\`${node.text}\` becomes \`${replacement}\` in ${quote(holder ?? node)}` }];
};
const TIDYING = /^(trim(Start|End)?|to(Lower|Upper)Case|filter|sort|toSorted|reverse|toReversed|slice|replace(All)?|[lr]?strip|lower|upper|casefold)$/;
const tidying = (node, grammar) => {
  const callee = CALLS.includes(node.type) && grammar !== "go" ? fieldOf(node, "function") : void 0;
  const [receiver, method] = [fieldOf(callee, "object"), fieldOf(callee, "property") ?? fieldOf(callee, "attribute")];
  if (!receiver || !method || !TIDYING.test(method.text) || node.parent?.type === "expression_statement") return [];
  if (node.text.endsWith(".slice()")) return [];
  return [{ node: method, whole: node, replacement: receiver.text, change: `\`.${method.text}()\` is dropped from ${quote(node)}` }];
};
const anchors = (node) => (node.type === "regex_pattern" ? [/^\^(?=.)/, /(?<=[^\\])\$$/] : []).filter((anchor) => anchor.test(node.text) && !/^\^\.[*+]|\.[*+]\)?\$$/.test(node.text)).map((anchor) => ({
  node,
  replacement: node.text.replace(anchor, ""),
  change: `${quote(node)} loses its \`${anchor.exec(node.text)?.[0]}\``
}));
const OPERATORS = [operators, conditions, operands, statements, returns, booleans, tidying, anchors];
export async function mutantsOf(text, grammar, lines) {
  const touches = (node) => {
    for (let line = lineOf(node); line <= node.endPosition.row + 1; line++) if (lines.has(line)) return true;
    return false;
  };
  return (await loadParser(grammar)).parse(text, (top) => {
    const mutants = [];
    const open = [top];
    for (let node = open.pop(); node; node = open.pop()) {
      if (!touches(node) || node.type === "ERROR" || isNoise(node)) continue;
      for (const child of childrenOf(node).reverse()) open.push(child);
      for (const operator of node.hasError ? [] : OPERATORS) {
        for (const fault of operator(node, grammar)) if (fault.anyLine || lines.has(lineOf(fault.node))) mutants.push(toMutant(fault));
      }
    }
    return mutants;
  });
}
function toMutant({ node, whole = node, replacement, change }) {
  let statement = node;
  while (statement && !isStatement(statement)) statement = statement.parent;
  const inFunction = statement && ancestorOf(statement, ...FUNCTION_TYPES, "generator_function_declaration", "generator_function");
  return {
    line: lineOf(node),
    change,
    start: whole.startIndex,
    end: whole.endIndex,
    replacement,
    ...inFunction && { statement: statement?.startIndex }
  };
}
export function withMutant(text, { start, end, replacement }) {
  return text.slice(0, start) + replacement + text.slice(end);
}
