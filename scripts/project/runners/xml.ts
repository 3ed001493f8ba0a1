import { InputError } from '../../shared/errors.js';
import { readText } from '../../shared/text-file.js';

export const MAX_REPORT_BYTES = 256 * 1024 * 1024;

export interface XmlElement {
  tag: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

type OrderedNode = Record<string, unknown> & { ':@'?: Record<string, string>; '#text'?: string };

/** The document, as an element with no tag. */
export async function readXml(file: string): Promise<XmlElement> {
  const { XMLParser, XMLValidator } = await import('fast-xml-parser');
  // Reports need no entities of their own, and without a DOCTYPE none can expand.
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES })
    .replace(/<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/, '')
    .trimStart();
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new InputError(`${file}:${verdict.err.line}: not valid XML (${verdict.err.msg})`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    htmlEntities: true,
  });
  return toElement('', {}, parser.parse(text) as OrderedNode[]);
}

function toElement(tag: string, attributes: Record<string, string>, nodes: OrderedNode[]): XmlElement {
  const children = nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@' && key !== '#text');
    return name ? [toElement(name, node[':@'] ?? {}, node[name] as OrderedNode[])] : [];
  });
  return { tag, attributes, children, text: nodes.map((node) => node['#text'] ?? '').join('') };
}

/** The outermost elements with this tag. */
export function descendants(element: XmlElement, tag: string): XmlElement[] {
  return element.children.flatMap((child) => (child.tag === tag ? [child] : descendants(child, tag)));
}
