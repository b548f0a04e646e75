import fs from 'node:fs';
import { type ESLint, type Linter, loadESLint } from 'eslint';
import plugin from '..';
import { meta, parseForESLint } from '../configs/parser';
import { OUTSIDE_PROJECT } from '../diagnostic/source';
import { readSource } from './read-source';

const NOT_UTF8 = 'This file is not UTF-8, and cannot be parsed as that: save it as UTF-8';

/** Lints files with the recommended rules and no others. */
export class FileLinter {
  readonly eslint: ESLint;
  /** The files that no tsconfig includes. */
  readonly untyped = new Set<string>();
  /** The files that were not fixed because they are not UTF-8. */
  readonly unfixed: string[] = [];
  private mayFix = false;

  private constructor(
    private readonly fix: boolean,
    Class: typeof ESLint,
    cwd: string,
  ) {
    const parse: typeof parseForESLint = (code, options) => {
      const result = parseForESLint(code, options);
      if (OUTSIDE_PROJECT in result.services && options?.filePath) this.untyped.add(options.filePath);
      return result;
    };
    this.eslint = new Class({
      cwd,
      overrideConfigFile: true,
      overrideConfig: [
        { ignores: ['!**/node_modules/'] },
        plugin.configs['flat/recommended'],
        {
          languageOptions: { parser: { meta, parseForESLint: parse } },
          linterOptions: { reportUnusedDisableDirectives: 'off' },
        },
      ],
      fix: fix && ((message): boolean => this.mayFix && isOurs(message)),
    });
  }

  static async create(cwd: string, fix: boolean): Promise<FileLinter> {
    // Without fixes no file changes, which spares the parser from watching and reloading its projects.
    process.env.TSESTREE_SINGLE_RUN = String(!fix);
    // ESLint 8 and 9 need the option. Version 10 has only flat configs, and its types leave it out.
    const load: (options: { useFlatConfig: true }) => Promise<typeof ESLint> = loadESLint;
    return new FileLinter(fix, await load({ useFlatConfig: true }), cwd);
  }

  async lint(filePath: string): Promise<ESLint.LintResult[]> {
    const source = readSource(filePath);
    if ('unreadable' in source) {
      const message = {
        ruleId: null,
        severity: 2,
        fatal: true,
        message: source.unreadable,
        line: 0,
        column: 0,
      } as const;
      return [withMessages({ filePath, suppressedMessages: [], usedDeprecatedRules: [] }, [message])];
    }
    this.mayFix = !source.lossy;
    const results = await this.eslint.lintText(source.text, { filePath });
    return results.map((result) => {
      if (result.output !== undefined) fs.writeFileSync(filePath, result.output);
      const messages = result.messages
        .filter((message) => message.fatal === true || isOurs(message))
        .map((message) => (message.fatal && source.lossy ? { ...message, message: NOT_UTF8 } : message));
      if (this.fix && source.lossy && messages.some((message) => message.fix)) this.unfixed.push(filePath);
      return withMessages(result, messages);
    });
  }
}

/** Comments meant for the project's own ESLint set-up can name rules that are unknown here, or turn on core rules. */
function isOurs({ ruleId }: Linter.LintMessage): boolean {
  return ruleId?.startsWith('diagnostic/') ?? false;
}

function withMessages(
  result: Pick<ESLint.LintResult, 'filePath' | 'suppressedMessages' | 'usedDeprecatedRules'>,
  messages: Linter.LintMessage[],
): ESLint.LintResult {
  const [errors, warnings] = [
    messages.filter(({ severity }) => severity === 2),
    messages.filter(({ severity }) => severity === 1),
  ];
  return {
    ...result,
    messages,
    errorCount: errors.length,
    warningCount: warnings.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}
