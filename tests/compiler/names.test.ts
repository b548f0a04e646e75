/** The interface is typed after one version of the classic compiler, so the types cannot tell what another lacks. */
import fs from 'node:fs';
import path from 'node:path';
import classic from 'typescript';
import { expect, it } from 'vitest';
import { ts } from '../../lib/compiler';
import { ENUMS } from '../../lib/compiler/compiler';
import { VERSION } from '../support/compiler';
import { typedFileOf } from '../support/project';

const LIB = path.join(__dirname, '../../lib');
const SOURCES = fs
  .readdirSync(LIB, { recursive: true })
  .filter((name) => name.endsWith('.ts') && !/^compiler.(?:classic|native)/.test(name))
  .map((name) => fs.readFileSync(path.join(LIB, name), 'utf8'))
  .filter((text) => /import \{[^}]*\b(?:ts|kinds)\b[^}]*\} from '[./]*(?:compiler)?'/.test(text));

const parse = (text) => classic.createSourceFile('a.ts', text, classic.ScriptTarget.Latest, true);

/** Each `name` or `Enum.Member` that the code reads from `ts`, also through a constant of its own. */
function namesIn(text) {
  const [names, aliases] = [[], new Map([['ts', []]])];
  const pathOf = (node) => {
    if (classic.isIdentifier(node)) return aliases.get(node.text);
    const outer = classic.isPropertyAccessExpression(node) ? pathOf(node.expression) : undefined;
    return outer && [...outer, node.name.text];
  };
  const bind = (name, value) => {
    names.push(value);
    if (classic.isObjectBindingPattern(name))
      for (const each of name.elements) bind(each.name, [...value, (each.propertyName ?? each.name).text]);
    else if (ENUMS.includes(value.join())) aliases.set(name.text, value);
  };
  const visit = (node) => {
    const value = classic.isVariableDeclaration(node) && node.initializer && pathOf(node.initializer);
    if (value) bind(node.name, value);
    if (classic.isPropertyAccessExpression(node)) names.push(pathOf(node) ?? []);
    if (classic.isCallExpression(node) && node.expression.getText() === 'kinds')
      names.push(...node.arguments.filter(classic.isStringLiteral).map((each) => ['SyntaxKind', each.text]));
    node.forEachChild(visit);
  };
  visit(parse(text));
  return names.filter((each) => each.length > 0).map((each) => each.join('.'));
}

it('has every function, kind and flag that the code names', () => {
  const used = [...new Set(SOURCES.flatMap(namesIn))];
  expect(used).toEqual(expect.arrayContaining(['isIdentifier', 'SyntaxKind.CallExpression', 'SymbolFlags.Alias']));
  const missing = used.filter((name) => name.split('.').reduce((value, key) => value?.[key], ts) === undefined);
  // No node has a kind that its compiler does not know, so comparing with one is safe.
  expect(missing).toEqual(VERSION === '5.0' ? ['SyntaxKind.JsxNamespacedName'] : []);
});

it('has every method of the interface', () => {
  const { program, checker, file } = typedFileOf({ 'a.ts': 'function f() {}' }, 'a.ts');
  const type = checker.getTypeAtLocation(file.statements[0].name);
  const objects = { Program: program, TypeChecker: checker, Type: type, Signature: type.getCallSignatures()[0] };
  const { statements } = parse(fs.readFileSync(path.join(LIB, 'compiler/checker.ts'), 'utf8'));
  for (const [name, object] of Object.entries(objects)) {
    const methods = statements.find((each) => each.name?.text === name).members.filter(classic.isMethodSignature);
    expect(methods.length).toBeGreaterThan(0);
    expect(methods.map((each) => each.name.text).filter((each) => typeof object[each] !== 'function')).toEqual([]);
  }
});
