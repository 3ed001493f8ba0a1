// Each function gives the problems of one file, with line and cause.
import { messageOf } from '../../../shared/errors.js';
import { oneLine } from '../../../shared/markdown.js';
import { isRecord } from '../../../shared/validate.js';

const INSTRUCTIONS =
  'ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER ONBUILD RUN SHELL STOPSIGNAL USER VOLUME WORKDIR'.split(' ');

export async function dockerfileProblems(file: string, text: string): Promise<string[]> {
  const { DockerfileParser } = await import('dockerfile-ast');
  const instructions = DockerfileParser.parse(text).getInstructions();
  const problems = instructions.flatMap((instruction) => {
    const [keyword, place] = [instruction.getKeyword(), `${file}:${instruction.getRange().start.line + 1}`];
    if (!INSTRUCTIONS.includes(keyword)) return [`${place}: ${oneLine(keyword, 40)} is not a Dockerfile instruction.`];
    return instruction.getArgumentsContent()?.trim() ? [] : [`${place}: ${keyword} has no arguments.`];
  });
  const first = instructions.find((instruction) => instruction.getKeyword() !== 'ARG');
  return first?.getKeyword() === 'FROM' ? problems.slice(0, 3) : [`${file} must begin with FROM.`];
}

export async function composeProblems(file: string, text: string): Promise<string[]> {
  const yaml = await import('js-yaml');
  const kinds = ['scalar', 'sequence', 'mapping'] as const;
  const composeTags = ['!reset', '!override'].flatMap((tag) => kinds.map((kind) => new yaml.Type(tag, { kind })));
  let document: unknown;
  try {
    document = yaml.load(text, { schema: yaml.DEFAULT_SCHEMA.extend(composeTags) });
  } catch (error) {
    return [
      error instanceof yaml.YAMLException && error.mark
        ? `${file}:${error.mark.line + 1}: ${error.reason}.`
        : `${file}: ${messageOf(error)}.`,
    ];
  }
  const services = isRecord(document) && isRecord(document.services) ? Object.entries(document.services) : [];
  if (services.length === 0) return isRecord(document) && document.include ? [] : [`${file} defines no services.`];
  return services
    .filter(([, service]) => !isRecord(service) || !(service.image ?? service.build ?? service.extends))
    .map(([name]) => `${file}: the service ${oneLine(name, 60)} has neither image nor build.`);
}

/** A commented-out assignment names its variable too: that is how optional ones are usually shown. */
export function parseEnvExample(file: string, text: string): { names: Set<string>; problems: string[] } {
  const names = new Set<string>();
  const problems: string[] = [];
  let openQuote: string | undefined;
  text.split('\n').forEach((line, index) => {
    if (openQuote) {
      if (line.includes(openQuote)) openQuote = undefined;
      return;
    }
    const [, comment, name, value = ''] = /^\s*(#+\s*)?(?:export\s+)?([A-Za-z_][\w.]*)\s*=\s*(.*)$/.exec(line) ?? [];
    if (name) names.add(name);
    else if (!/^\s*(#|$)/.test(line)) problems.push(`${file}:${index + 1}: expected NAME=value.`);
    if (!comment) openQuote = /^(["'])(?!.*\1)/.exec(value)?.[1];
  });
  return { names, problems: [...problems.slice(0, 3), ...(openQuote ? [`${file}: a ${openQuote} is never closed.`] : [])] };
}
