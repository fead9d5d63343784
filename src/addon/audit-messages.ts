import type { StoryResult } from "../audit/results/report";

// All that the manager and the addon's Node side share. Both events carry JSON.

export const AUDIT_EVENTS = {
  /** Manager to Node: an `AuditRequest`, with the key. */
  request: "ttl-workbench/audit-request",
  /** Node to manager: `AuditNews`. */
  news: "ttl-workbench/audit-news",
} as const;

/** The `<meta>` in the manager's page that holds the key. Only `storybook dev` writes it. */
export const KEY_NAME = "ttl-workbench-key";

/** With no `storyIds`, a run takes every story. "tell" asks for all the results. */
export type AuditRequest = { type: "run"; storyIds?: string[] | undefined } | { type: "stop" | "clear" | "tell" };

export interface Run {
  state: "running" | "finished" | "stopped" | "failed";
  storyIds?: string[] | undefined;
  /** Unknown until the audit has read the index. */
  total?: number;
  /** The stories that it has finished. */
  done: string[];
  /** Why it failed. */
  problem?: string;
}

export interface Audited {
  story: StoryResult;
  /** The count of edits when its run began. */
  edits: number;
}

export interface AuditState {
  /** The latest. */
  run: Run | null;
  results: Record<string, Audited>;
  /** How many times the Storybook's source has changed. */
  edits: number;
}

/** `results` adds to those that were told before, unless `isWhole`. */
export interface AuditNews extends AuditState {
  isWhole: boolean;
}
