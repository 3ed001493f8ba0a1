// Generated from scripts/project/ecosystems/go/index.ts by `npm run compile`. Do not edit.
import { modulePathOf } from "../../go-mod.js";
import { goTest } from "./go-test.js";
import { directivesIn, moduleAround } from "./modules.js";
const TEST = ["go", "test", "./..."];
const VET = ["go", "vet", "./..."];
export const go = {
  name: "go",
  extensions: ["go"],
  manifest: /^go\.mod$/,
  runners: { go: goTest },
  describe(folder, all) {
    const directives = directivesIn(folder.path, "go.mod");
    const required = directives.flatMap(({ verb, words: [name] }) => verb === "require" && name || []);
    const siblings = folder.upwards().some((above) => above.has("go.work")) ? all.filter((other) => other !== folder) : [];
    const imported = siblings.flatMap((other) => modulePathOf(directivesIn(other.path, "go.mod")) ?? []).filter(
      (name) => required.includes(name) || folder.files.some((file) => file.endsWith(".go") && folder.text(file).includes(`"${name}`))
    );
    return {
      name: modulePathOf(directives),
      language: "go",
      engineer: "backend-engineer-golang",
      needs: [...required, ...imported],
      tests: { runner: "go", command: TEST, setup: [] },
      formatter: { command: ["gofmt"], extensions: ["go"] },
      linter: VET,
      kind: () => kindOf(folder)
    };
  },
  install: () => "go mod download",
  notInstalled: /missing go\.sum|module lookup/,
  libraries: (folder) => directRequirements(directivesIn(folder.path, "go.mod")),
  checks(folder) {
    if (!moduleAround(folder.path)) return [];
    const golangci = folder.has(".golangci.yml", ".golangci.yaml", ".golangci.toml");
    return [
      { kind: "lint", argv: golangci ? ["golangci-lint", "run"] : VET, source: golangci ?? "go.mod" },
      { kind: "test", argv: TEST, source: "go.mod" }
    ];
  }
};
export function directRequirements(directives) {
  return directives.flatMap(({ verb, indirect, words: [module] }) => verb === "require" && !indirect && module?.toLowerCase() || []);
}
function kindOf(folder) {
  const main = folder.sourceWith(/\.go$/, /^(?![^]*^\/\/go:build ignore)package main\b/m);
  if (!main) return ["library", "it has no main package"];
  const server = folder.sourceWith(/\.go$/, /\bListenAndServe(TLS)?\(|\b(fiber|echo)\.New\(|\bgin\.(New|Default)\(|\bgrpc\.NewServer\(/);
  if (server) return ["api", `${server} starts a server`];
  if (/amqp|kafka|sarama|nats\.go|asynq|\/sqs\b/.test(folder.text("go.mod"))) return ["worker", "go.mod has a queue client"];
  return folder.container ? ["batch", `it has ${folder.container}`] : ["cli", `${main} is a program that starts no server`];
}
