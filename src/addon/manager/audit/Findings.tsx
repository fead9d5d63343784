import React, { useState, type ReactNode } from "react";
import { isAdvice, isChecked, isFault } from "../../../audit/results/report";
import type { CheckResult, PopupResult, StoryResult } from "../../../audit/results/report";
import { tell } from "../../../audit/results/telling";
import { countOfGaps, gapsOf, totalsOf, verdictOf } from "../../../audit/results/totals";
import { count } from "../../../audit/words";
import type { Run } from "../../audit-messages";
import { Icon } from "../Icon";
import { keepFocus } from "../LaneHead";
import { STALE } from "./words";

/** The audit of one story, and what can be done with it. */
export interface StoryAudit {
  /** Whether it takes the timeline's place. */
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
  /** What to run in a terminal, where this Storybook cannot run it. */
  command: string | undefined;
  story: StoryResult | undefined;
  isStale: boolean;
  /** The run that owes this story a result, or "busy" if one is under way that does not. */
  run: Run["state"] | "busy" | undefined;
  problem: string | undefined;
  start: () => void;
  stop: () => void;
  show: (popup: PopupResult, check: CheckResult) => void;
  /** The finding that was last played, and how that went. */
  shown: { check: CheckResult; note: string } | undefined;
}

const WITHOUT_RESULT = {
  running: "Checking, in a browser of its own…",
  stopped: "Stopped before this story was checked.",
  failed: "The audit could not run.",
  finished: "The audit left this story out.",
  busy: "This story has not been checked.",
};

/** What checking the story's popups has found. */
export function Findings({ audit, canShow }: Omit<PopupProps, "popup">): ReactNode {
  const { command, story, isStale, run, problem } = audit;
  const isRunning = run === "running" || run === "busy";
  const verdict = story ? `${verdictOf(totalsOf([story]))}.` : WITHOUT_RESULT[run ?? "busy"];
  return (
    <>
      <div className="ttli-bar">
        {!command && (
          <button type="button" className="ttli-button" onClick={isRunning ? audit.stop : audit.start}>
            <Icon name={isRunning ? "stop" : "play"} />
            {isRunning ? "Stop" : story ? "Check again" : "Check popups"}
          </button>
        )}
        <button type="button" className="ttli-button" onMouseDown={keepFocus} onClick={() => audit.setOpen(false)}>
          Back to the timeline
        </button>
        <span className="ttli-note" role="status">
          {!command && verdict} {isStale && <strong className="ttli-stale">Stale: {STALE.toLowerCase()}.</strong>}
        </span>
      </div>
      <section className="ttli-findings" aria-label="Findings" tabIndex={0}>
        {command && <CommandToCopy command={command} />}
        {run === "failed" && <pre className="ttli-command">{problem}</pre>}
        {story?.popups.map((popup) => (
          <Popup key={popup.name} {...{ popup, audit, canShow }} />
        ))}
        {story && <Gaps story={story} />}
      </section>
    </>
  );
}

function CommandToCopy({ command }: { command: string }): ReactNode {
  const [copied, setCopied] = useState<string>();
  // A page served over plain HTTP has no clipboard, and a click selects the text.
  const copy = (): void => void navigator.clipboard.writeText(command).then(() => setCopied(command));
  return (
    <>
      <p className="ttli-lead">
        The audit needs a browser of its own, which only <code>storybook dev</code> can start for its own stories. Run
        this in a project that has ttl-workbench:
      </p>
      <pre className="ttli-command">{command}</pre>
      {isSecureContext && (
        <button type="button" className="ttli-button" data-primary="" onClick={copy}>
          <Icon name={copied === command ? "done" : "copy"} />
          {copied === command ? "Copied" : "Copy"}
        </button>
      )}
    </>
  );
}

function Gaps({ story }: { story: StoryResult }): ReactNode {
  const gaps = gapsOf([story]);
  const refused = story.refused ?? [];
  return (
    <div className="ttli-checked">
      {gaps.length > 0 && (
        <details open={gaps.some(({ sort }) => sort !== "check" && sort !== "mode")}>
          <summary>Not checked: {countOfGaps(gaps)}</summary>
          <ul>
            {gaps.map(({ why }, at) => (
              <li key={at}>{why}</li>
            ))}
          </ul>
        </details>
      )}
      {refused.length > 0 && (
        <details>
          <summary>{count(refused.length, "request")} held back</summary>
          <ul>
            {refused.map(({ method, url }, at) => (
              <li key={at}>
                <code>{`${method} ${url}`}</code>
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

interface PopupProps {
  popup: PopupResult;
  audit: StoryAudit;
  /** Whether the canvas is free to play a finding. */
  canShow: boolean;
}

function Popup({ popup, ...shared }: PopupProps): ReactNode {
  const { name, kind, parent, checks } = popup;
  const advice = checks.filter(isAdvice);
  const passed = checks.filter(({ status }) => status === "passed").length;
  const finding = (check: CheckResult, at: number): ReactNode => <Finding key={at} {...{ popup, check, ...shared }} />;
  return (
    <div className="ttli-checked">
      <h2>
        {name}
        <span>
          {kind}
          {parent && ` in ${parent}`} · {isChecked(popup) ? `${count(passed, "check")} passed` : "no check ran"}
        </span>
      </h2>
      {checks.filter(isFault).map(finding)}
      {advice.length > 0 && (
        <details>
          <summary>{count(advice.length, "piece of advice", "pieces of advice")}</summary>
          {advice.map(finding)}
        </details>
      )}
    </div>
  );
}

function Finding({ popup, check, audit: { show, shown }, canShow }: PopupProps & { check: CheckResult }): ReactNode {
  const { problem, happened, hurts, standard, steps, fix } = tell(popup, check);
  return (
    <div className="ttli-finding" data-severity={check.severity}>
      <h3>
        <Icon name="trouble" />
        {problem} <code>{check.id}</code>
        {/* The canvas is no phone, and cannot ask for reduced motion. */}
        {popup.route && !check.mode && (
          <button
            type="button"
            className="ttli-button"
            disabled={!canShow}
            title="Mount the story afresh, and take these steps in the canvas"
            onMouseDown={keepFocus}
            onClick={() => show(popup, check)}
          >
            <Icon name="play" />
            Show me
          </button>
        )}
      </h3>
      <dl>
        {shown?.check === check && (
          <>
            <dt>In the canvas</dt>
            <dd>
              <strong role="status">{shown.note}</strong>
            </dd>
          </>
        )}
        <dt>What happened</dt>
        <dd>{happened}</dd>
        <dt>Who it hurts</dt>
        <dd>
          {hurts}{" "}
          {standard && (
            <a href={standard.url} target="_blank" rel="noreferrer">
              {standard.name}
            </a>
          )}
        </dd>
        <dt>To repeat it</dt>
        <dd>{steps.join(" ")}</dd>
        <dt>The usual fix</dt>
        <dd>{fix}</dd>
      </dl>
    </div>
  );
}
