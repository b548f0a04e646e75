import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { displayPath } from '../formatter/format';

const NO_INPUTS = new Set([18002, 18003]);

/** The tsconfigs around the linted files. The parser would pass over a broken one and lint without types. */
export class Tsconfigs {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly parsed = new Map<string, ts.ParsedCommandLine>();

  /** Whether a folder is where the compiler writes its output. */
  isOutput(directory: string): boolean {
    const config = this.around(path.dirname(directory));
    const { outDir, declarationDir } = config === undefined ? {} : this.parse(config).options;
    return [outDir, declarationDir].some((each) => each !== undefined && path.resolve(each) === directory);
  }

  /** Throws if the tsconfig of a file, or one that it refers to, cannot be used. */
  check(file: string): void {
    const config = this.around(path.dirname(file));
    if (config !== undefined) this.parse(config);
  }

  private around(directory: string): string | undefined {
    if (!this.nearest.has(directory)) {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => path.join(directory, name))
        .find((each) => fs.existsSync(each));
      const parent = path.dirname(directory);
      // The compiler's own search also stops at `node_modules`.
      const isTop = parent === directory || path.basename(directory) === 'node_modules';
      this.nearest.set(directory, own ?? (isTop ? undefined : this.around(parent)));
    }
    return this.nearest.get(directory);
  }

  private parse(config: string): ts.ParsedCommandLine {
    const known = this.parsed.get(config);
    if (known) return known;
    const fail = ({ file, start, messageText }: ts.Diagnostic): never => {
      const at = file && start !== undefined ? file.getLineAndCharacterOfPosition(start) : undefined;
      const place =
        displayPath(path.resolve(file?.fileName ?? config)) + (at ? `:${at.line + 1}:${at.character + 1}` : '');
      throw new Error(`broken tsconfig ${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
    };
    const host = { ...ts.sys, readDirectory: (): string[] => [], onUnRecoverableConfigFileDiagnostic: fail };
    const parsed = ts.getParsedCommandLineOfConfigFile(config, {}, host);
    if (!parsed) throw new Error(`cannot read ${displayPath(config)}`);
    const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !NO_INPUTS.has(code));
    if (error) fail(error);
    this.parsed.set(config, parsed);
    for (const reference of parsed.projectReferences ?? []) this.parse(ts.resolveProjectReferencePath(reference));
    return parsed;
  }
}
