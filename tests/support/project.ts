import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { type ESLint, Linter } from 'eslint';
import ts from 'typescript';
import { rules } from '../../lib/rules';

/** No such folder exists. Files below it live in memory, and still find the packages in `node_modules`. */
export const ROOT = path.join(__dirname, 'memory');

export type Files = Record<string, string>;

export interface Setup {
  rules: Linter.RulesRecord;
  compilerOptions?: ts.CompilerOptions;
  settings?: Record<string, unknown>;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  esModuleInterop: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2022.d.ts'],
  types: [],
  configFilePath: path.join(ROOT, 'tsconfig.json'),
};

export const COMMONJS: ts.CompilerOptions = {
  module: ts.ModuleKind.Node16,
  moduleResolution: ts.ModuleResolutionKind.Node16,
  moduleDetection: ts.ModuleDetectionKind.Auto,
};

export const plugin = { rules } as unknown as ESLint.Plugin;

const fromDisk = new Map<string, ts.SourceFile | undefined>();

export function programOf(files: Files, compilerOptions?: ts.CompilerOptions): ts.Program {
  const options = { ...OPTIONS, ...compilerOptions };
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.join(ROOT, name), text]));
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => ROOT,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    readFile: (name) => texts.get(name) ?? disk.readFile(name),
    directoryExists: (name) => name.startsWith(ROOT) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text.replace(/^\uFEFF/, ''), version);
      if (!fromDisk.has(name)) fromDisk.set(name, disk.getSourceFile(name, version));
      return fromDisk.get(name);
    },
  };
  const roots = [...texts.keys()].filter((name) => !name.endsWith('.json') && !name.includes('/node_modules/'));
  return ts.createProgram(roots, options, host);
}

/** The compiler's errors in the given files. */
export function errorsIn(files: Files, compilerOptions?: ts.CompilerOptions): string[] {
  const program = programOf(files, compilerOptions);
  return program
    .getRootFileNames()
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

function configFor(files: Files, name: string, setup: Setup): Linter.Config {
  const parseForESLint = (code: string, options: parser.ParserOptions) =>
    parser.parseForESLint(code, {
      ...options,
      programs: [programOf({ ...files, [name]: code }, setup.compilerOptions)],
      tsconfigRootDir: ROOT,
    });
  return {
    files: ['**/*.{ts,tsx,mts,cts,js,jsx,cjs}'],
    plugins: { diagnostic: plugin },
    languageOptions: { parser: { parseForESLint } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: setup.settings ?? {},
    rules: Object.fromEntries(Object.entries(setup.rules).map(([rule, entry]) => [`diagnostic/${rule}`, entry])),
  };
}

export function lint(files: Files, name: string, setup: Setup): Linter.LintMessage[] {
  return new Linter({ cwd: ROOT }).verify(files[name] ?? '', configFor(files, name, setup), path.join(ROOT, name));
}

/** The file after `--fix`. */
export function fix(files: Files, name: string, setup: Setup): string {
  const linter = new Linter({ cwd: ROOT });
  return linter.verifyAndFix(files[name] ?? '', configFor(files, name, setup), { filename: path.join(ROOT, name) })
    .output;
}
