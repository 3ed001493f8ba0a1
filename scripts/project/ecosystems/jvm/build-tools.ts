// Maven and Gradle. Both write JUnit XML, and measure with JaCoCo.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isFile } from '../../../shared/is-file.js';
import { pluginRoot } from '../../../shared/install.js';
import { runProjectCommand } from '../../project-command.js';
import { readCoverageFile } from '../../runners/coverage-formats.js';
import { readJunit } from '../../runners/junit.js';
import { indexOfProgram, projectPath, type LineCoverage, type RunContext, type Runner } from '../../runners/runner.js';

const JACOCO = 'org.jacoco:jacoco-maven-plugin';
const LANGUAGES = { java: 'java', kotlin: 'kt', groovy: 'groovy', scala: 'scala' };

const classesOf = ({ only }: RunContext): string[] => only?.files.map((file) => path.parse(file).name) ?? [];

async function freshFiles({ cwd, isFresh }: RunContext, pattern: string): Promise<string[]> {
  const { default: glob } = await import('fast-glob');
  return glob
    .sync(pattern, { cwd, absolute: true, ignore: ['**/node_modules/**', '**/src/**', '**/classes/**'] })
    .filter(isFresh)
    .sort();
}

function sourceOf(className: string, report: string): string | undefined {
  const module = /^(.*)\/(target|build)\//.exec(report)?.[1] ?? '';
  const name = className.replace(/\$.*/, '').replaceAll('.', '/');
  return Object.entries(LANGUAGES)
    .flatMap(([language, extension]) =>
      [language, 'java'].map((folder) => path.join(module, 'src', 'test', folder, `${name}.${extension}`)),
    )
    .find(isFile);
}

function reading(reports: string, coverageReports: string): Pick<Runner, 'read' | 'coverage'> {
  return {
    async read({ output, exitCode }, context) {
      const results = await readJunit(context, await freshFiles(context, reports), sourceOf);
      const error =
        /^(?:\[ERROR\] |e: (?:file:\/\/)?)?(\S.*?\.(?:java|kt|groovy)):(?:\[?\d+[,:]\d+\]?| \(\d+, \d+\):|\d+: error:) [^]*/m.exec(output);
      const loadErrors = exitCode !== 0 && error ? [{ where: projectPath(context, error[1] ?? ''), message: error[0].slice(0, 1500) }] : [];
      if (!results && exitCode !== 0 && !error) return undefined;
      return { cases: results?.cases ?? [], loadErrors: [...loadErrors, ...(results?.loadErrors ?? [])] };
    },
    async coverage(context) {
      const files = await freshFiles(context, coverageReports);
      const coverage: LineCoverage = new Map();
      for (const file of files) await readCoverageFile(context, file, coverage);
      return files.length > 0 ? coverage : undefined;
    },
  };
}

export const maven: Runner = {
  starts: (command) => indexOfProgram(command, 'mvn', 'mvnw') >= 0,
  argv(command, context) {
    const selection = [`-Dtest=${classesOf(context).join(',')}`, '-DfailIfNoTests=false', '-Dsurefire.failIfNoSpecifiedTests=false'];
    const goals = context.measure
      ? [
          ...command.toSpliced(indexOfProgram(command, 'mvn', 'mvnw') + 1, 0, `${JACOCO}:prepare-agent`),
          `${JACOCO}:report`,
          '-Djacoco.append=false',
        ]
      : command;
    // A failing test must not keep later modules, or the report, from running.
    const settings = ['-Dmaven.test.failure.ignore=true', '-DtrimStackTrace=false', '-Dmaven.build.cache.enabled=false'];
    return [...goals, '--batch-mode', ...settings, ...(context.only ? selection : [])];
  },
  ...reading('**/target/{surefire,failsafe}-reports/TEST-*.xml', '**/target/**/jacoco.xml'),
  async lacksCoverage({ command }, { cwd }, mayRun) {
    const isCached = fs.existsSync(path.join(os.homedir(), '.m2', 'repository', ...JACOCO.split(/[.:]/)));
    const probe = [...command.filter((word) => !/^(clean|test|verify|package|install)$/.test(word)), '-q', '-N', `${JACOCO}:help`];
    if (isCached || !mayRun || (await runProjectCommand(cwd, probe, 120)).exitCode === 0) return undefined;
    return { problem: 'Coverage needs the JaCoCo plugin, which Maven could not fetch.', cure: `mvn ${JACOCO}:help` };
  },
};

export const gradle: Runner = {
  starts: (command) => indexOfProgram(command, 'gradle', 'gradlew') >= 0,
  argv: (command, context) => [
    ...[...command, '--continue', '--console=plain', '--init-script', path.join(pluginRoot, 'runners', 'ring.gradle')],
    ...[`-PringTests=${classesOf(context).join(',')}`, `-PringCoverage=${context.measure !== undefined}`],
  ],
  ...reading('**/build/test-results/**/TEST-*.xml', '**/build/reports/jacoco/**/*.xml'),
};
