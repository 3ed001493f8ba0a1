// What is derived from content, kept by that content's hash under `.ring/cache/analysis`. It can be deleted at any time.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pluginPackage } from '../../shared/install.js';
import { tryReadJson } from '../../shared/text-file.js';
import { ringDir } from '../../shared/workspace.js';

const MAX_ENTRIES = 20_000;

/** Changes with the code that fills the cache, so that no version number has to be remembered. */
function codeVersion(): string {
  const hash = createHash('sha1').update(JSON.stringify(pluginPackage()));
  const dir = path.join(import.meta.dirname, '..');
  const files = fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((file) => /\.[jt]s$/.test(file));
  for (const file of files.sort()) hash.update(fs.readFileSync(path.join(dir, file)));
  return hash.digest('hex').slice(0, 12);
}

export class Cache {
  private readonly dir: string;

  constructor(root: string) {
    const parent = ringDir(root, 'cache', 'analysis');
    const version = codeVersion();
    this.dir = path.join(parent, version);
    for (const entry of fs.readdirSync(parent, { withFileTypes: true })) {
      const dir = path.join(parent, entry.name);
      if (entry.name !== version || !entry.isDirectory() || fs.readdirSync(dir).length > MAX_ENTRIES)
        fs.rmSync(dir, { recursive: true, force: true });
    }
    fs.mkdirSync(this.dir, { recursive: true });
  }

  /** Undefined where the entry is missing or damaged. */
  read(key: string): unknown {
    return tryReadJson(path.join(this.dir, key));
  }

  write(key: string, value: unknown): void {
    const temporary = path.join(this.dir, `${key}.${process.pid}`);
    try {
      fs.writeFileSync(temporary, JSON.stringify(value));
      fs.renameSync(temporary, path.join(this.dir, key));
    } catch {
      // Without the entry the next run is slower, and no less right.
    }
  }
}
