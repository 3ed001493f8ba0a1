// Generated from scripts/workflows/cycle/gates/operations/dockerfile.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oneLine } from "../../../../shared/markdown.js";
import { resolveFrom } from "./project-view.js";
const INSTRUCTIONS = "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER ONBUILD RUN SHELL STOPSIGNAL USER VOLUME WORKDIR".split(" ");
export async function readDockerfile(file, text) {
  const { DockerfileParser } = await import("dockerfile-ast");
  const instructions = DockerfileParser.parse(text).getInstructions().map((instruction) => ({
    keyword: instruction.getKeyword(),
    line: instruction.getRange().start.line + 1,
    rest: instruction.getArgumentsContent()?.trim() ?? "",
    whole: instruction.getTextContent()
  }));
  const problems = instructions.flatMap(({ keyword, line, rest }) => {
    if (!INSTRUCTIONS.includes(keyword)) return [`${file}:${line}: ${oneLine(keyword, 40)} is not a Dockerfile instruction.`];
    return rest ? [] : [`${file}:${line}: ${keyword} has no arguments.`];
  });
  const copies = instructions.filter(({ keyword, whole }) => /^(COPY|ADD)$/.test(keyword) && !/--from=|<</.test(whole));
  const lastStage = instructions.slice(instructions.findLastIndex(({ keyword }) => keyword === "FROM"));
  const last = (wanted) => lastStage.findLast(({ keyword }) => keyword === wanted)?.rest;
  const first = instructions.find(({ keyword }) => keyword !== "ARG");
  return {
    problems: first?.keyword === "FROM" ? problems.slice(0, 3) : [`${file} must begin with FROM.`],
    sources: copies.flatMap(
      ({ rest, line }) => [...rest.matchAll(/"([^"]*)"|[^\s,[\]\\]+/g)].slice(0, -1).map(([word, quoted]) => ({ name: quoted ?? word, line }))
    ),
    port: /^\d+/.exec(lastStage.find(({ keyword }) => keyword === "EXPOSE")?.rest ?? "")?.[0],
    hasHealthCheck: !/^(NONE)?$/i.test(last("HEALTHCHECK") ?? "")
  };
}
export function sourceMatcher(context, name) {
  const source = resolveFrom(context, name.replace(/^\/+/, ""));
  if (source === void 0) return void 0;
  const pattern = source.replace(/[.+^(){}|[\]]/g, "\\$&").replace(/\*+/g, "[^/]*").replaceAll("?", "[^/]");
  const matching = new RegExp(`^${pattern}(/|$)`);
  return (file) => source === "." || matching.test(file);
}
export function likelyContext(file, { sources }, files) {
  const found = (context) => sources.filter(({ name }) => files.some(sourceMatcher(context, name) ?? Boolean)).length;
  const folder = path.posix.dirname(file);
  const holdsCode = files.some((other) => other.startsWith(`${folder}/`) && /\.(go|[cm]?[jt]s|py|java|rb|rs|php|cs)$/.test(other));
  return found(folder) >= found(".") && holdsCode ? folder : ".";
}
