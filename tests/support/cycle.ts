// Plays the agents' part in a cycle, against the built `ring` and real test runs.
import { recordAnswer } from '../../scripts/agents/briefs/record.js';
import { readBrief, readBriefText } from '../../scripts/agents/briefs/store.js';
import { loadCycle, type Scope } from '../../scripts/workflows/cycle/store.js';
import type { Cycle, Unit } from '../../scripts/workflows/cycle/state.js';
import { ring, scratchRepo, writeFiles, type Files, type Run, type RunOptions } from './project.js';
import { answerReviews, type ReviewerSays } from './reviewers.js';
import { answerBlock } from './scripted-model.js';

export const RULES: Files = { 'docs/PROJECT_RULES.md': '# Project rules\n\n- Keep it small.\n' };

/** An agent's answer to this brief, with `met` in each row of a standards table that it asks for. */
export function withStandardsTable(root: string, briefId: string, answer: object): object {
  const sections = readBrief(root, briefId).answerSchema.anyOf?.[0]?.properties?.standards?.required;
  return { ...(sections && { standards: Object.fromEntries(sections.map((id) => [id, 'met'])) }), ...answer };
}

export class Player {
  constructor(
    readonly root: string,
    readonly scope: Scope = 'cycle',
    readonly options: RunOptions = {},
  ) {}

  run(...args: string[]): Promise<Run> {
    return ring(this.root, [this.scope, ...args], this.options);
  }

  check(): Promise<Run> {
    return this.run('check');
  }

  get state(): Cycle {
    const cycle = loadCycle(this.root, 'whole', this.scope);
    if (!cycle) throw new Error('No cycle has started.');
    return cycle;
  }

  get unit(): Unit {
    return this.state.units[this.state.current] as Unit;
  }

  get briefs(): { id: string; agent: string }[] {
    return this.state.pending?.briefs ?? [];
  }

  briefText(index = 0): string {
    return readBriefText(this.root, this.briefs[index]?.id ?? 'none');
  }

  /** Answers the pending brief, as the hook would record it. */
  answer(answer: object = {}): void {
    const id = this.briefs[0]?.id ?? 'none';
    const recording = recordAnswer(this.root, id, answerBlock(withStandardsTable(this.root, id, { summary: 'Done.', ...answer })), {
      relayed: false,
    });
    if (recording.outcome !== 'recorded') throw new Error(`${id}: ${JSON.stringify(recording)}`);
  }

  /** One agent's turn, and the check after it. */
  work(files: Files, answer: object = {}): Promise<Run> {
    writeFiles(this.root, files);
    this.answer(answer);
    return this.check();
  }

  /** The reviewers' turn and, where they find something that blocks, the verifier's. */
  async review(says: Record<string, ReviewerSays> = {}): Promise<Run> {
    answerReviews(this.root, this.briefs, says);
    const run = await this.check();
    return this.briefs[0]?.agent === 'finding-verifier' ? this.review(says) : run;
  }
}

export function nodeTest(name: string, body: string, imports = ''): string {
  return `import assert from 'node:assert';\nimport { test } from 'node:test';\n${imports}\n\ntest('${name}', () => {\n  ${body}\n});\n`;
}

export function taskFor(id: string, name: string, fields = ''): string {
  return `## Task: ${id} - Add ${name}\n${fields}\n- [ ] ${name}(2) is 4\n\n`;
}

/** A library tested by `node --test`, the quickest real runner. */
export const LIBRARY: Files = {
  ...RULES,
  'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }\n',
  'src/half.js': 'export function half(n) {\n  return n / 2;\n}\n',
  'test/half.test.js': nodeTest('half halves', 'assert.equal(half(4), 2);', "import { half } from '../src/half.js';"),
  'tasks.md': taskFor('T-001', 'double'),
};

/** The red and green work for a function of this name that doubles its argument. */
export function feature(name = 'double'): { red: Files; green: Files; claims: object } {
  return {
    red: {
      [`src/${name}.js`]: `export function ${name}() {\n  return 0;\n}\n`,
      [`test/${name}.test.js`]: nodeTest(`${name} works`, `assert.equal(${name}(2), 4);`, `import { ${name} } from '../src/${name}.js';`),
    },
    green: { [`src/${name}.js`]: `export function ${name}(n) {\n  return n * 2;\n}\n` },
    claims: { criteria: { AC1: [`${name} works`] } },
  };
}

/** A library with a one-line bug, and neither project rules nor a task file. */
export const BUGGY_LIBRARY: Files = {
  'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }\n',
  'src/half.js': 'export function half(n) {\n  return n >> 1;\n}\n',
  'test/half.test.js': nodeTest('half halves', 'assert.equal(half(4), 2);', "import { half } from '../src/half.js';"),
};

export const QUICK_FIX = {
  request: 'half(3) should be 2',
  red: { 'test/odd.test.js': nodeTest('half rounds up', 'assert.equal(half(3), 2);', "import { half } from '../src/half.js';") },
  green: { 'src/half.js': 'export function half(n) {\n  return (n + 1) >> 1;\n}\n' },
  claims: { criteria: { AC1: ['half rounds up'] } },
};

export function expectDone(run: Run): Run {
  if (run.code !== 0) throw new Error(`ring exited with ${run.code}:\n${run.output}`);
  return run;
}

export async function startLibrary(files: Files = {}, ...flags: string[]): Promise<Player> {
  const player = new Player(scratchRepo({ ...LIBRARY, ...files }));
  expectDone(await player.run('start', 'tasks.md', ...flags));
  return player;
}

/** Takes the unit in hand from red to the end of a clean review. */
export async function playUnit(player: Player, name = 'double'): Promise<Run> {
  const { red, green, claims } = feature(name);
  expectDone(await player.work(red));
  expectDone(await player.work(green, claims));
  return player.review();
}
