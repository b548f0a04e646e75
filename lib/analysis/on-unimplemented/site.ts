import type { ts } from '../../compiler';
import type { SiteKind } from '../../tags/explanation';
import type { Target } from './target';

/** A place where a value or a type is required to be something. */
export interface Site {
  readonly kind: SiteKind;
  readonly node: ts.Node;
  /** Set where the type that has to fit is not that of an expression at `node`. */
  readonly source?: ts.Type;
  /** More than one for a call of overloads, each of which the value fails. */
  readonly targets: readonly Target[];
  readonly callee?: ts.Node;
}
