// Plays a cycle of three tasks with real test runs. The agents' work is scripted, and includes two mistakes that the gates catch.
import { Player, RULES, expectDone } from '../../../support/cycle.js';
import { scratchRepo, type Files } from '../../../support/project.js';

const TASKS = 'docs/pre-dev/checkout/tasks.md';
const PROJECT: Files = {
  ...RULES,
  'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }\n',
  [TASKS]: `# Checkout

## Task: T-001 - Add up a cart
- [ ] The total is the sum of price times quantity (FR-001)

## Task: T-002 - Apply a discount code
- [ ] SAVE10 takes a tenth off (FR-002)
- [ ] An unknown code is refused (FR-002)

## Task: T-003 - Split a bill between payers
- [ ] The shares add up to the bill (FR-003)
`,
};

function source(name: string, parameters: string, ...body: string[]): Files {
  return { [`src/${name}.js`]: `export function ${name}(${parameters}) {\n${body.map((line) => `  ${line}\n`).join('')}}\n` };
}

function tests(name: string, cases: Record<string, string>): Files {
  const imports = `import assert from 'node:assert';\nimport { test } from 'node:test';\nimport { ${name} } from '../src/${name}.js';\n`;
  const bodies = Object.entries(cases).map(([title, body]) => `\ntest('${title}', () => {\n  ${body}\n});\n`);
  return { [`test/${name}.test.js`]: imports + bodies.join('') };
}

function expectRefusal({ code, output }: { code: number | null; output: string }): void {
  if (code !== 1) throw new Error(`ring should have refused:\n${output}`);
}

async function playTotal(player: Player): Promise<void> {
  const cases = { 'adds up the lines': 'assert.equal(total([{ cents: 250, quantity: 2 }, { cents: 99, quantity: 1 }]), 599);' };
  expectDone(await player.work({ ...source('total', '', 'return 0;'), ...tests('total', cases) }));
  const code = source('total', 'lines', 'let sum = 0;', 'for (const { cents, quantity } of lines) sum += cents * quantity;', 'return sum;');
  expectDone(await player.work(code, { criteria: { AC1: ['adds up the lines'] } }));
  expectDone(await player.review());
}

/** The first test cannot load, which is not red. */
async function playDiscount(player: Player): Promise<void> {
  const cases = {
    'takes a tenth off': "assert.equal(discount(2000, 'SAVE10'), 1800);",
    'refuses an unknown code': "assert.throws(() => discount(2000, 'FREE'), /Unknown/);",
  };
  expectRefusal(await player.work(tests('discount', cases)));
  expectDone(await player.work(source('discount', '', 'return 0;')));
  const code = source(
    'discount',
    'cents, code',
    "const percents = new Map([['SAVE10', 10]]);",
    'const percent = percents.get(code);',
    'if (percent === undefined) throw new Error(`Unknown code ${code}`);',
    'if (cents < 0) {',
    "  throw new RangeError('A total cannot be negative');",
    '}',
    'const saved = Math.floor((cents * percent) / 100);',
    'return cents - saved;',
  );
  expectDone(await player.work(code, { criteria: { AC1: ['takes a tenth off'], AC2: ['refuses an unknown code'] } }));
  expectDone(await player.review());
}

/** The first code passes its test and loses a cent. */
async function playSplit(player: Player): Promise<void> {
  const even = { 'splits evenly': 'assert.deepEqual(split(900, 3), [300, 300, 300]);' };
  const share = 'const share = Math.floor(cents / payers);';
  const lossy = 'return Array(payers).fill(share);';
  expectDone(await player.work({ ...source('split', '', 'return [];'), ...tests('split', even) }));
  expectDone(await player.work(source('split', 'cents, payers', share, lossy), { criteria: { AC1: ['splits evenly'] } }));
  const finding = { file: 'src/split.js', line: 3, quote: lossy, title: 'Splitting 100 cents three ways loses a cent' };
  expectRefusal(await player.review({ 'business-logic-reviewer': { findings: [finding] } }));
  const fixed = {
    ...source('split', 'cents, payers', share, 'return Array.from({ length: payers }, (_, at) => share + (at < cents % payers ? 1 : 0));'),
    ...tests('split', { ...even, 'hands out the remainder': 'assert.deepEqual(split(100, 3), [34, 33, 33]);' }),
  };
  expectDone(await player.work(fixed, { criteria: { AC1: ['splits evenly', 'hands out the remainder'] } }));
  expectDone(await player.review());
}

export async function playShop(): Promise<Player> {
  const player = new Player(scratchRepo(PROJECT));
  expectDone(await player.run('start', TASKS, '--mode', 'automatic', '--commit', 'per_task'));
  for (const play of [playTotal, playDiscount, playSplit]) await play(player);
  expectDone(await player.run('approve'));
  return player;
}
