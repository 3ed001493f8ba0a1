// Generated from scripts/authoring/lsp/server.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { pathToFileURL } = requireBuiltin("node:url");
import {
  CodeActionKind,
  CompletionItemKind,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  createConnection
} from "vscode-languageserver/node";
import { messageOf } from "../../shared/errors.js";
import { LiveLint, offsetOf, textField } from "../lint/api.js";
import { FIX_ON_DISK, actionsFor, diagnosticOf, fileOf, rangeOf } from "./protocol.js";
const CAPABILITIES = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll] },
  executeCommandProvider: { commands: [FIX_ON_DISK] },
  definitionProvider: true,
  completionProvider: { triggerCharacters: [":", "/", '"'] }
};
export function serve(input, output) {
  const connection = createConnection(input, output);
  const documents = /* @__PURE__ */ new Map();
  let live = new LiveLint([]);
  let latest = Promise.resolve([]);
  let [isQueued, canWatch, lastFailure] = [false, false, ""];
  const sourceOf = (uri) => live.open.get(documents.get(uri)?.file ?? "");
  const findingsIn = async (uri) => (await latest).filter(({ file }) => file === documents.get(uri)?.file);
  const publish = async () => {
    isQueued = false;
    const checked = [...documents].map(([uri, { version }]) => ({ uri, version, source: sourceOf(uri) }));
    const findings = await live.findings().then(
      (found) => (lastFailure = "", found),
      (error) => {
        if (lastFailure !== messageOf(error))
          void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message: `ring: ${messageOf(error)}` });
        lastFailure = messageOf(error);
        return [];
      }
    );
    for (const { uri, version, source } of checked) {
      const diagnostics = findings.flatMap((finding) => finding.file === source?.file ? [diagnosticOf(finding, source)] : []);
      void connection.sendDiagnostics({ uri, version, diagnostics });
    }
    return findings;
  };
  const check = () => {
    if (!isQueued) latest = new Promise((resolve) => setImmediate(resolve)).then(publish);
    isQueued = true;
  };
  const update = (uri, text, version) => {
    const file = documents.get(uri)?.file ?? fileOf(uri);
    documents.set(uri, { file, text, version });
    if (file !== void 0) live.edit(file, text);
    check();
  };
  const reload = () => {
    live.reload();
    for (const [uri, { text, version }] of documents) update(uri, text, version);
  };
  const placeOf = ({ textDocument, position }) => {
    const source = sourceOf(textDocument.uri);
    return source && { source, offset: offsetOf(source, position.line + 1, position.character + 1) };
  };
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    live = new LiveLint(uris.flatMap((uri) => fileOf(uri) ?? []));
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    return { capabilities: CAPABILITIES, serverInfo: { name: "ring" } };
  });
  connection.onInitialized(() => {
    if (canWatch) void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] });
  });
  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    update(uri, text, version);
    if (!canWatch) live.reload();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    for (const { text } of contentChanges.slice(-1)) update(uri, text, version);
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    live.close(documents.get(uri)?.file ?? "");
    documents.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    check();
  });
  connection.onDidSaveTextDocument(reload);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (changes.some(({ uri }) => !/\/(\.git|node_modules)\//.test(uri))) reload();
  });
  connection.onCodeAction(async ({ textDocument: { uri }, range, context: { only } }) => {
    const [findings, source] = [await findingsIn(uri), sourceOf(uri)];
    const actions = source ? actionsFor(findings, source, uri, range) : [];
    return actions.filter(({ kind = "" }) => only?.some((wanted) => kind.startsWith(wanted)) ?? true);
  });
  connection.onExecuteCommand(async ({ arguments: [uri, at] = [] }) => {
    const isOnDisk = ({ autofix }) => typeof autofix === "object" && "makeExecutable" in autofix;
    for (const finding of await findingsIn(String(uri))) if (finding.at === at && isOnDisk(finding)) live.fixOnDisk(finding);
    check();
  });
  connection.onDefinition((params) => {
    const place = placeOf(params);
    const components = place ? live.definitions(place.source.file, place.offset) : [];
    return components.map(({ doc }) => ({ uri: pathToFileURL(doc.file).href, range: rangeOf(doc.source, 0, 0) }));
  });
  connection.onCompletion((params) => {
    const place = placeOf(params);
    const found = place && live.completions(place.source.file, place.offset);
    if (!found) return [];
    return found.choices.map(({ name, component: { kind, doc } }) => ({
      label: name,
      kind: kind === "agent" ? CompletionItemKind.Class : CompletionItemKind.Function,
      detail: kind,
      documentation: textField(doc.frontmatter, "description"),
      textEdit: { range: rangeOf(place.source, found.start, place.offset), newText: name }
    }));
  });
  connection.listen();
}
