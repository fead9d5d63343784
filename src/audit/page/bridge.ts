import type { Camera } from "../explore/page/witness";
import type { Probe } from "../explore/probe";
import type { Outside } from "./fast-driver";

// The globals through which Node and the page reach each other.

export const TO_NODE = "__ttlAuditNode";
export const TO_PAGE = "__ttlAuditPage";
/** The command's own pages make `TO_NODE` from these two. */
export const SIGNAL = "__ttlAuditSignal";
export const REPLY = "__ttlAuditReply";

export interface NodeSide extends Outside {
  picture: Camera;
  /** Puts the elements that a test's locator matches in `PageSide.located`. */
  locate(part: "trigger" | "popup" | "within"): Promise<void>;
}

export interface Start {
  /** A selector for the part of the page that holds the triggers. */
  within?: string | undefined;
  /** The parts for which a test has given a locator. */
  located?: ("trigger" | "popup" | "within")[];
}

export interface PageSide extends Probe {
  /** Makes the probe for a page that has rendered. */
  start(options: Start): Promise<void>;
  /** Returns the story's error, if it has one. With no id, it waits for the story in the page's address. */
  show(storyId?: string, isRemount?: boolean): Promise<string | undefined>;
  /** The present story's `parameters.ttl.audit.skip`. */
  skips(): Promise<unknown>;
  receive(elements: Element[]): void;
}
