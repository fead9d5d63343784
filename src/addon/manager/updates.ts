import type { Snapshot, Update } from "../messages";

/**
 * The snapshot that an update stands for, or nothing if it counts on a moment that `last` lacks. A moment that has not
 * changed stays the same object, so that it need not be drawn again.
 */
export function applyUpdate(last: Snapshot | undefined, { order, ...update }: Update): Snapshot | undefined {
  const known = last?.run === update.run ? last.moments : [];
  const byId = new Map([...known, ...update.moments].map((moment) => [moment.id, moment]));
  const moments = order.flatMap((id) => byId.get(id) ?? []);
  return moments.length === order.length ? { ...update, moments } : undefined;
}
