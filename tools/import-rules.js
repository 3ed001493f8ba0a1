// ESLint rules that hold the layout of scripts/. Imports of types count too.
import fs from 'node:fs';
import path from 'node:path';

/** From the top down. A folder imports from itself and from those after it. */
const LAYERS = ['cli', 'hooks', 'workflows', 'audits', 'authoring', 'agents', 'standards', 'evidence', 'code', 'project', 'git', 'shared'];
const STATIC_IMPORT = /^(?:import|export)\b[^;]*? from '(\.[^']+)'/gm;

const sourceOf = (importer, specifier) => path.resolve(path.dirname(importer), specifier.replace(/\.(c?)js$/, '.$1ts'));
const partsOf = (file) => file.split(path.sep).slice(file.split(path.sep).lastIndexOf('scripts') + 1);

function onImports(context, nodeTypes, check) {
  const visit = (node) => {
    const specifier = node.source?.value;
    const message = typeof specifier === 'string' && specifier.startsWith('.') && check(sourceOf(context.filename, specifier));
    if (message) context.report({ node, message });
  };
  return Object.fromEntries(nodeTypes.map((type) => [type, visit]));
}

const STATIC = ['ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration'];

const direction = {
  create(context) {
    const [layer, ...rest] = partsOf(context.filename);
    if (rest.length === 0) return {};
    if (!LAYERS.includes(layer))
      return { Program: (node) => context.report({ node, message: `scripts/${layer} is not one of the layers: ${LAYERS.join(', ')}.` }) };
    return onImports(context, [...STATIC, 'ImportExpression', 'TSImportType'], (file) => {
      const [target] = partsOf(file);
      return LAYERS.indexOf(target) < LAYERS.indexOf(layer) && `${layer}/ cannot import from ${target}, which is above it.`;
    });
  },
};

const knownImports = new Map();

function importsOf(file) {
  if (!knownImports.has(file)) {
    const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    knownImports.set(
      file,
      [...text.matchAll(STATIC_IMPORT)].map(([, specifier]) => sourceOf(file, specifier)),
    );
  }
  return knownImports.get(file);
}

function route(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = route(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

const noLoop = {
  create: (context) =>
    onImports(context, STATIC, (file) => {
      const loop = route(file, context.filename);
      return loop && `This import closes a loop: ${loop.map((step) => partsOf(step).join('/')).join(' > ')}.`;
    }),
};

export default { rules: { direction, 'no-loop': noLoop } };
