import { ts } from '../../compiler';
import { armsOf, hasFlag } from '../../program/types/symbols';

/** Whether a type may take the value of an expression. A type that cannot be worked out may. */
export function typeTakes(checker: ts.TypeChecker, type: ts.Type, value: unknown, node: ts.Node): boolean {
  const { Any, Unknown, InstantiableNonPrimitive, Index, String, Number, Null, Undefined, Void, BooleanLike } =
    ts.TypeFlags;
  const isPlain = typeof value === 'string' || typeof value === 'number';
  return armsOf(type).some((arm) => {
    if (hasFlag(arm, Any | Unknown | InstantiableNonPrimitive | Index)) return true;
    if (arm.isStringLiteral() || arm.isNumberLiteral()) return arm.value === value;
    if (hasFlag(arm, String | Number)) return typeof value === (hasFlag(arm, String) ? 'string' : 'number');
    if (hasFlag(arm, Null | Undefined | Void | BooleanLike) && (isPlain || Array.isArray(value))) return false;
    const own = checker.getTypeAtLocation(node);
    // A computed string has the type `string`, which says nothing about a template type.
    const isWide = hasFlag(own, String) && hasFlag(arm, ts.TypeFlags.StringLike);
    return isWide || checker.isTypeAssignableTo(own, arm);
  });
}

/** False for primitives, functions, records and objects with members of their own. */
export function mayTakeArray(whole: ts.Type): boolean {
  const { Any, Unknown, NonPrimitive, InstantiableNonPrimitive, Object, Intersection } = ts.TypeFlags;
  return armsOf(whole).some((type) => {
    if (!hasFlag(type, Object | Intersection))
      return hasFlag(type, Any | Unknown | NonPrimitive | InstantiableNonPrimitive);
    const values = type.getStringIndexType();
    if (values) return hasFlag(values, Any);
    const names = type.getProperties().map(({ name }) => name);
    if (names.length === 0) return type.getCallSignatures().length === 0;
    return names.some((name) => name === 'length' || name.startsWith('__@iterator'));
  });
}
