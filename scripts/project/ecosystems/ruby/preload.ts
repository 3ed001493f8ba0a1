// Ring's own Ruby scripts, loaded through variables: a runner's --require would come after the code is loaded.
import fs from 'node:fs';
import path from 'node:path';
import { pluginRoot } from '../../../shared/install.js';
import { readCoverageFile } from '../../runners/coverage-formats.js';
import type { LineCoverage, RunContext } from '../../runners/runner.js';

/** The variables that load these scripts, and the one for coverage where the run measures. */
export function preloading({ cwd, dir, measure }: RunContext, ...scripts: string[]): string[] {
  const flags = [...(measure ? ['ring_coverage'] : []), ...scripts].map((name) => `-r${name}`);
  if (flags.length === 0) return [];
  if (measure) fs.writeFileSync(path.join(dir, 'measure.txt'), measure.map((file) => path.resolve(fs.realpathSync(cwd), file)).join('\n'));
  const libraries = [path.join(pluginRoot, 'runners'), process.env.RUBYLIB].filter(Boolean).join(path.delimiter);
  return [`RING_COVERAGE=${dir}`, `RUBYLIB=${libraries}`, `RUBYOPT=${flags.join(' ')} ${process.env.RUBYOPT ?? ''}`];
}

export async function rubyCoverage(context: RunContext): Promise<LineCoverage | undefined> {
  const files = fs.readdirSync(context.dir).filter((name) => name.endsWith('.lcov'));
  const coverage: LineCoverage = new Map();
  for (const name of files) await readCoverageFile(context, path.join(context.dir, name), coverage);
  return files.length > 0 ? coverage : undefined;
}
