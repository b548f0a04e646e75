import { type Ledger, merged } from './ledger';

export const UNREACHED = Symbol('unreached');

/** What is owed at a point of a function, if any path gets there. */
export type State = Ledger | typeof UNREACHED;

/** A point where paths meet. */
export interface Junction {
  state: State;
}

export function junction(): Junction {
  return { state: UNREACHED };
}

export function meet(a: State, b: State): State {
  return a === UNREACHED ? b : b === UNREACHED ? a : merged(a, b);
}
