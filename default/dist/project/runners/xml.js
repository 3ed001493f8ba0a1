// Generated from scripts/project/runners/xml.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { readText } from "../../shared/text-file.js";
export const MAX_REPORT_BYTES = 256 * 1024 * 1024;
export async function readXml(file) {
  const { XMLParser, XMLValidator } = await import("fast-xml-parser");
  const text = readText(file, { maxBytes: MAX_REPORT_BYTES }).replace(/<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/, "").trimStart();
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new InputError(`${file}:${verdict.err.line}: not valid XML (${verdict.err.msg})`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    htmlEntities: true
  });
  return toElement("", {}, parser.parse(text));
}
function toElement(tag, attributes, nodes) {
  const children = nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ":@" && key !== "#text");
    return name ? [toElement(name, node[":@"] ?? {}, node[name])] : [];
  });
  return { tag, attributes, children, text: nodes.map((node) => node["#text"] ?? "").join("") };
}
export function descendants(element, tag) {
  return element.children.flatMap((child) => child.tag === tag ? [child] : descendants(child, tag));
}
