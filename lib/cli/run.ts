/** Lints files one project at a time, and frees each project when it is done with it. */
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { ts } from '../compiler';
import type { Compiler } from '../compiler/compiler';
import { Project } from '../compiler/projects/project';
import { scriptOf } from '../compiler/projects/scripts';
import { withMessages } from '../formatter/results';
import { sourceOf } from '../program/source';
import { applyFixes } from './apply-fixes';
import { lintFile, type Outcome, type Setup } from './lint-file';
import type { Job } from './plan';
import { projectErrorsOf } from './project-errors';
import { readSource } from './read-source';
import { writeAtomically } from './write-file';

const MAX_PASSES = 10;
const NOT_UTF8 = 'This file is not UTF-8, and cannot be parsed as that: save it as UTF-8';

interface Draft {
  readonly file: string;
  /** As it is on disk, with its byte-order mark. */
  readonly original: string;
  readonly lossy: boolean;
  text: string;
  outcome: Outcome;
  /** The outcome for `original`. */
  first?: Outcome;
}

export interface RunSetup extends Setup {
  /** Which fixes to apply, if any. */
  readonly fixes: ((message: Linter.LintMessage) => boolean) | undefined;
  readonly onFile: (file: string) => void;
}

export class Run {
  readonly results = new Map<string, ESLint.LintResult>();
  /** The files that no project holds. */
  readonly untyped: string[] = [];
  /** The files that were left as they are, each with the reason. */
  readonly unfixed = new Map<string, string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly setup: RunSetup,
  ) {}

  lint(files: readonly string[], jobs: readonly Job[]): void {
    for (const job of jobs) this.lintJob(job);
    const rest = this.read(files);
    this.untyped.push(...rest.map(({ file }) => file));
    this.lintDrafts(rest, undefined);
  }

  private lintJob({ basis, files, added }: Job): void {
    const further = this.read(added);
    const first = files.find((file) => !this.results.has(file)) ?? further[0]?.file;
    if (first === undefined) return;
    this.setup.onFile(first);
    const project = new Project(this.compiler, basis, false);
    project.add(further.map(({ file, text }) => scriptOf(file, text)));
    project.start();
    const own = this.read(files);
    for (const { file, text, lossy } of own) if (lossy) project.edit(scriptOf(file, text));
    const drafts = [...own.filter(({ file, text }) => project.fileOf(scriptOf(file, text))), ...further];
    this.lintDrafts(drafts, project);
    if (this.setup.typeCheck && typeof basis !== 'string' && drafts.length > 0) {
      // Added scripts may break a rule of the tsconfig, such as `rootDir`, which is no fault of the user's.
      const plain = further.length > 0 ? new Project(this.compiler, basis, false) : project;
      const errors = projectErrorsOf(plain.program);
      if (plain !== project) plain.close();
      if (errors.length > 0) this.record(path.resolve(basis.path), { messages: errors, suppressed: [] });
    }
    project.close();
  }

  /** Those of the files that are still to be linted, and can be read. */
  private read(files: readonly string[]): Draft[] {
    return files.flatMap((file) => {
      const source = this.results.has(file) ? undefined : readSource(file);
      if (source && 'unreadable' in source) {
        const message = {
          ruleId: null,
          severity: 2,
          fatal: true,
          message: source.unreadable,
          line: 0,
          column: 0,
        } as const;
        this.record(file, { messages: [message], suppressed: [] });
      }
      if (!source || 'unreadable' in source) return [];
      return {
        file,
        original: source.text,
        lossy: source.lossy,
        text: source.text.replace(/^\uFEFF/, ''),
        outcome: { messages: [], suppressed: [] },
      };
    });
  }

  /** A pass fixes all files at once, so that the program is made anew only once for it. */
  private lintDrafts(drafts: readonly Draft[], project: Project | undefined): void {
    const { fixes, onFile, typeCheck } = this.setup;
    const check = (draft: Draft, text: string): Outcome => {
      const script = scriptOf(draft.file, text);
      const open = (): ReturnType<Parameters<typeof sourceOf>[2]> => {
        const file = project?.fileOf(script);
        return project && file && { program: project.program, file };
      };
      return lintFile(
        draft.file,
        sourceOf(text, () => ts.parse(script.fileName, script.text), open),
        script,
        this.setup,
      );
    };
    for (const draft of drafts) {
      onFile(draft.file);
      draft.first = draft.outcome = check(draft, draft.text);
    }
    let pending = drafts.filter(({ lossy }) => !lossy);
    let hasChanged = false;
    for (let pass = 0; fixes && pass < MAX_PASSES && pending.length > 0; pass++) {
      const next = pending
        .map((draft) => ({ draft, text: applyFixes(draft.text, draft.outcome.messages.filter(fixes)) }))
        .filter(({ draft, text }) => text !== draft.text);
      for (const { draft, text } of next) project?.edit(scriptOf(draft.file, text));
      pending = next.flatMap(({ draft, text }) => {
        const outcome = check(draft, text);
        if (!outcome.messages.some(({ fatal }) => fatal)) return Object.assign(draft, { text, outcome });
        project?.edit(scriptOf(draft.file, draft.text));
        this.unfixed.set(draft.file, 'a fix would have broken its syntax');
        return [];
      });
      hasChanged ||= next.length > 0;
    }
    // A fix in one file can add or remove a compiler error in another.
    if (hasChanged && typeCheck) for (const draft of drafts) draft.outcome = check(draft, draft.text);
    for (const draft of drafts) this.finish(draft);
  }

  private finish({ file, original, lossy, text, outcome, first = outcome }: Draft): void {
    const messages = outcome.messages.map((each) => (each.fatal && lossy ? { ...each, message: NOT_UTF8 } : each));
    const output = (original.startsWith('\uFEFF') ? '\uFEFF' : '') + text;
    if (lossy && this.setup.fixes && messages.some(({ fix }) => fix))
      this.unfixed.set(file, 'it is not UTF-8 and writing it would change other text');
    if (output === original) {
      this.record(file, { ...outcome, messages }, messages.length > 0 ? { source: original } : {});
      return;
    }
    const now = readSource(file);
    if ('text' in now && now.text === original) {
      writeAtomically(file, output);
      this.record(file, outcome, { output });
    } else {
      this.unfixed.set(file, 'it changed while it was being linted');
      this.record(file, first, { source: original });
    }
  }

  private record(
    filePath: string,
    { messages, suppressed }: Outcome,
    texts: Pick<ESLint.LintResult, 'source' | 'output'> = {},
  ): void {
    const head = { filePath, messages, suppressedMessages: suppressed, usedDeprecatedRules: [] };
    this.results.set(filePath, { ...withMessages(head, messages), ...texts });
  }
}
