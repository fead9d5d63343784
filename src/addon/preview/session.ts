import * as host from "../../host";
import { History, observe, type PageEvent, type SeenPopup } from "../../observe";
import { listen } from "../../observe/events";
import { Steps } from "../../observe/history/steps";
import { EVENTS, PARAMETER, settingsOf, SPEEDS } from "../messages";
import type { Call, Command, RecordingMessage, Settings, Showing, Snapshot } from "../messages";
import { culpritOfTransition } from "./culprits/culprits";
import { migrationOf } from "./migration";
import { Overlay } from "./overlay";
import { Playback } from "./playback";
import { Recorder } from "./recorder/recorder";
import { showFault } from "./show-fault";
import type { Channel } from "./storybook";
import { Updates } from "./updates";

/** The part of Storybook's story context that the addon reads. */
export interface StoryFacts {
  id: string;
  title: string;
  component?: unknown;
  parameters: Record<string, unknown>;
  globals: Record<string, unknown>;
  viewMode?: string;
  /** Aborts when this mounting of the story ends. */
  abortSignal?: AbortSignal;
}

interface SessionOptions {
  recordAtOnce: boolean;
  /** Asks that the story's next session be recorded. */
  recordNext(): void;
  /** Mounts the story afresh, and plays a finding in its next session. */
  showNext(showing: Showing): Promise<void>;
}

const PUBLISH_EVERY_MS = 100;
const SHORTEST_MARK_MS = 700;

/** Watches one mounted story, answers the panel's commands and tells it of every change. */
export class Session {
  private readonly ending = new AbortController();
  private readonly observer = observe();
  private readonly steps = new Steps();
  private readonly overlay: Overlay;
  private readonly history: History;
  readonly playback: Playback;
  private recorder: Recorder | undefined;
  private facts: Pick<Snapshot, "storyId" | "migration"> = { storyId: "", migration: null };
  private run = newRun();
  private playing = false;
  private settings = settingsOf({});
  /** Set while the panel is showing. It asks again when it sees a new session. */
  private updates: Updates | undefined;
  private publishing: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly options: SessionOptions,
  ) {
    const { signal } = this.ending;
    const { observer } = this;
    observer.restart();
    this.history = new History({
      popups: () => observer.popups(),
      inputFor: (transition) => observer.inputFor(transition),
      stepAt: (time) => this.steps.at(time),
      culpritOf: culpritOfTransition,
    });
    this.overlay = new Overlay(signal, () => observer.popups());
    this.playback = new Playback(signal);
    if (options.recordAtOnce) this.record();

    const obey = (command: Command): void => this.obey(command);
    const notePhase = ({ newPhase }: { newPhase: string }): void => {
      this.playing = host.isPlayingAfter(newPhase, this.playing);
      if (this.playing && host.isAtEnd(newPhase)) host.markAsPlaying();
      this.publishSoon();
    };
    const unsubscribe = observer.subscribe((event) => this.hear(event));
    // Typing lengthens its column's heading, though no popup changes.
    listen("input", signal, () => this.publishSoon());
    channel.on(EVENTS.command, obey);
    channel.on(host.PHASE_CHANGED, notePhase);
    signal.addEventListener("abort", () => {
      unsubscribe();
      channel.off(EVENTS.command, obey);
      channel.off(host.PHASE_CHANGED, notePhase);
    });
    channel.emit(EVENTS.started);
  }

  /** The story is about to render, perhaps with new globals. */
  show({ id, title, component, parameters, globals }: StoryFacts): void {
    const { ratchetReport, componentPath } = (parameters[PARAMETER] ?? {}) as Record<string, unknown>;
    const migration = migrationOf(ratchetReport, { title, component, componentPath, fileName: parameters.fileName });
    this.facts = { storyId: id, migration };
    this.apply(settingsOf(globals));
    this.publishSoon();
  }

  async step(label: string, run: () => Promise<void>): Promise<void> {
    await this.steps.run(label, run);
    await this.playback.afterStep(label);
  }

  /** Plays a finding slowly enough to follow. */
  async play(showing: Showing): Promise<void> {
    const { signal } = this.ending;
    const { settings } = this;
    if (settings.ttlSpeed === "full") this.apply({ ...settings, ttlSpeed: "slow" });
    const note = await showFault(showing, signal).catch((error: Error) => `It could not be played: ${error.message}`);
    if (signal.aborted) return;
    this.apply(settings);
    this.channel.emit(EVENTS.shown, JSON.stringify(note));
  }

  stop(): void {
    if (this.ending.signal.aborted) return;
    this.recorder?.stop();
    this.publishRecording();
    this.ending.abort();
    clearTimeout(this.publishing);
    // The Interactions panel has not yet cleared its own state for the remount.
    host.spareReloadIfPaused(this.facts.storyId);
  }

  snapshot(): Snapshot {
    const { run, playing } = this;
    return { ...this.facts, run, playing, ...this.history.read(), recording: this.recorder?.read() ?? null };
  }

  private apply(settings: Settings): void {
    const { ttlBadges, ttlSpeed } = (this.settings = settings);
    const pause = SPEEDS[ttlSpeed];
    this.playback.setPause(pause);
    this.overlay.set({ badges: ttlBadges, markFor: pause && Math.max(pause, SHORTEST_MARK_MS) });
  }

  private hear(event: PageEvent): void {
    this.history.hear(event);
    this.publishSoon();
  }

  private obey(command: Command): void {
    switch (command.type) {
      case "outline":
        return this.overlay.set({ outlined: this.popupOf(command.lane)?.id });
      case "settings":
        return this.apply(command.settings);
      case "call":
        this.call(command.lane, command.call);
        break;
      case "clear":
        this.history.clear();
        this.run = newRun();
        break;
      case "record":
        // A play function starts from the freshly mounted story, so its recording has to.
        this.options.recordNext();
        return void host.remountWithoutPlay(this.channel, this.facts.storyId);
      case "show":
        return void this.options.showNext(JSON.parse(command.json) as Showing);
      case "stop":
      case "discard":
        this.recorder?.stop();
        if (command.type === "discard") this.recorder = undefined;
        break;
      case "publish":
      case "pause":
        this.updates = command.type === "publish" ? new Updates() : undefined;
        break;
    }
    this.publishSoon();
  }

  private call(lane: number, call: Call): void {
    const handle = this.popupOf(lane)?.handle;
    this.observer.announce({ type: "panel", detail: call });
    if (call === "makeVisible()") handle?.makeVisible();
    else handle?.ttlDecr(call === "ttlDecr(1)" ? 1 : 2);
  }

  private record(): void {
    this.recorder = new Recorder(this.observer, () => this.publishSoon());
    window.focus();
  }

  private popupOf(lane: number | null): SeenPopup | undefined {
    return this.observer.popups().find(({ id }) => this.history.lanes.of(id)?.id === lane);
  }

  private publishRecording(): void {
    if (!this.recorder) return;
    const message: RecordingMessage = { storyId: this.facts.storyId, recording: this.recorder.read() };
    this.channel.emit(EVENTS.recording, JSON.stringify(message));
  }

  private publishSoon(): void {
    if (this.ending.signal.aborted || !(this.updates || this.recorder)) return;
    this.publishing ??= setTimeout(() => {
      this.publishing = undefined;
      this.publishRecording();
      const update = this.updates?.next(this.snapshot());
      if (update) this.channel.emit(EVENTS.snapshot, JSON.stringify(update));
    }, PUBLISH_EVERY_MS);
  }
}

function newRun(): string {
  return String(performance.timeOrigin + performance.now());
}
