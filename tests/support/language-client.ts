// The protocol's own client library, talking to a real `ring lsp`.
import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type Diagnostic, type ProtocolConnection } from 'vscode-languageserver/node';
import { RING_BIN, cleanEnv } from './project.js';

export interface Editor {
  server: ChildProcess;
  connection: ProtocolConnection;
  uriOf(name: string): string;
  /** Opens or changes a file without saving it, and waits for the diagnostics of that version. */
  type(name: string, text: string): Promise<Diagnostic[]>;
  /** The next diagnostics that are published for the file. */
  next(name: string): Promise<Diagnostic[]>;
}

export async function openEditor(dir: string): Promise<Editor> {
  const server = spawn(process.execPath, [RING_BIN, 'lsp', '--stdio'], { cwd: dir, env: cleanEnv(), stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name: string): string => pathToFileURL(path.join(dir, name)).href;
  const versions = new Map<string, number>();
  const waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version, diagnostics }) => {
    if (version === versions.get(uri)) waiting.get(uri)?.(diagnostics);
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    capabilities: {},
    workspaceFolders: [{ uri: uriOf('.'), name: 'root' }],
  });
  await connection.sendNotification('initialized', {});
  const next = (name: string): Promise<Diagnostic[]> => new Promise((resolve) => waiting.set(uriOf(name), resolve));
  const type = async (name: string, text: string): Promise<Diagnostic[]> => {
    const [uri, answer] = [uriOf(name), next(name)];
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    if (version === 1)
      await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'markdown', version, text } });
    else await connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    return answer;
  };
  return { server, connection, uriOf, type, next };
}
