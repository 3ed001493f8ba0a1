import { expect, test } from 'vitest';
import { assessMigration } from '../../../scripts/workflows/release/migration-risk.js';
import { registrationsIn } from '../../../scripts/workflows/release/routes.js';
import { factsOfChange } from './fixtures.js';

test('migrations: added, edited, moved and removed, in each layout', async () => {
  const create = 'CREATE TABLE a (id int);\n';
  const { migrations } = await factsOfChange(
    {
      'migrations/001_a.up.sql': create,
      'migrations/002_b.up.sql': 'CREATE TABLE b (id int);\n',
      'old/migrations/003_c.sql': 'c',
      'migrations/004_d.up.sql': 'd',
    },
    {
      'migrations/001_a.up.sql': null,
      'migrations/005_test.up.sql': create,
      'migrations/005_test.down.sql': 'DROP TABLE a;',
      'migrations/005_test_test.go': 'package migrations',
      'migrations/002_b.up.sql': 'CREATE TABLE b (id bigint);\n',
      'old/migrations/003_c.sql': null,
      'new/migrations/003_c.sql': 'c',
      'migrations/004_d.down.sql': 'undo d',
      'prisma/migrations/2026_init/migration.sql': '\nDROP TABLE x;',
      'sql/V2__e.sql': 'e',
      'sql/U2__e.sql': 'undo e',
      'alembic/versions/ab12_f.py': 'def upgrade():\n  op.add_column(c)\ndef downgrade():\n  op.drop_column(c)\n',
      'alembic/env.py': 'run()',
      'docs/migrations/2026-guide.md': 'text',
    },
  );
  expect(migrations.map(({ status, name, reversible, line }) => `${status} ${name}:${line} ${reversible}`)).toEqual([
    'added ab12_f:1 yes',
    'modified 002_b:1 no',
    'modified 004_d:1 yes',
    'added 005_test:1 yes',
    'moved 003_c:1 no',
    'added 2026_init:2 no',
    'added V2__e:1 yes',
    'removed 001_a:1 no',
  ]);
});

test.each([
  [
    'a.sql',
    '-- DROP TABLE a\nCREATE TABLE a (b int REFERENCES c ON UPDATE SET NULL);\nCREATE INDEX i ON a (b);',
    'DROP TABLE a;',
    'yes',
    [],
  ],
  ['a.sql', 'ALTER TABLE a DROP CONSTRAINT c;\nCREATE INDEX CONCURRENTLY i ON a (b);', '-- nothing to do\n', 'no', []],
  ['a.sql', 'ALTER TABLE a ADD CONSTRAINT c CHECK (b > 0) NOT VALID;\nALTER TABLE a ADD CHECK (c > 0);', 'x', 'yes', [2]],
  ['a.sql', 'CREATE TABLE a (b int);\nALTER TABLE a ADD CHECK (b > 0);', 'x', 'yes', []],
  ['a.sql', 'ALTER TABLE a\n  ALTER b SET NOT NULL;', 'x', 'yes', [1, 2]],
  ['a.sql', 'CREATE INDEX i ON a (b);\nALTER TABLE a DROP b;\nALTER TABLE a ADD COLUMN c int NOT NULL;', 'x', 'partial', [1, 2, 3]],
  ['goose.sql', '-- +goose Up\nCREATE TABLE a ();\n-- +goose Down\nDROP TABLE a;', undefined, 'yes', []],
  ['goose.sql', '-- +goose Up\nUPDATE a SET b = 1;\n-- +goose Down\n-- +goose StatementBegin\n', undefined, 'no', [2]],
  ['liquibase.sql', 'CREATE TABLE a ();\n--rollback DROP TABLE a;', undefined, 'yes', []],
  [
    'alembic.py',
    'down_revision = "a"\ndef upgrade():\n  op.drop_table("a")\ndef downgrade() -> None:\n  """Undo."""\n  pass',
    undefined,
    'no',
    [3],
  ],
  ['django.py', 'class Migration(migrations.Migration):\n  operations = [migrations.RunPython(fill)]', undefined, 'no', []],
  ['django.py', 'class Migration(migrations.Migration):\n  operations = [migrations.RemoveField("a", "b")]', undefined, 'partial', [2]],
  ['rails.rb', 'def up\n  add_column :a, :b\nend\ndef down\n  raise ActiveRecord::IrreversibleMigration\nend', undefined, 'no', []],
  [
    'knex.js',
    'exports.down = (knex) => knex.schema.dropTable("a");\nexports.up = (knex) => knex.schema.createTable("a");',
    undefined,
    'yes',
    [],
  ],
  [
    'typeorm.ts',
    'class A {\n  public async up(q) { q.query("DROP TABLE a"); }\n  public async down(q): Promise<void> {}\n}',
    undefined,
    'no',
    [2],
  ],
])('%s: %s', (file, text, down, reversible, lines) => {
  const risk = assessMigration(file, text, down);
  expect([risk.reversible, risk.hazards.map(({ line }) => line)]).toEqual([reversible, lines]);
});

test('variables are compared for each service, across files that did not change', async () => {
  const reads = (...names: string[]) => names.map((name) => `use(process.env.${name});`).join('\n');
  const { variables } = await factsOfChange(
    {
      'api/.env.example': 'POOL=5\nDB_PASSWORD=a\nSTALE=1\n',
      'api/a.js': reads('MOVED', 'GONE', 'STALE', 'TWICE', 'UNLISTED'),
      'api/same.js': reads('TWICE', 'KNOWN', 'SHARED'),
      'worker/package.json': '{}',
    },
    {
      'api/.env.example': 'POOL=10 # more\r\nDB_PASSWORD=b\r\nSTALE=1\r\nUNLISTED=\r\n# OPTIONAL=1\r\nFRESH="x"\r\n',
      'api/a.js': reads('KNOWN', 'UNLISTED', 'FRESH'),
      'api/b.js': reads('MOVED'),
      'api/page.ejs': '<%= process.env.IN_VIEW %>',
      'api/a.test.js': reads('ONLY_IN_TESTS'),
      'worker/w.js': reads('SHARED'),
      'worker/Dockerfile': 'ARG BUILD=1\nENV A_ONE=1 \\\n  A_TWO=2\n',
      'k8s/deploy.yaml': 'env:\n  - name: FROM_K8S\n    value: x\n',
    },
  );
  expect(
    variables.map((item) =>
      [item.change, item.name, `${item.file}:${item.line}`, item.previous_example, item.example].filter(Boolean).join(' '),
    ),
  ).toEqual([
    'added FROM_K8S k8s/deploy.yaml:2',
    'added FRESH api/a.js:3 x',
    'added IN_VIEW api/page.ejs:1',
    'added OPTIONAL api/.env.example:5',
    'added A_ONE worker/Dockerfile:2',
    'added A_TWO worker/Dockerfile:3',
    'added SHARED worker/w.js:1',
    'removed GONE api/a.js:2',
    'removed STALE api/a.js:3 1',
    'value_changed DB_PASSWORD api/.env.example:2 (withheld) (withheld)',
    'value_changed POOL api/.env.example:1 5 10',
    'documented UNLISTED api/.env.example:4',
  ]);
  expect(variables.find(({ name }) => name === 'SHARED').note).toBe('already used by api');
});

test.each([
  [
    'a.go',
    `package a
const base = "/orders"
func routes() {
  v1 := app.Group("/v1")
  v1.Get(base+"/:id", show)
  mux.HandleFunc("POST /pay", pay)
  r.HandleFunc("/old", old).Methods(http.MethodPut)
  r.Route("/admin", func(r chi.Router) { r.Delete("/", wipe) })
  // app.Get("/comment", h)
  resp, err := api.Post("/remote", body)
}`,
    ['GET /v1/orders/:id', 'POST /pay', 'PUT /old', 'DELETE /admin/'],
  ],
  [
    'a.ts',
    `router.post('/a', guard, (q, r) => {}); axios.post('/b', data); await api.get('/c', opts); cache.get('/d'); router.route('/e').get(h).put(h)`,
    ['POST /a', 'PUT /e', 'GET /e'],
  ],
  [
    'a.py',
    `router = APIRouter(prefix="/items")\n@router.get("")\ndef a(): pass\n@app.route("/b", methods=["GET", "POST"])\ndef b(): session.get("/c", x)`,
    ['GET /items', 'GET /b', 'POST /b'],
  ],
  ['a.controller.ts', `@Controller('cats')\nclass A {\n  @Get(':id')\n  a() {}\n  @Post()\n  b() {}\n}`, ['GET /cats/:id', 'POST /cats']],
  ['A.java', '@RequestMapping("/api")\nclass A {\n  @PutMapping(value = "/x")\n}', ['PUT /api/x']],
  ['src/app/(shop)/api/[id]/route.ts', 'export async function GET() {}', ['GET /api/[id]']],
  ['a.proto', 'service Bank {\n  rpc Pay(A) returns (B);\n}', ['RPC /Bank/Pay']],
])('routes in %s', async (file, text, expected) => {
  expect((await registrationsIn(file, text)).map(({ method, path }) => `${method} ${path}`)).toEqual(expected);
});

test('a route that moves or renames its parameter is no change', async () => {
  const { routes } = await factsOfChange(
    { 'a.js': `app.get('/a/:id', h);\napp.get('/b', h);` },
    { 'a.js': `\napp.put('/b', h);`, 'b.js': `app.get('/a/:key', h);` },
  );
  expect(routes).toEqual([
    { change: 'added', method: 'PUT', path: '/b', file: 'a.js', line: 2 },
    { change: 'removed', method: 'GET', path: '/b', file: 'a.js', line: 2 },
  ]);
});

test('dependency bumps and deployment files, with their lines', async () => {
  const manifests = (major: number) => ({
    Dockerfile: `# image\nFROM node:2${major} AS build\n`,
    'go.mod': `module x\n\nrequire (\n\texample.com/lib/v${major} v${major}.0.0\n\texample.com/deep v1.${major}.0 // indirect\n)\n`,
    'package.json': JSON.stringify(
      { dependencies: { pg: `^8.${major}.0`, same: '1' }, devDependencies: { [`tool${major}`]: '1' } },
      null,
      1,
    ),
    'pom.xml': `<project><properties><v>${major}.10</v></properties><dependencies><dependency>\n<artifactId>jx</artifactId><version>\${v}</version></dependency></dependencies></project>`,
    'pyproject.toml': `[project]\ndependencies = ["httpx[h2]>=0.${major}"]\n`,
  });
  const facts = await factsOfChange(
    { ...manifests(2), 'b/package.json': '{"dependencies":{"a":"1"}}' },
    { ...manifests(3), 'b/package.json': '{', 'charts/a/values.yaml': 'a: 1' },
  );
  expect(facts.dependencies.map(({ name, from, to, scope, major, line }) => `${name} ${from} ${to} ${scope} ${major} ${line}`)).toEqual([
    'node 22 23 runtime true 2',
    'example.com/lib/v3 v2.0.0 v3.0.0 runtime true 4',
    'example.com/deep v1.2.0 v1.3.0 indirect false 5',
    'tool3 null 1 development false 7',
    'pg ^8.2.0 ^8.3.0 runtime false 3',
    'tool2 1 null development false 7',
    'jx 2.10 3.10 runtime true 2',
    'httpx >=0.2 >=0.3 runtime true 2',
  ]);
  expect(facts.warnings).toEqual([expect.stringContaining('b/package.json')]);
  expect(facts.deployment_files.map(({ kind, file, line }) => `${kind} ${file}:${line}`)).toEqual([
    'container Dockerfile:2',
    'kubernetes charts/a/values.yaml:1',
  ]);
});
