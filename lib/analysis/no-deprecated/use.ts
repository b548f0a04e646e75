import type { ts } from '../../compiler';
import type { Deprecation } from './decide';
import type { Reference } from './reference';

/** One use of something deprecated. */
export interface Use {
  /** The smallest node that the reader must change. */
  readonly node: ts.Node;
  readonly name: string;
  readonly deprecation: Deprecation;
  /** Absent where nothing is named: for a module, a literal or a type argument. */
  readonly reference?: Reference;
}
