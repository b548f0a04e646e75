import { kinds, ts } from '../../../compiler';
import { memo } from '../../../program/memo';
import { isLocal, packageOf } from '../../../program/modules/packages';
import { moduleSpecifiersIn, reaches } from '../../../program/modules/reach';
import type { TypedFile } from '../../../program/typed-file';
import { declarationsOf } from '../../../program/types/symbols';

/** What is installed, and what another package of a workspace has built. */
export function isDependency({ program, file: user }: TypedFile, file: ts.SourceFile): boolean {
  return (
    !isLocal(program, file) || (file.isDeclarationFile && packageOf(file)?.directory !== packageOf(user)?.directory)
  );
}

const importsIn = memo((program: ts.Program) =>
  memo((file: ts.SourceFile): ts.SourceFile[] =>
    moduleSpecifiersIn(file)
      .flatMap((specifier) => declarationsOf(program.getTypeChecker().getSymbolAtLocation(specifier)))
      .map((module) => module.getSourceFile())
      .filter((each) => isLocal(program, each)),
  ),
);

/** Some files, and those of the project that they import at any distance. */
function withImports(program: ts.Program, files: Iterable<ts.SourceFile>): ReadonlySet<ts.SourceFile> {
  const found = new Set(files);
  for (const file of found) for (const each of importsIn(program)(file)) found.add(each);
  return found;
}

const loaded = memo((program: ts.Program) => memo((file: ts.SourceFile) => withImports(program, [file])));

/** The project's files that importing one loads. */
export function loadedWith(program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.SourceFile> {
  return loaded(program)(file);
}

const ACTIONS = kinds(
  'IfStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'TryStatement',
);

/** Whether loading a file of the project does more than declare things. */
export function actsOnLoad(program: ts.Program, file: ts.SourceFile): boolean {
  const acts = (statement: ts.Node): boolean =>
    ACTIONS.has(statement.kind) ||
    (ts.isExpressionStatement(statement) && !/^(?:['"]|(?:module\.)?exports\b)/.test(statement.getText()));
  return isLocal(program, file) && file.statements.some(acts);
}

const meeting = memo((program: ts.Program) =>
  memo((source: ts.SourceFile) => {
    const users = program.getSourceFiles().filter((file) => isLocal(program, file) && reaches(program, file, source));
    return [...withImports(program, users)];
  }),
);

/**
 * The project's files whose code could meet what a file declares. A file that never names it still can, if it is
 * imported by one that does: types are structural.
 */
export function sourcesMeeting(program: ts.Program, source: ts.SourceFile): readonly ts.SourceFile[] {
  return meeting(program)(source);
}
