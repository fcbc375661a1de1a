export type Memo<T> = (key: string, compute: () => T) => T;

/** Remembers values up to a total size, and forgets first the one that was used longest ago. */
export function createMemo<T>(capacity: number, sizeOf: (value: T) => number = () => 1): Memo<T> {
  const values = new Map<string, T>();
  let size = 0;
  return (key, compute) => {
    const known = values.has(key);
    const value = known ? (values.get(key) as T) : compute();
    if (!known) size += sizeOf(value);
    values.delete(key);
    values.set(key, value);
    for (const [oldKey, old] of values) {
      if (size <= capacity || oldKey === key) break;
      values.delete(oldKey);
      size -= sizeOf(old);
    }
    return value;
  };
}
