// Generated from scripts/cli/doctor/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
import { installPackages } from "./packages.js";
export const command = action({
  summary: "Check that Ring can work here. --install installs the plugin's packages; --tests runs the project's tests",
  usage: "[--install] [--tests]",
  options: { install: { type: "boolean" }, tests: { type: "boolean" } },
  preApproved: ({ options }) => !options.install && !options.tests,
  async run({ options, cwd }) {
    if (options.install) await installPackages();
    const checks = await (await import("./diagnose.js")).diagnose(cwd, options.tests);
    const ok = checks.every(({ status }) => status !== "fail");
    return {
      text: checks.map(({ name, status, detail }) => `${status.padEnd(4)} ${name}: ${detail}`).join("\n"),
      json: { ok, checks },
      exitCode: ok ? 0 : 1
    };
  }
});
