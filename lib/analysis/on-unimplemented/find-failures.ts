import type { ts } from '../../compiler';
import type { Remedy } from '../../diagnostic/diagnostic';
import { nameText, nodeCovering } from '../../program/syntax/nodes';
import type { TypedFile } from '../../program/typed-file';
import { catalogOf, type OnUnimplementedOptions } from './catalog';
import { Descent, type Failure } from './descend';
import { explain, type Explanation } from './explain';
import { helpsFor } from './helps';
import { isChecked } from './is-checked';
import { ASSIGNABILITY_ERRORS, sitesOf } from './sites';
import { slipBehind } from './slips';

export interface ObligationFinding extends Explanation {
  readonly node: ts.Node;
  readonly helps: readonly string[];
  readonly remedies: readonly Remedy[];
}

/** Every finding starts from an error of the compiler, so code that compiles is never reported. */
export function failuresIn(typed: TypedFile, options: Partial<OnUnimplementedOptions>): ObligationFinding[] {
  const { program, checker, file } = typed;
  const catalog = catalogOf(program, options);
  if (!catalog.reaches(file) || !isChecked(program, file)) return [];
  const findings = new Map<ts.Node, ObligationFinding>();
  for (const { code, start, length = 0 } of program.getSemanticDiagnostics(file)) {
    if (start === undefined || !ASSIGNABILITY_ERRORS.has(code)) continue;
    const focus = nodeCovering(file, { start, end: start + length });
    if (focus === file) continue;
    const found = sitesOf(checker, focus, code).flatMap((site) =>
      new Descent(checker, catalog, focus).failuresAt(site).map((failure) => ({ ...failure, callee: site.callee })),
    );
    for (const failure of found.filter((each) => !findings.has(each.node) && isBestPlace(each, found))) {
      const slip = slipBehind(checker, failure);
      findings.set(failure.node, {
        node: failure.node,
        ...explain(typed, failure, failure.callee),
        helps: slip ? [slip.help] : helpsFor(typed, failure),
        remedies: slip?.remedies ?? [],
      });
    }
  }
  return [...findings.values()];
}

/** A class may come to one type through several of its bases. It is told once, where it names that type if it does. */
function isBestPlace(failure: Failure, all: readonly Failure[]): boolean {
  if (failure.kind !== 'implements') return true;
  const rivals = all.filter(({ layer }) => layer.symbol === failure.layer.symbol);
  return failure === (rivals.find(({ node, layer }) => nameText(node) === layer.name) ?? rivals[0]);
}
