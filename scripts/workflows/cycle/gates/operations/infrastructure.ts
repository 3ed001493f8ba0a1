// Terraform modules, Kubernetes manifests and CI files. Nothing here plans, applies or calls a cluster.
import path from 'node:path';
import { oneLine } from '../../../../shared/markdown.js';
import { lineAt } from '../../../../shared/text-file.js';
import { isRecord } from '../../../../shared/validate.js';
import { inEach, resolveFrom, type ProjectView } from './project-view.js';
import { parseYaml } from './yaml.js';

export const TERRAFORM_FILE = /\.(tf|tofu|tfstate(\.backup)?)$/;
const MANIFEST_FILE = /(^|\/)((\.github\/workflows|k8s|kubernetes|kustomize|manifests|deploy\w*)\/.*|kustomization|\.gitlab-ci)\.ya?ml$/;
const HCL_STRING_OR_COMMENT =
  /"(?:[^"\\\n]|\\.)*"|(\/\*[^]*?\*\/|(?:#|\/\/).*|description\s*=\s*(?:"(?:[^"\\\n]|\\.)*"|<<-?(\w+)[^]*?\n\s*\2\b))/g;

export function isManifest(file: string): boolean {
  return MANIFEST_FILE.test(file) && !/(^|\/)(templates\/|(Chart|values)\.yaml$|(docker-)?compose[^/]*$)/.test(file);
}

export async function terraformProblems(view: ProjectView, files: string[]): Promise<string[]> {
  const state = files.filter((file) => file.includes('.tfstate'));
  const declared = new Set<string>();
  const used: { key: string; problem: string }[] = [];
  const problems = await inEach(
    view,
    files.filter((file) => !state.includes(file)),
    (file, whole) => {
      const folder = path.posix.dirname(file);
      const text = whole.replace(HCL_STRING_OR_COMMENT, (match, prose?: string) => prose?.replace(/[^\n]/g, '') ?? match);
      const at = (index: number): string => `${file}:${lineAt(text, index)}`;
      for (const [, name] of text.matchAll(/^\s*variable\s+"?([\w-]+)/gm)) declared.add(`${folder} ${name}`);
      for (const { 1: name, index } of text.matchAll(/(?<![\w./"-]|\$\$\{)var\.([\w-]+)/g))
        used.push({ key: `${folder} ${name}`, problem: `${at(index)}: var.${name} is not declared in this module.` });
      return [...text.matchAll(/^module\s.*\{[ \t]*\n(?:[ \t].*\n|\n)*?[ \t]+source\s*=\s*"(\.\.?\/[^"]*)"/gm)]
        .filter(([, source = '']) => !view.has(resolveFrom(folder, source) ?? '.'))
        .map(({ 1: source = '', index }) => `${at(index)}: the module ${oneLine(source, 80)} does not exist.`);
    },
  );
  const isKnown = (key: string): boolean =>
    declared.has(key) || view.files.some((file) => file.endsWith('.tf.json') && key.startsWith(`${path.posix.dirname(file)} `));
  return [
    ...state.map((file) => `${file} is Terraform state, which holds secrets in plain text. Have git ignore it.`),
    ...problems,
    ...used.filter(({ key }) => !isKnown(key)).map(({ problem }) => problem),
  ];
}

export function manifestProblems(view: ProjectView, files: string[]): Promise<string[]> {
  return inEach(view, files, async (file, text) => {
    // Another tool fills in a template before anything reads it as YAML.
    if (/(?<!\$)\{[{%]/.test(text) && !file.includes('.github/')) return [];
    const { documents, problems } = await parseYaml(file, text);
    return [...problems, ...documents.filter(isRecord).flatMap((document) => documentProblems(view, file, document))];
  });
}

function documentProblems(view: ProjectView, file: string, document: Record<string, unknown>): string[] {
  if (/(^|\/)kustomization\.ya?ml$/.test(file)) {
    return (Array.isArray(document.resources) ? document.resources.map(String) : [])
      .filter((name) => !/^github\.com|\?/.test(name) && !view.has(resolveFrom(path.posix.dirname(file), name) ?? '.'))
      .map((name) => `${file}: the resource ${oneLine(name, 80)} does not exist.`);
  }
  const at = (...keys: string[]): unknown => keys.reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), document);
  const [selector, labels] = [at('spec', 'selector', 'matchLabels'), at('spec', 'template', 'metadata', 'labels')];
  const isWorkload = /^(Deployment|StatefulSet|DaemonSet)$/.test(String(document.kind)) && isRecord(selector) && isRecord(labels);
  const unmatched = isWorkload ? Object.keys(selector).filter((key) => selector[key] !== labels[key]) : [];
  return unmatched.map((key) => `${file}: the ${String(document.kind)}'s selector ${oneLine(key, 60)} does not match its pods' labels.`);
}
