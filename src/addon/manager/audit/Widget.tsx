import React, { type CSSProperties, type ReactNode } from "react";
import { PANEL_ID } from "../../messages";
import { Icon } from "../Icon";
import { addons, types, useTheme, type API } from "../storybook";
import { WIDGET_CSS } from "../style";
import { ask, followAudits, readAudits, showFindings, subscribe, useAudits } from "./store";
import { connectWidget, PROVIDER_ID } from "./widget-host";
import { marksOf, summaryOf } from "./words";

/** An item of the sidebar. */
interface Entry {
  id: string;
  type: string;
  refId?: string | undefined;
  children?: string[] | undefined;
}

/** Puts "Popups" in Storybook's testing widget and in the sidebar's menus, and marks the stories. */
export function addWidget(api: API): void {
  addons.add(PROVIDER_ID, {
    type: types.experimental_TEST_PROVIDER,
    name: "Popups",
    runnable: true,
    render: () => <Widget />,
    sidebarContextMenu: ({ context }) => {
      const storyIds = storiesUnder(context, api);
      return storyIds.length > 0 ? <Widget storyIds={storyIds} /> : null;
    },
  });
  const host = connectWidget(api, {
    onRunAll: () => ask({ type: "run" }),
    onClearAll: () => ask({ type: "clear" }),
    onSelect() {
      showFindings(true);
      api.setSelectedPanel(PANEL_ID);
      api.togglePanel(true);
    },
  });
  subscribe(() => {
    const audits = readAudits();
    const states = { running: "running", finished: "succeeded", stopped: "pending", failed: "crashed" } as const;
    host.setState(audits.run ? states[audits.run.state] : "pending");
    host.setMarks(marksOf(audits));
  });
  followAudits();
}

/** A story's tests are audited with it, and a composed Storybook's stories are not this server's. */
function storiesUnder({ id, type, refId, children = [] }: Entry, api: API): string[] {
  if (refId && refId !== "storybook_internal") return [];
  if (type === "story") return [id];
  return children.flatMap((child) => api.resolveStory(child) ?? []).flatMap((entry) => storiesUnder(entry, api));
}

/** With no `storyIds`, it runs them all. */
function Widget({ storyIds }: { storyIds?: string[] }): ReactNode {
  const audits = useAudits();
  const theme = useTheme();
  const { run } = audits;
  const isRunning = run?.state === "running";
  const own = Object.entries(audits.results).filter(([id]) => storyIds?.includes(id) ?? true);
  const isUnrun = own.length === 0 && !!storyIds && run?.state !== "failed" && !isRunning;
  const summary = summaryOf({ ...audits, run: isUnrun ? null : run, results: Object.fromEntries(own) });
  const style = { "--ink": theme.color.defaultText, "--idle": theme.textMutedColor, "--active": theme.color.secondary };
  return (
    <div
      className="ttli-widget"
      style={style as CSSProperties}
      role="group"
      aria-label={storyIds ? "Its popups" : "Popups"}
    >
      <style>{WIDGET_CSS}</style>
      <div>
        <strong>Popups</strong>
        <span role="status" title={summary}>
          {summary}
        </span>
        {isRunning && <progress aria-label="Stories checked" max={run.total} value={run.total && run.done.length} />}
      </div>
      <button
        type="button"
        aria-label={isRunning ? "Stop checking popups" : "Check popups"}
        title={isRunning ? "Stop" : "Check popups with a real pointer and keyboard"}
        onClick={() => ask(isRunning ? { type: "stop" } : { type: "run", storyIds })}
      >
        <Icon name={isRunning ? "stop" : "play"} />
      </button>
    </div>
  );
}
