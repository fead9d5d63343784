import type { Snapshot, Update } from "../messages";

/** Turns snapshots into updates for one reader. With its stack traces, a full history is too long to send each time. */
export class Updates {
  private run: string | undefined;
  /** As text, because the history changes its moments in place. */
  private sent = new Map<number, string>();

  next(snapshot: Snapshot): Update {
    const before = snapshot.run === this.run ? this.sent : undefined;
    this.run = snapshot.run;
    this.sent = new Map(snapshot.moments.map((moment) => [moment.id, JSON.stringify(moment)]));
    const moments = snapshot.moments.filter(({ id }) => before?.get(id) !== this.sent.get(id));
    return { ...snapshot, moments, order: [...this.sent.keys()] };
  }
}
