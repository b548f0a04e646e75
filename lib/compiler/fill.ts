/**
 * Like `Object.assign`. After that, V8 would keep an object of several hundred fields as a hash table, and the kinds and
 * guards that are read at every node could not be inlined.
 */
export function fill<Target extends object, Source extends object>(target: Target, source: Source): Target & Source {
  for (const [name, value] of Object.entries(source) as [string, unknown][])
    Object.defineProperty(target, name, { value, enumerable: true, configurable: true });
  return target as Target & Source;
}
