/** A key, and then each source's elements with that key. */
export type JoinedRow<T> = [key: unknown, ...groups: T[][]];

export function emptyRow<T>(key: unknown, sourceCount: number): JoinedRow<T> {
  const row = new Array<unknown>(sourceCount + 1);
  row[0] = key;
  for (let source = 1; source <= sourceCount; source++) row[source] = [];
  return row as JoinedRow<T>;
}
