import { ts } from '../../compiler';
import { perName } from '../memo';
import { nameText, wholeOf, wrapped } from './nodes';
import { nodesSpelt } from './occurrences';

/** Whether a value that is no union may have a narrower type than it was declared with: a guard has to be given it. */
export function mayBeNarrowed(name: ts.Node): boolean {
  return isTested(name.getSourceFile(), nameText(name) ?? '');
}

const isTested = perName((file, name) =>
  nodesSpelt(file, name).some((each) => {
    const value = wrapped(wholeOf(each));
    const { parent } = value;
    if (ts.isCallExpression(parent)) return parent.expression !== value;
    return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  }),
);
