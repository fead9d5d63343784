import { useEffect, useState } from "react";
import { routeFor, type CheckResult, type PopupResult } from "../../../audit/results/report";
import { checkOf } from "../../../checks/list";
import { EVENTS, type Command, type Showing } from "../../messages";
import { useStorybookApi } from "../storybook";
import type { StoryAudit } from "./Findings";
import { ask, CAN_RUN, showFindings, useAudits } from "./store";

/** The audit of the story on the canvas, for the panel. */
export function useStoryAudit(storyId: string): StoryAudit {
  const api = useStorybookApi();
  const { run, results, edits, showsFindings } = useAudits();
  const [shown, setShown] = useState<{ check: CheckResult; note: string }>();
  useEffect(() => {
    const hear = (json: string): void => setShown((last) => last && { ...last, note: JSON.parse(json) as string });
    api.on(EVENTS.shown, hear);
    return () => api.off(EVENTS.shown, hear);
  }, [api]);

  const { refId } = api.getCurrentStoryData() ?? {};
  const audited = Object.hasOwn(results, storyId) ? results[storyId] : undefined;
  const isOwnRun = !audited && (run?.storyIds?.includes(storyId) ?? true);
  const ownUrl = new URL(".", location.href).href;
  const url = (refId && api.getRefs()[refId]?.url) || ownUrl;
  const id = refId ? storyId.replace(`${refId}_`, "") : storyId;

  function show({ route = [], isAfterPlay }: PopupResult, check: CheckResult): void {
    const as = checkOf(check.id).with;
    const company = as && check.with && { as, step: check.with };
    const showing: Showing = { route: routeFor(check.id, route), isAfterPlay, check: check.id, company };
    const command: Command = { type: "show", json: JSON.stringify(showing) };
    setShown({ check, note: "Playing…" });
    api.emit(EVENTS.command, command);
  }

  return {
    isOpen: showsFindings,
    setOpen: showFindings,
    command: CAN_RUN && !refId ? undefined : `npx ttl-workbench audit ${quote(url)} --story ${quote(id)}`,
    story: audited?.story,
    isStale: !!audited && audited.edits < edits,
    run: run?.state === "running" && !isOwnRun ? "busy" : run && isOwnRun ? run.state : undefined,
    problem: run?.problem,
    start: () => ask({ type: "run", storyIds: [storyId] }),
    stop: () => ask({ type: "stop" }),
    show,
    shown,
  };
}

/** For a shell. */
function quote(word: string): string {
  return /^[\w:/.-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
