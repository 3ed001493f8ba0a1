import { describe, expect, test } from 'vitest';
import { readCompose } from '../../../../scripts/workflows/cycle/gates/operations/compose.js';
import { likelyContext, readDockerfile } from '../../../../scripts/workflows/cycle/gates/operations/dockerfile.js';
import { parseEnvExample } from '../../../../scripts/workflows/cycle/gates/operations/env-example.js';
import { chartProblems } from '../../../../scripts/workflows/cycle/gates/operations/helm.js';
import { manifestProblems, terraformProblems } from '../../../../scripts/workflows/cycle/gates/operations/infrastructure.js';
import { view } from './support.js';

describe('a compose file', () => {
  const project = view({ 'api/Dockerfile': '', 'api.Dockerfile': '', 'deploy/Dockerfile': '' });
  const read = (services: string) => readCompose(project, 'deploy/c.yml', `services:\n  ${services}\n`, new Map([['DIR', '../api']]));

  test.each([
    ['a: { build: ../api }', 'api', 'api/Dockerfile'],
    ['a: { build: { context: .., dockerfile: api/Dockerfile } }', '.', 'api/Dockerfile'],
    ['a: { build: { context: ../api/, dockerfile: ../api.Dockerfile } }', 'api', 'api.Dockerfile'],
    ['a: { build: { target: run } }', 'deploy', 'deploy/Dockerfile'],
    ['a: { build: "${DIR}" }', 'api', 'api/Dockerfile'],
    ['a: { build: "${OTHER:-.}" }', 'deploy', 'deploy/Dockerfile'],
  ])('resolves %s', async (services, context, dockerfile) => {
    expect(await read(services)).toMatchObject({ problems: [], builds: [{ context, dockerfile }] });
  });

  test.each([
    'a: { image: x, ports: !reset [] }',
    'a: { provider: { type: model, options: { model: m } } }',
    'a: { build: "https://example.invalid/a.git#main" }',
    'a: { build: ../../beside }',
    'a: { build: "${UNSET}" }',
    'a: { build: { context: .., dockerfile_inline: FROM scratch } }',
    'a: { image: x, depends_on: { b: { required: false } } }',
  ])('accepts %s', async (services) => expect(await read(services)).toMatchObject({ problems: [], builds: [] }));

  test.each([
    ['a: [', /^deploy\/c.yml:3: /],
    ['a: { ports: [] }', /a has neither image nor build/],
    ['a: { provider: { options: {} } }', /a has a provider with no type/],
    ['a: { build: ./api }', /the build context deploy\/api, which does not exist/],
    ['a: { build: .. }', /is built from Dockerfile, which does not exist/],
    ['a: { image: x, depends_on: [db] }', /depends on db, which is not defined/],
  ])('refuses %s', async (services, problem) => expect((await read(services)).problems).toEqual([expect.stringMatching(problem)]));
});

test('a Dockerfile gives its problems, its sources and its health check', async () => {
  const text =
    'ARG V\nfrom node:${V} AS a\nHEALTHCHECK CMD true\nRUN <<EOF\nnot an instruction\nEOF\nCOPY --chown=1 a \\\n  b /c\n' +
    'FROM scratch\nCOPY --from=a /x /x\nCOPY ["d e", "/"]\nEXPOSE 80/tcp\n';
  const sources = [
    { name: 'a', line: 7 },
    { name: 'b', line: 7 },
    { name: 'd e', line: 11 },
  ];
  expect(await readDockerfile('D', text)).toEqual({ problems: [], sources, port: '80', hasHealthCheck: false });
  expect((await readDockerfile('D', '# Nothing\n')).problems).toEqual(['D must begin with FROM.']);
});

test.each([
  ['COPY go.mod ./', ['api/go.mod', 'api/main.go'], 'api'],
  ['COPY go.mod ./', ['go.mod', 'api/main.go'], '.'],
  ['COPY . .', ['main.go'], '.'],
])('with no compose file, the context of "%s" among %j is %s', async (copy, files, context) => {
  expect(likelyContext('api/Dockerfile', await readDockerfile('D', `FROM x\n${copy}\n`), ['api/Dockerfile', ...files])).toBe(context);
});

test('example settings give their names and values', () => {
  const { values, problems } = parseEnvExample('e', 'export A=1 # One\n# B=2\nD="x # y"\nC="two\nlines"\noops\n');
  expect([...values.keys()]).toEqual(['A', 'B', 'D', 'C']);
  expect([values.get('A'), values.get('B'), values.get('D'), problems]).toEqual(['1', '', 'x # y', ['e:6: expected NAME=value.']]);
});

test.each([
  [
    { 'c/templates/a.yaml': '{{- /* {{ if }} */ -}}\n{{- if eq .A "}}" }}{{ range .B }}x{{ end }}{{ else }}{{ `{{ end }}` }}{{- end }}' },
    [],
  ],
  [{ 'c/templates/a.yaml': 'a: 1\n{{ if .A }}\n{{ with .B }}{{ end }}' }, ['c/templates/a.yaml:2: {{ if }} has no {{ end }}.']],
  [{ 'c/templates/a.yaml': '{{ end }}' }, ['c/templates/a.yaml:1: {{ end }} closes nothing.']],
  [{ 'c/templates/a.yaml': 'a: {{ .A }' }, ['c/templates/a.yaml:1: {{ is never closed.']],
  [{ 'c/values.yaml': 'a: 1\na: 2\n' }, ['c/values.yaml:2: duplicated mapping key.']],
  [{ 'c/Chart.yaml': 'name: c\n' }, ['c/Chart.yaml lacks apiVersion, version.']],
])('a chart with %j', async (files, problems) => {
  expect(await chartProblems(view({ 'c/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n', ...files }), ['c/Chart.yaml'])).toEqual(
    problems,
  );
});

test('Terraform: state in git, an undeclared variable and a missing module', async () => {
  const files = {
    'tf/terraform.tfstate': '{}',
    'tf/variables.tf': 'variable "region" {\n  description = "Not var.old"\n}\n',
    'tf/main.tf':
      '# var.gone\nmodule "net" {\n  source = "./net"\n  a = "https://${var.region}/${var.zone}"\n}\nmodule "db" {\n  source = "./db"\n}\n',
    'tf/net/main.tf': 'variable "zone" {}\n',
  };
  expect(await terraformProblems(view(files), Object.keys(files))).toEqual([
    expect.stringContaining('tf/terraform.tfstate is Terraform state'),
    'tf/main.tf:6: the module ./db does not exist.',
    'tf/main.tf:4: var.zone is not declared in this module.',
  ]);
});

test('manifests: syntax, a missing resource and a selector that matches no pod', async () => {
  const files = {
    '.gitlab-ci.yml': 'a:\n  script: !reference [b, script]\n',
    'k8s/template.yaml': 'a: {{ b }} c: [',
    '.github/workflows/a.yml': 'on: [\n',
    'k8s/kustomization.yaml': 'resources: [a.yaml, gone.yaml, "https://example.invalid/b.yaml"]\n',
    'k8s/a.yaml':
      'kind: Service\n---\nkind: Deployment\nspec:\n  selector: { matchLabels: { app: a } }\n  template: { metadata: { labels: { app: b } } }\n',
  };
  expect(await manifestProblems(view(files), Object.keys(files))).toEqual([
    expect.stringMatching(/^\.github\/workflows\/a.yml:2: /),
    'k8s/kustomization.yaml: the resource gone.yaml does not exist.',
    "k8s/a.yaml: the Deployment's selector app does not match its pods' labels.",
  ]);
});
