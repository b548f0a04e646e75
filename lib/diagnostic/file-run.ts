import type { TSESLint } from '@typescript-eslint/utils';
import type { Lint } from '../tags/levels';
import type { Span } from '../tags/span';
import type { Diagnostic, MessageData, Remark, Target } from './diagnostic';
import { isDisabledAt } from './disable-comments';
import { type LevelScope, Levels, mentionsLevel, raises } from './levels';
import { type Context, report } from './report';
import { locate, syntaxOf } from './source';

export type RuleName = Lint | 'deny' | 'warn';

export interface Finding {
  readonly lint: Lint;
  readonly messages: MessageData;
  readonly diagnostic: Diagnostic;
}

/** Where both lints report one expression, only the second does. */
const SUPERSEDED_BY: Partial<Record<Lint, Lint>> = { 'must-use': 'must-emit' };

const runs = new WeakMap<Readonly<TSESLint.SourceCode>, FileRun>();

/**
 * One pass of this plugin's rules over one file. Findings wait here until the last rule has finished and are routed
 * together, so that the outcome does not depend on the order of the rules.
 */
export class FileRun {
  readonly levels: Levels;
  private readonly contexts = new Map<RuleName, Context>();
  private readonly checked = new Set<Lint>();
  private readonly findings: Finding[] = [];
  private finished = 0;

  private constructor(private readonly sourceCode: Readonly<TSESLint.SourceCode>) {
    this.levels = new Levels(mentionsLevel(sourceCode.text) ? syntaxOf(sourceCode) : undefined);
  }

  /** ESLint creates every rule before it calls any listener, so listeners can rely on `isRunning`. */
  static join(rule: RuleName, context: Context): FileRun {
    let run = runs.get(context.sourceCode);
    // The same rule again is a second copy of the plugin under another prefix, or a pass after one that threw.
    if (!run || run.isRunning(rule)) runs.set(context.sourceCode, (run = new FileRun(context.sourceCode)));
    run.contexts.set(rule, context);
    return run;
  }

  isRunning(rule: RuleName): boolean {
    return this.contexts.has(rule);
  }

  /** Records that a lint really looks at this file, so that an `@expect` for it can be judged. */
  markChecked(lint: Lint): void {
    if (this.isRunning(lint)) this.checked.add(lint);
  }

  add(finding: Finding): void {
    this.findings.push(finding);
  }

  /** Whether the user would see a finding of this lint at this place. */
  isShown(lint: Lint, target: Target): boolean {
    const span = locate(this.sourceCode, target);
    const context = this.reporterOf(lint, this.levels.at(lint, span));
    return !!context && !isDisabledAt(this.sourceCode, context.id, span.start);
  }

  /** Each rule that joined calls this once, when it has seen the whole file. */
  leave(): void {
    if (++this.finished < this.contexts.size) return;
    runs.delete(this.sourceCode);
    const fulfilled = new Set<LevelScope | undefined>();
    const key = (lint: Lint | undefined, { start, end }: Span): string => `${lint ?? ''} ${start} ${end}`;
    const located = this.findings.map((each) => ({ ...each, span: locate(this.sourceCode, each.diagnostic.target) }));
    const taken = new Set(located.map(({ lint, span }) => key(lint, span)));
    for (const finding of located) {
      const scope = this.levels.at(finding.lint, finding.span);
      fulfilled.add(scope);
      if (!taken.has(key(SUPERSEDED_BY[finding.lint], finding.span))) this.route(finding, scope);
    }
    for (const scope of this.levels.scopes) this.judge(scope, fulfilled.has(scope));
  }

  private reporterOf(lint: Lint, scope: LevelScope | undefined): Context | undefined {
    const own = this.contexts.get(lint);
    if (!scope) return own;
    if (raises(scope)) return this.contexts.get('deny') ?? own;
    return scope.level === 'warn' && own ? this.contexts.get('warn') : undefined;
  }

  private route({ lint, messages, diagnostic }: Finding, scope: LevelScope | undefined): void {
    const context = this.reporterOf(lint, scope);
    if (!context) return;
    if (!scope || context === this.contexts.get(lint)) {
      report(context, diagnostic);
      return;
    }
    const template = messages[diagnostic.messageId] ?? '';
    const message = template.replace(/\{\{(\w+)\}\}/g, (token, name: string) => diagnostic.data[name] ?? token);
    const origin: Remark = { kind: 'note', text: `\`@${scope.level}(${lint})\` sets the level`, at: scope.name };
    const remarks = [...diagnostic.remarks, ...reasonOf(scope), origin];
    report(context, { ...diagnostic, messageId: 'finding', data: { message, lint }, remarks });
  }

  /** Reports a level tag that is itself wrong. */
  private judge(scope: LevelScope, fulfilled: boolean): void {
    const { lint, level, forbidden } = scope;
    const tell = (rule: RuleName, messageId: string, remarks: Remark[]): void => {
      const context = this.contexts.get(rule);
      if (context) report(context, { messageId, data: { lint, level }, target: scope.name, remarks, remedies: [] });
    };
    if (forbidden) {
      const origin: Remark = { kind: 'note', text: 'the `@forbid` is', at: forbidden.name };
      if (!raises(scope)) tell('deny', 'lowersForbid', [...reasonOf(forbidden), origin]);
    } else if (level === 'expect' && !fulfilled && this.checked.has(lint)) tell('warn', 'unfulfilled', reasonOf(scope));
  }
}

function reasonOf({ reason }: LevelScope): Remark[] {
  return reason ? [{ kind: 'note', text: reason }] : [];
}
