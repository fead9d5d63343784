import { inspectTtl, type InspectedPopup, type TtlEvent } from "ttl-workbench";
import { EVENTS, PARAMETER, settingsOf, SPEEDS, type Call, type Command, type Snapshot } from "../messages";
import { History } from "./history";
import { Inputs } from "./inputs";
import { migrationOf } from "./migration";
import { Overlay } from "./overlay";
import { Playback } from "./playback";
import { Recorder } from "./recorder";
import type { Channel } from "./storybook";

/** The part of Storybook's story context that the addon reads. */
export interface StoryFacts {
  id: string;
  title: string;
  component?: unknown;
  parameters: Record<string, unknown>;
  globals: Record<string, unknown>;
}

const PHASE_CHANGED = "storyRenderPhaseChanged";
const PUBLISH_EVERY_MS = 40;
const SHORTEST_MARK_MS = 700;

/** Watches one mounted story, answers the panel's commands and tells it of every change. */
export class Session {
  private readonly ending = new AbortController();
  private readonly ttl = inspectTtl(document);
  private readonly steps: string[] = [];
  private readonly inputs: Inputs;
  private readonly overlay: Overlay;
  readonly playback: Playback;
  private history: History;
  private recorder: Recorder | undefined;
  private facts: Pick<Snapshot, "storyId" | "migration"> = { storyId: "", migration: null };
  private run = newRun();
  private playing = false;
  private publishing: ReturnType<typeof setTimeout> | undefined;
  private isRunEnding = false;

  /** `restart` mounts the story afresh, without its play function. */
  constructor(
    private readonly channel: Channel,
    private readonly restart: () => void,
  ) {
    const { signal } = this.ending;
    const popups = (): InspectedPopup[] => this.ttl.popups();
    this.history = this.newHistory();
    this.inputs = new Inputs(signal, popups, () => this.history.endRun());
    this.overlay = new Overlay(signal, popups);
    this.playback = new Playback(signal);

    const obey = (command: Command): void => this.obey(command);
    const notePhase = ({ newPhase }: { newPhase: string }): void => {
      this.playing = newPhase === "playing";
      this.publishSoon();
    };
    const unsubscribe = this.ttl.subscribe((event) => this.hear(event));
    channel.on(EVENTS.command, obey);
    channel.on(PHASE_CHANGED, notePhase);
    signal.addEventListener("abort", () => {
      unsubscribe();
      channel.off(EVENTS.command, obey);
      channel.off(PHASE_CHANGED, notePhase);
    });
  }

  /** The story has rendered, perhaps with new globals. */
  show({ id, title, component, parameters, globals }: StoryFacts): void {
    const { ratchetReport, componentPath } = (parameters[PARAMETER] ?? {}) as Record<string, unknown>;
    const migration = migrationOf(ratchetReport, { title, component, componentPath, fileName: parameters.fileName });
    this.facts = { storyId: id, migration };
    const { ttlBadges, ttlSpeed } = settingsOf(globals);
    const pause = SPEEDS[ttlSpeed];
    this.playback.setPause(pause);
    this.overlay.set({ badges: ttlBadges, markFor: pause && Math.max(pause, SHORTEST_MARK_MS) });
    this.publishSoon();
  }

  async step(label: string, run: () => Promise<void>): Promise<void> {
    this.steps.push(label);
    try {
      await run();
    } finally {
      this.steps.pop();
    }
    await this.playback.afterStep(label);
  }

  stop(): void {
    this.ending.abort();
    this.recorder?.stop();
    clearTimeout(this.publishing);
  }

  private newHistory(): History {
    return new History({
      popups: () => this.ttl.popups(),
      inputFor: (transition) => this.inputs.inputFor(transition),
      step: () => this.steps.at(-1),
    });
  }

  private hear(event: TtlEvent): void {
    this.history.hear(event);
    this.publishSoon();
    if (this.isRunEnding) return;
    this.isRunEnding = true;
    setTimeout(() => {
      this.isRunEnding = false;
      this.history.endRun();
    });
  }

  private obey(command: Command): void {
    switch (command.type) {
      case "outline":
        return this.overlay.set({ outlined: this.popupOf(command.lane)?.id });
      case "call":
        this.call(command.lane, command.call);
        break;
      case "clear":
        this.history.clear();
        this.run = newRun();
        break;
      case "record":
        this.record();
        break;
      case "stop":
      case "discard":
        this.recorder?.stop();
        if (command.type === "discard") this.recorder = undefined;
        break;
      case "publish":
        break;
    }
    this.publishSoon();
  }

  private call(lane: number, call: Call): void {
    const popup = this.popupOf(lane);
    this.inputs.note({ type: "panel", detail: call });
    if (call === "makeVisible()") popup?.makeVisible();
    else popup?.ttlDecr(call === "ttlDecr(1)" ? 1 : 2);
  }

  /** A play function starts from the freshly mounted story, so its recording has to. */
  private record(): void {
    this.recorder?.stop();
    this.history = this.newHistory();
    this.run = newRun();
    this.restart();
    this.recorder = new Recorder(this.ttl, () => this.publishSoon());
    window.focus();
  }

  private popupOf(lane: number | null): InspectedPopup | undefined {
    return this.ttl.popups().find(({ id }) => this.history.lanes.of(id)?.id === lane);
  }

  snapshot(): Snapshot {
    const { run, playing } = this;
    return { ...this.facts, run, playing, ...this.history.read(), recording: this.recorder?.read() ?? null };
  }

  private publishSoon(): void {
    if (this.ending.signal.aborted) return;
    this.publishing ??= setTimeout(() => {
      this.publishing = undefined;
      this.channel.emit(EVENTS.snapshot, JSON.stringify(this.snapshot()));
    }, PUBLISH_EVERY_MS);
  }
}

function newRun(): string {
  return String(performance.timeOrigin + performance.now());
}
