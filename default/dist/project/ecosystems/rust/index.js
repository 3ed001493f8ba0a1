// Generated from scripts/project/ecosystems/rust/index.ts by `npm run compile`. Do not edit.
import { kindByManifest } from "../ecosystem.js";
import { cargoTest } from "./cargo-test.js";
const TEST = ["cargo", "test"];
export const rust = {
  name: "rust",
  extensions: ["rs"],
  manifest: /^Cargo\.toml$/,
  runners: { cargo: cargoTest },
  describe(folder) {
    const manifest = folder.text("Cargo.toml");
    const sections = manifest.split(/^(?=\[)/m);
    const section = (heading) => sections.filter((text) => heading.test(text)).join("");
    const name = /^name\s*=\s*["']([^"']+)/m.exec(section(/^\[package\]/))?.[1];
    const edition = folder.upwards().flatMap((above) => /^edition\s*=\s*["'](\d+)/m.exec(above.text("Cargo.toml"))?.[1] ?? []);
    const isProgram = folder.files.some((file) => /^src\/(main\.rs|bin\/)/.test(file)) && "it builds a program";
    const servers = /\b(axum|actix-web|rocket|warp|tonic|poem)\b/;
    return {
      name,
      language: "rust",
      needs: section(/^\[(?!workspace)[^\]]*dependencies/).match(/[\w-]+/g) ?? [],
      // A workspace's own manifest has no tests, unless it is a crate too.
      tests: name === void 0 ? void 0 : { runner: "cargo", command: TEST, setup: [] },
      formatter: { command: ["rustfmt", `--edition=${edition[0] ?? 2015}`], extensions: ["rs"] },
      kind: () => kindByManifest(folder, isProgram ? section(/^\[dependencies/) : "", servers, isProgram)
    };
  },
  install: () => "cargo fetch",
  notInstalled: /no matching package|failed to (download|get)/,
  checks(folder) {
    const all = /^\[workspace\]/m.test(folder.text("Cargo.toml")) ? ["--workspace"] : [];
    return [
      { kind: "lint", argv: ["cargo", "clippy", ...all], source: "Cargo.toml" },
      { kind: "test", argv: [...TEST, ...all], source: "Cargo.toml" }
    ];
  }
};
