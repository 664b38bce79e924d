/** Adds to a set that keeps only its latest members. */
export function addToLatest<T>(set: Set<T>, member: T, most: number): void {
  const [oldest] = set.add(member);
  if (oldest !== undefined && set.size > most) {
    set.delete(oldest);
  }
}
