import path from 'node:path';
import type { ESLint, Linter } from 'eslint';

/** One workflow command for each report, which GitHub Actions shows as an annotation. */
export function formatGithub(results: readonly ESLint.LintResult[], { cwd }: { readonly cwd: string }): string {
  const root = path.resolve(cwd, process.env.GITHUB_WORKSPACE ?? '');
  return results
    .flatMap(({ filePath, messages }) => {
      const file = path.relative(root, path.resolve(cwd, filePath)).split(path.sep).join('/');
      return messages.map((message) => commandFor(message, file));
    })
    .join('\n');
}

function commandFor(report: Linter.LintMessage, file: string): string {
  const { severity, ruleId, message, line, column, endLine = line, endColumn } = report;
  // GitHub takes columns only for an annotation of one line.
  const place = endLine === line ? { line, endLine, col: column, endColumn } : { line, endLine };
  const properties = Object.entries({ file, ...place, title: ruleId })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const text = message.replace(/[%\r\n]/g, encodeURIComponent);
  return `::${severity === 2 ? 'error' : 'warning'} ${properties.join(',')}::${text}`;
}
