// Generated from scripts/authoring/lsp/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
import { InputError, messageOf } from "../../shared/errors.js";
export const command = action({
  summary: "Serve the linter's findings and fixes to an editor, as a language server on stdio",
  usage: "[--stdio]",
  // Editors pass these by themselves. The protocol's library reads the second.
  options: { stdio: { type: "boolean" }, clientProcessId: { type: "string" } },
  async run() {
    const { serve } = await import("./server.js").catch((error) => {
      if (!messageOf(error).includes("'vscode-languageserver'")) throw error;
      throw new InputError(
        "The language server needs the package vscode-languageserver, which the Claude Code plugin leaves out. Install the npm package ring-toolchain, with its optional packages, and run `ring lsp` from there."
      );
    });
    serve(process.stdin, process.stdout);
    return new Promise(() => void 0);
  }
});
