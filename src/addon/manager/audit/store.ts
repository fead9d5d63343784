import { useSyncExternalStore } from "react";
import { AUDIT_EVENTS, KEY_NAME, type AuditNews, type AuditRequest, type AuditState } from "../../audit-messages";
import { addons } from "../storybook";

export interface Audits extends AuditState {
  /** Whether the panel shows the findings, and not the timeline. It holds from story to story. */
  showsFindings: boolean;
}

const key = document.querySelector<HTMLMetaElement>(`meta[name="${KEY_NAME}"]`)?.content;
/** A built Storybook has no Node side. */
export const CAN_RUN: boolean = !!key;

let audits: Audits = { run: null, results: {}, edits: 0, showsFindings: false };
const listeners = new Set<() => void>();

function change(news: Partial<Audits>): void {
  audits = { ...audits, ...news };
  for (const listener of listeners) listener();
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function readAudits(): Audits {
  return audits;
}

export function useAudits(): Audits {
  return useSyncExternalStore(subscribe, readAudits);
}

export function showFindings(showsFindings: boolean): void {
  change({ showsFindings });
}

export function ask(request: AuditRequest): void {
  if (request.type === "run") showFindings(true);
  if (CAN_RUN) addons.getChannel().emit(AUDIT_EVENTS.request, JSON.stringify({ ...request, key }));
}

/** The Node side keeps the results, so they outlast a reload. */
export function followAudits(): void {
  addons.getChannel().on(AUDIT_EVENTS.news, (json: string) => {
    const { isWhole, results, ...news } = JSON.parse(json) as AuditNews;
    change({ ...news, results: isWhole ? results : { ...audits.results, ...results } });
  });
  ask({ type: "tell" });
}
