import path from 'node:path';
import { oneLine } from '../../../../shared/markdown.js';
import { resolveFrom } from './project-view.js';

const INSTRUCTIONS =
  'ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER ONBUILD RUN SHELL STOPSIGNAL USER VOLUME WORKDIR'.split(' ');

export interface Dockerfile {
  problems: string[];
  /** What `COPY` and `ADD` take from the build context, as written. */
  sources: { name: string; line: number }[];
  /** Of the last stage. */
  port?: string;
  hasHealthCheck: boolean;
}

export async function readDockerfile(file: string, text: string): Promise<Dockerfile> {
  const { DockerfileParser } = await import('dockerfile-ast');
  const instructions = DockerfileParser.parse(text)
    .getInstructions()
    .map((instruction) => ({
      keyword: instruction.getKeyword(),
      line: instruction.getRange().start.line + 1,
      rest: instruction.getArgumentsContent()?.trim() ?? '',
      whole: instruction.getTextContent(),
    }));
  const problems = instructions.flatMap(({ keyword, line, rest }) => {
    if (!INSTRUCTIONS.includes(keyword)) return [`${file}:${line}: ${oneLine(keyword, 40)} is not a Dockerfile instruction.`];
    return rest ? [] : [`${file}:${line}: ${keyword} has no arguments.`];
  });
  const copies = instructions.filter(({ keyword, whole }) => /^(COPY|ADD)$/.test(keyword) && !/--from=|<</.test(whole));
  const lastStage = instructions.slice(instructions.findLastIndex(({ keyword }) => keyword === 'FROM'));
  const last = (wanted: string): string | undefined => lastStage.findLast(({ keyword }) => keyword === wanted)?.rest;
  const first = instructions.find(({ keyword }) => keyword !== 'ARG');
  return {
    problems: first?.keyword === 'FROM' ? problems.slice(0, 3) : [`${file} must begin with FROM.`],
    sources: copies.flatMap(({ rest, line }) =>
      [...rest.matchAll(/"([^"]*)"|[^\s,[\]\\]+/g)].slice(0, -1).map(([word, quoted]) => ({ name: quoted ?? word, line })),
    ),
    port: /^\d+/.exec(lastStage.find(({ keyword }) => keyword === 'EXPOSE')?.rest ?? '')?.[0],
    hasHealthCheck: !/^(NONE)?$/i.test(last('HEALTHCHECK') ?? ''),
  };
}

/** A test for the project's files that a source stands for. Undefined where only the build can tell, as with a variable. */
export function sourceMatcher(context: string, name: string): ((file: string) => boolean) | undefined {
  const source = resolveFrom(context, name.replace(/^\/+/, ''));
  if (source === undefined) return undefined;
  const pattern = source
    .replace(/[.+^(){}|[\]]/g, '\\$&')
    .replace(/\*+/g, '[^/]*')
    .replaceAll('?', '[^/]');
  const matching = new RegExp(`^${pattern}(/|$)`);
  return (file) => source === '.' || matching.test(file);
}

/** With no compose file to say, the Dockerfile's own folder, unless more of its sources are at the project's root. */
export function likelyContext(file: string, { sources }: Dockerfile, files: string[]): string {
  const found = (context: string): number => sources.filter(({ name }) => files.some(sourceMatcher(context, name) ?? Boolean)).length;
  const folder = path.posix.dirname(file);
  const holdsCode = files.some((other) => other.startsWith(`${folder}/`) && /\.(go|[cm]?[jt]s|py|java|rb|rs|php|cs)$/.test(other));
  return found(folder) >= found('.') && holdsCode ? folder : '.';
}
