import type { TtlEvent, TtlTransition } from "ttl-workbench";
import type { Change, Input, Moment, Snapshot } from "../messages";
import { Lanes, type PopupFacts } from "./lanes";

export const MOMENT_LIMIT = 100;
/** Code in a loop can change a ttl any number of times at once. What is over this goes into the next moment. */
export const CHANGE_LIMIT = 200;

/** What the history needs to know of the page. */
export interface Witness {
  popups(): PopupFacts[];
  /** What set off a change that starts a moment. */
  inputFor(transition: TtlTransition): Input;
  step(): string | undefined;
}

/** Sorts a story's ttl events into lanes and moments. */
export class History {
  readonly lanes: Lanes = new Lanes();
  private moments: Moment[] = [];
  private readonly gestures = new WeakMap<Moment, number>();
  private count = 0;
  private forgotten = 0;
  /** Takes the changes that have no gesture, until `endRun`. */
  private running: Moment | undefined;
  private stale = true;

  constructor(private readonly witness: Witness) {}

  hear(event: TtlEvent): void {
    if (!("transition" in event)) {
      // Looking the popups up once for each of a thousand mounts would be quadratic.
      if (!this.stale) queueMicrotask(() => this.stale && this.sync());
      this.stale = true;
      return;
    }
    const { transition } = event;
    const { popup, name, parent, from, to, reason, via } = transition;
    if (this.stale || !this.lanes.of(popup)) this.sync({ id: popup, name, parent, kind: "popup", ttl: from });
    const lane = this.lanes.of(popup);
    if (!lane) return;
    const change: Change = { lane: lane.id, from, to, reason, ...(via && { via }) };
    if (event.type === "request") change.refused = true;
    else lane.ttl = to;
    this.running = this.grant(change) ?? this.momentFor(transition, lane.id);
    this.running.changes.push(change);
  }

  /** The task is over, or there is new input: what changes next has another cause. */
  endRun(): void {
    this.running = undefined;
  }

  clear(): void {
    this.moments = [];
    this.count = this.forgotten = 0;
    this.endRun();
  }

  /** Call it between tasks: it forgets unmounted popups, whose last change comes in a microtask. */
  read(): Pick<Snapshot, "lanes" | "unlisted" | "moments" | "forgotten"> {
    const popups = this.sync();
    const used = new Set(this.moments.flatMap(({ changes }) => changes.map(({ lane }) => lane)));
    this.lanes.prune(popups, used);
    return { ...this.lanes.list(used), moments: this.moments, forgotten: this.forgotten };
  }

  /** `changing` is the popup whose change is being heard, as it was before. */
  private sync(changing?: PopupFacts): PopupFacts[] {
    this.stale = false;
    const popups = this.witness
      .popups()
      .map((popup) => (popup.id === changing?.id ? { ...popup, ttl: changing.ttl } : popup));
    if (changing && !this.lanes.of(changing.id) && !popups.some(({ id }) => id === changing.id)) popups.push(changing);
    for (const { id, ttl } of this.lanes.sync(popups)) {
      if (ttl <= 0) continue;
      const last = this.moments.at(-1);
      const moment =
        this.running ?? (last?.input.type === "mount" ? last : this.begin({ type: "mount", detail: "" }, undefined));
      moment.changes.push({ lane: id, from: ttl, to: ttl, reason: "mount" });
    }
    return popups;
  }

  /** An owner that makes the change that was asked for has not refused it, however long it took. */
  private grant({ lane, to, reason, refused }: Change): Moment | undefined {
    const moment = refused ? undefined : this.latestOf(lane);
    const asked = moment?.changes.findLast((change) => change.lane === lane);
    if (!moment || !asked?.refused || asked.to !== to || asked.reason !== reason) return undefined;
    moment.changes.splice(moment.changes.indexOf(asked), 1);
    return moment;
  }

  private momentFor(transition: TtlTransition, lane: number): Moment {
    const { gesture, reason } = transition;
    const moment = gesture
      ? this.moments.findLast((candidate) => this.gestures.get(candidate) === gesture.id)
      : reason === "settle"
        ? this.latestOf(lane)
        : this.running;
    return moment && moment.changes.length < CHANGE_LIMIT
      ? moment
      : this.begin(this.witness.inputFor(transition), gesture?.id);
  }

  private latestOf(lane: number): Moment | undefined {
    return this.moments.findLast(({ changes }) => changes.some((change) => change.lane === lane));
  }

  private begin(input: Input, gesture: number | undefined): Moment {
    const step = this.witness.step();
    const moment: Moment = { id: ++this.count, input, ...(step && { step }), changes: [] };
    if (gesture !== undefined) this.gestures.set(moment, gesture);
    if (this.moments.push(moment) > MOMENT_LIMIT) {
      this.moments.shift();
      this.forgotten++;
    }
    return moment;
  }
}
