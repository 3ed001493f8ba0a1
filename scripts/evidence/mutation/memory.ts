// A fault's result stays valid for as long as the code, and the tests that decided it, are unchanged.
import path from 'node:path';
import { listTree } from '../../code/program/tree-files.js';
import { isDocument } from '../../project/file-kinds.js';
import { writeJson } from '../../shared/atomic-file.js';
import { pluginPackage } from '../../shared/install.js';
import { s, type Infer } from '../../shared/schema.js';
import { sha256 } from '../../shared/sha256.js';
import { tryReadJson } from '../../shared/text-file.js';
import { matches } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { filesOf, type ChallengeRequest } from '../challenge/workbench.js';

const FATES = ['killed', 'survived', 'unreached', 'invalid'] as const;
export type Fate = (typeof FATES)[number];

const memorySchema = s.object({
  code: s.string(),
  results: s.record(s.object({ fate: s.enum(FATES), killers: s.optional(s.array(s.string())), tests: s.string() })),
});

export class Memory {
  private readonly file: string;
  private readonly blobs: Map<string, string>;
  private readonly allTests: string[];
  private readonly stored: Infer<typeof memorySchema>;

  constructor({ root, tree, run, packages }: ChallengeRequest) {
    this.file = path.join(ringDir(root, 'cache'), 'mutants.json');
    this.blobs = new Map([...listTree(root, tree)].map(([file, { blob }]) => [file, blob]));
    this.allTests = filesOf(run.cases) ?? [];
    const tests = new Set(this.allTests);
    const rest = [...this.blobs].filter(([file]) => !tests.has(file) && !isDocument(file));
    const code = sha256(JSON.stringify([pluginPackage().version, packages.map((each) => each.tests), rest]));
    const found = tryReadJson(this.file);
    this.stored = matches(memorySchema, found) && found.code === code ? found : { code, results: {} };
  }

  recall(key: string): Fate | undefined {
    const result = this.stored.results[key];
    return result?.tests === this.digest(result?.killers) ? result.fate : undefined;
  }

  /** A kill depends only on the test files that ran. Any other result depends on all of them. */
  keep(key: string, fate: Fate, killers?: string[]): void {
    this.stored.results[key] = { fate, killers, tests: this.digest(killers) };
  }

  save(): void {
    writeJson(this.file, this.stored);
  }

  private digest(files = this.allTests): string {
    return sha256(JSON.stringify(files.toSorted().map((file) => [file, this.blobs.get(file)])));
  }
}
