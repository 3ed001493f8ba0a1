import { OPAQUE, named, op, type Node } from './ir.js';
import type { Syntax } from './syntax.js';

const TRANSPARENT = new Set(['Promise', 'Readonly', 'Partial', 'Required', 'Awaited', 'NonNullable', 'Pick', 'Omit', 'InstanceType']);
const LISTS = new Set(['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'Iterable', 'IterableIterator', 'Generator', 'AsyncIterable']);
export const MAP_CLASSES = new Set(['Map', 'ReadonlyMap', 'WeakMap']);

const isNullish = (node: Syntax): boolean => node.text === 'null' || node.text === 'undefined';
const alternatives = (node: Syntax): Syntax[] => (node.type === 'union_type' ? node.children.flatMap(alternatives) : [node]);

/** `NAME<ARGUMENTS>`, as far as it tells what a value's members are. */
export function genericType(name: Node, args: Syntax[]): Node {
  const text = name.k === 'name' ? name.name : '';
  if (TRANSPARENT.has(text)) return jsType(args[0]);
  if (LISTS.has(text)) return op('[]', jsType(args[0]));
  if (text === 'Record') return op('[]', jsType(args[1]));
  return MAP_CLASSES.has(text) ? op('map', jsType(args[1])) : name;
}

export function jsType(node: Syntax | undefined): Node {
  switch (node?.type) {
    case 'type_identifier':
    case 'identifier':
      return named(node.text, node.line);
    case 'predefined_type':
      return ['any', 'unknown', 'object'].includes(node.text) ? OPAQUE : named(node.text, node.line);
    case 'this_type':
      return named('this', node.line);
    case 'nested_type_identifier':
    case 'member_expression':
      return { k: 'member', of: jsType(node.first), name: node.children.at(-1)?.text ?? '', line: node.line };
    case 'generic_type':
      return genericType(jsType(node.first), node.field('type_arguments')?.children ?? []);
    case 'array_type':
      return op('[]', jsType(node.first));
    case 'union_type': {
      const choices = alternatives(node);
      const real = choices.filter((choice) => !isNullish(choice));
      const type = real.length === 1 ? jsType(real[0]) : OPAQUE;
      return real.length < choices.length ? op('nullable', type) : type;
    }
    case 'object_type': {
      const properties = node.childrenOfType('property_signature');
      return {
        k: 'composite',
        entries: properties.map((property) => ({ key: property.field('name')?.text, value: jsType(property.field('type')) })),
      };
    }
    case 'type_annotation':
    case 'parenthesized_type':
    case 'readonly_type':
    case 'intersection_type':
    case 'type_query':
      return jsType(node.first);
    default:
      return OPAQUE;
  }
}
