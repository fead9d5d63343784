import type { TtlTransition } from "../../ttl";
import { afterTask } from "../frames";
import type { Cause, Culprit, DomEvent, Input, PageEvent } from "../types";
import { Lanes, type PopupFacts } from "./lanes";
import type { Change, Moment, Timeline } from "./types";

export const MOMENT_LIMIT = 100;
/** Code in a loop can change a ttl any number of times at once. What is over this goes into the next moment. */
export const CHANGE_LIMIT = 200;

/** What the history needs to know of the page. */
export interface Witness {
  popups(): PopupFacts[];
  /** What set off a change that starts a moment. */
  inputFor(transition: TtlTransition): Input;
  /** The play function's named step at a time on the clock of `performance.now()`. */
  stepAt(time: number): string | undefined;
  /** The code behind a transition that is being reported now. */
  culpritOf?(transition: TtlTransition): Culprit | undefined;
}

/** Sorts a story's events into lanes and moments. */
export class History {
  readonly lanes: Lanes = new Lanes();
  private moments: Moment[] = [];
  private readonly gestures = new WeakMap<Moment, number>();
  private readonly times = new WeakMap<Moment, number>();
  private count = 0;
  private forgotten = 0;
  /** Takes the changes that have no gesture, until `endRun`. */
  private running: Moment | undefined;
  private stale = true;

  constructor(private readonly witness: Witness) {}

  hear(event: PageEvent): void {
    if ("cause" in event || "aftermath" in event) return this.hearInferred(event);
    if (!("transition" in event)) {
      // Looking the popups up once for each of a thousand mounts would be quadratic.
      if (!this.stale) queueMicrotask(() => this.stale && this.sync());
      this.stale = true;
      return;
    }
    const { transition } = event;
    const { popup, name, parent, from, to, reason, via } = transition;
    // The last story's popups may be taken down after this one has begun.
    if (reason === "unmount" && this.count === 0 && !this.lanes.of(popup)) return;
    if (this.stale || !this.lanes.of(popup)) this.sync({ id: popup, name, parent, kind: "popup", ttl: from });
    const lane = this.lanes.of(popup);
    if (!lane) return;
    const change: Change = { lane: lane.id, from, to, reason, ...(via && { via }) };
    const culprit = from > 0 && to <= 0 ? this.witness.culpritOf?.(transition) : undefined;
    if (culprit) change.culprit = culprit;
    if (event.type === "request") change.refused = true;
    else lane.ttl = to;
    if (!this.running) afterTask(() => this.endRun());
    this.running = this.grant(change) ?? this.momentFor(transition, lane.id);
    this.running.changes.push(change);
  }

  /** The task is over: what changes next has another cause. */
  endRun(): void {
    this.running = undefined;
  }

  clear(): void {
    this.moments = [];
    this.count = this.forgotten = 0;
    this.endRun();
  }

  /** Call it between tasks: it forgets unmounted popups, whose last change comes in a microtask. */
  read(): Timeline {
    const popups = this.sync();
    const used = new Set(this.moments.flatMap(({ changes }) => changes.map(({ lane }) => lane)));
    this.lanes.prune(popups, used);
    return { ...this.lanes.list(used), moments: this.moments, forgotten: this.forgotten };
  }

  private hearInferred(event: DomEvent): void {
    // One that has just closed may have lost its trigger too, and is then listed no more.
    const lane = this.lanes.of(event.popup.id) ?? (this.sync(event.popup), this.lanes.of(event.popup.id));
    if (!lane) return;
    if (event.type === "aftermath") {
      const closing = this.latestOf(lane.id)?.changes.findLast((change) => change.lane === lane.id && change.to <= 0);
      if (closing) closing.aftermath = event.aftermath;
      return;
    }
    const { type, cause } = event;
    const { culprit, ...sighting } = event.sighting;
    const [from, to] = [type === "opened" ? 0 : 1, type === "closed" ? 0 : 1] as const;
    const moment = this.momentOf(cause);
    // A timer may close what seemed to have outlived the gesture.
    moment.changes = moment.changes.filter(
      (old) => old.lane !== lane.id || old.from !== old.to || old.reason === "mount",
    );
    if (cause.input.type === "mount") moment.changes.push({ lane: lane.id, from: 1, to: 1, reason: "mount" });
    else moment.changes.push({ lane: lane.id, from, to, reason: "seen", sighting, ...(culprit && { culprit }) });
  }

  private momentOf({ input, time }: Cause): Moment {
    const isSame = (moment: Moment): boolean =>
      moment.input === input || (input.type === "mount" && moment.input.type === "mount");
    return this.moments.findLast(isSame) ?? this.begin(input, time);
  }

  /** `changing` is the popup whose change is being heard, as it was before. */
  private sync(changing?: PopupFacts): PopupFacts[] {
    this.stale = false;
    const popups = this.witness
      .popups()
      .map((popup) => (popup.id === changing?.id ? { ...popup, ttl: changing.ttl } : popup));
    if (changing && !this.lanes.of(changing.id) && !popups.some(({ id }) => id === changing.id)) popups.push(changing);
    for (const { id, ttl, inferred } of this.lanes.sync(popups)) {
      if (ttl <= 0 || inferred) continue;
      const last = this.moments.at(-1);
      const moment = this.running ?? (last?.input.type === "mount" ? last : this.begin({ type: "mount", detail: "" }));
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
    const input = this.witness.inputFor(transition);
    const last = this.moments.at(-1);
    // Another library's popup may have answered the same input first.
    const shared = last?.input === input && !(gesture && this.gestures.has(last)) ? last : undefined;
    const isNewInput = input.type !== "code" && input.type !== "hover" && input.type !== "leave" && !shared;
    let moment = isNewInput && this.running?.input.type !== "mount" ? undefined : this.running;
    if (gesture) moment = this.moments.findLast((candidate) => this.gestures.get(candidate) === gesture.id);
    else if (reason === "settle") moment = this.latestOf(lane);
    moment ??= shared;
    if (!moment || moment.changes.length >= CHANGE_LIMIT) moment = this.begin(input);
    if (gesture) this.gestures.set(moment, gesture.id);
    return moment;
  }

  private latestOf(lane: number): Moment | undefined {
    return this.moments.findLast(({ changes }) => changes.some((change) => change.lane === lane));
  }

  /** An exit animation can make the report of one gesture come after that of the next. */
  private begin(input: Input, time = performance.now()): Moment {
    const step = this.witness.stepAt(time);
    const moment: Moment = { id: ++this.count, input, ...(step && { step }), changes: [] };
    this.times.set(moment, time);
    this.moments.splice(this.moments.findLastIndex((old) => (this.times.get(old) ?? 0) <= time) + 1, 0, moment);
    if (this.moments.length > MOMENT_LIMIT) {
      this.moments.shift();
      this.forgotten++;
    }
    return moment;
  }
}
