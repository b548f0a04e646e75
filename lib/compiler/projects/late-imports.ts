/** A program is watched through the files that it holds, so a file that an import has failed to find needs a look of its own. */
import fs from 'node:fs';
import path from 'node:path';
import { ts } from '..';
import { foldersAbove, hasExtension, SCRIPT_EXTENSIONS } from './paths';

/** Whether an import of the file that leads nowhere may lead somewhere by now, as after a build of another package. */
export function mayResolveAnew(program: ts.Program, file: ts.SourceFile, since: number): boolean {
  return file.statements.some((statement) => {
    const specifier =
      ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ? statement.moduleSpecifier : undefined;
    return (
      !!specifier &&
      ts.isStringLiteral(specifier) &&
      !program.getTypeChecker().getSymbolAtLocation(specifier) &&
      placesOf(specifier.text, path.dirname(file.fileName)).some((place) => changedAt(place) >= since)
    );
  });
}

/** The scripts and folders that are named like a relative import's target, or those at the top of a package. */
function placesOf(specifier: string, from: string): string[] {
  if (specifier.startsWith('.')) {
    const { dir, name } = path.parse(path.resolve(from, specifier));
    return codeIn(dir).filter((each) => path.basename(each).startsWith(name));
  }
  const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  return [...foldersAbove(from)].flatMap((folder) => codeIn(path.join(folder, 'node_modules', name)));
}

function codeIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || hasExtension(entry.name, SCRIPT_EXTENSIONS))
      .map(({ name }) => path.join(folder, name));
  } catch {
    return [];
  }
}

function changedAt(place: string): number {
  return fs.statSync(place, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}
