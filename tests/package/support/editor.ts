import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type MessageConnection } from 'vscode-jsonrpc/node';
import type { CodeAction, Diagnostic, Position, WorkspaceEdit } from 'vscode-languageserver-types';
import { CHECKOUT } from './distribution';
import type { Folder } from './folder';
import { offsetIn } from './offset';
import type { Environment } from './run';

const SERVER = path.join(CHECKOUT, 'node_modules/.bin/vscode-eslint-language-server');

/** What VS Code's extension answers when the server asks for its settings. The server has no defaults of its own. */
const SETTINGS = {
  validate: 'on',
  run: 'onType',
  nodePath: null,
  options: {},
  experimental: {},
  problems: { shortenToSingleLine: false },
  rulesCustomizations: [],
  codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
  codeActionOnSave: { mode: 'all' },
};

/** Plays the part of VS Code towards its real ESLint language server. It never saves a file. */
export class Editor {
  private readonly server;
  private readonly connection: MessageConnection;
  private readonly buffers = new Map<string, { text: string; version: number }>();
  private onEdit: ((edit: WorkspaceEdit) => void) | undefined;

  private constructor(
    private readonly folder: Folder,
    more: Environment,
  ) {
    // Under `CI=true` the parser assumes that no file will change, which is never so in an editor.
    const env = { ...process.env, CI: undefined, ...more };
    this.server = spawn(SERVER, ['--stdio'], { cwd: folder.path(), env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = createMessageConnection(this.server.stdout, this.server.stdin);
    this.connection.onClose(() => {
      this.connection.dispose();
    });
  }

  static async start(folder: Folder, env: Environment = {}): Promise<Editor> {
    const editor = new Editor(folder, env);
    const { connection } = editor;
    const workspaceFolder = { name: 'shop', uri: editor.uriOf('.') };
    connection.onRequest('workspace/configuration', () => [{ ...SETTINGS, workspaceFolder }]);
    connection.onRequest('workspace/applyEdit', ({ edit }: { edit: WorkspaceEdit }) => {
      editor.onEdit?.(edit);
      return { applied: true };
    });
    connection.onRequest(() => null);
    connection.listen();
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: workspaceFolder.uri,
      workspaceFolders: [workspaceFolder],
      capabilities: { workspace: { configuration: true, applyEdit: true }, textDocument: { diagnostic: {} } },
    });
    await connection.sendNotification('initialized', {});
    return editor;
  }

  async stop(): Promise<void> {
    if (this.server.kill()) await once(this.server, 'close');
  }

  textOf(name: string): string {
    return this.buffers.get(name)?.text ?? this.folder.read(name);
  }

  /** Opens the file if need be, puts the text in its buffer, and pulls its diagnostics as VS Code does after a change. */
  async type(name: string, text: string): Promise<Diagnostic[]> {
    const version = (this.buffers.get(name)?.version ?? 0) + 1;
    const textDocument = { uri: this.uriOf(name), version };
    this.buffers.set(name, { text, version });
    await (version === 1
      ? this.connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'typescript', text },
        })
      : this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] }));
    return this.diagnosticsOf(name);
  }

  /** Shows the file as it is on disk. */
  open(name: string): Promise<Diagnostic[]> {
    return this.type(name, this.folder.read(name));
  }

  async diagnosticsOf(name: string): Promise<Diagnostic[]> {
    const params = { textDocument: { uri: this.uriOf(name) } };
    return (await this.connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', params)).items;
  }

  /** The actions of one kind on offer for the given diagnostics. */
  actionsOf(name: string, kind: string, diagnostics: Diagnostic[]): Promise<CodeAction[]> {
    const origin = { line: 0, character: 0 };
    return this.connection.sendRequest('textDocument/codeAction', {
      textDocument: { uri: this.uriOf(name) },
      range: diagnostics[0]?.range ?? { start: origin, end: origin },
      context: { diagnostics, only: [kind] },
    });
  }

  /** The text of the file once the action is taken. */
  async textAfter(name: string, action: CodeAction | undefined): Promise<string> {
    if (!action) throw new Error('The editor offers no such action');
    const { changes, documentChanges = [] } = action.edit ?? (await this.editBy(action));
    const edits = changes?.[this.uriOf(name)] ?? documentChanges.flatMap((each) => ('edits' in each ? each.edits : []));
    const before = this.textOf(name);
    const offsetOf = ({ line, character }: Position) => offsetIn(before, line, character);
    return edits
      .filter((edit) => 'newText' in edit)
      .map(({ range, newText }) => ({ start: offsetOf(range.start), end: offsetOf(range.end), newText }))
      .sort((a, b) => a.start - b.start)
      .reduceRight((text, { start, end, newText }) => text.slice(0, start) + newText + text.slice(end), before);
  }

  /** The server answers a command by asking the editor to apply an edit. */
  private async editBy({ command }: CodeAction): Promise<WorkspaceEdit> {
    let requested: WorkspaceEdit = {};
    this.onEdit = (edit) => (requested = edit);
    await this.connection.sendRequest('workspace/executeCommand', command);
    return requested;
  }

  private uriOf(name: string): string {
    return pathToFileURL(this.folder.path(name)).href;
  }
}
