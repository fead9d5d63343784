import React, { type ReactNode } from "react";
import { isAdvice, isFault, type CheckResult, type PopupResult } from "../../audit/results/findings";
import { tell } from "../../audit/results/telling";
import type { Check, Command } from "../messages";
import { Icon } from "./Icon";
import { keepFocus } from "./LaneHead";

const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;

/** What checking the story's popups has found. It takes the timeline's place. */
export function Findings({ check, send }: { check: Check; send: (command: Command) => void }): ReactNode {
  const { isRunning, note, popups } = check;
  const faults = popups.flatMap(({ checks }) => checks.filter(isFault)).length;
  const verdict =
    popups.length === 0
      ? "No popup was found."
      : `${faults === 0 ? "No fault" : count(faults, "fault")} in ${count(popups.length, "popup")}.`;
  return (
    <>
      <div className="ttli-bar">
        <button
          type="button"
          className="ttli-button"
          onMouseDown={keepFocus}
          onClick={() => send({ type: isRunning ? "stop-check" : "check" })}
        >
          <Icon name={isRunning ? "clear" : "replay"} />
          {isRunning ? "Stop" : "Check again"}
        </button>
        <button
          type="button"
          className="ttli-button"
          disabled={isRunning}
          onClick={() => send({ type: "close-check" })}
        >
          Back to the timeline
        </button>
        <span className="ttli-note" role="status">
          {note || verdict}
        </span>
      </div>
      <section className="ttli-findings" aria-label="Findings" tabIndex={0}>
        {popups.map((popup) => (
          <Popup key={popup.name} popup={popup} />
        ))}
        <p className="ttli-lead">
          {isRunning ? (
            "Leave this tab in front, and the pointer off the canvas, until it has finished."
          ) : (
            <>
              A panel can only simulate input. <code>ttl-workbench audit</code> uses a real pointer and keyboard, so it
              also checks native dialogs and popups that styles alone show.
            </>
          )}
        </p>
      </section>
    </>
  );
}

function Popup({ popup }: { popup: PopupResult }): ReactNode {
  const { name, kind, parent, checks } = popup;
  const [faults, advice] = [checks.filter(isFault), checks.filter(isAdvice)];
  const notRun = checks.filter(({ status }) => status === "not run");
  const passed = checks.filter(({ status }) => status === "passed").length;
  return (
    <div className="ttli-checked">
      <h2>
        {name}
        <span>
          {kind}
          {parent && ` in ${parent}`} · {count(passed, "check")} passed
        </span>
      </h2>
      {faults.map((check) => (
        <Finding key={check.id} popup={popup} check={check} />
      ))}
      {advice.length > 0 && (
        <details>
          <summary>{count(advice.length, "piece of advice", "pieces of advice")}</summary>
          {advice.map((check) => (
            <Finding key={check.id} popup={popup} check={check} />
          ))}
        </details>
      )}
      {notRun.length > 0 && (
        <details>
          <summary>{count(notRun.length, "check")} not run</summary>
          <ul>
            {notRun.map(({ id, detail }) => (
              <li key={id}>
                <code>{id}</code>: {detail}
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}

function Finding({ popup, check }: { popup: PopupResult; check: CheckResult }): ReactNode {
  const { problem, happened, hurts, standard, steps, fix } = tell(popup, check);
  return (
    <div className="ttli-finding" data-severity={check.severity}>
      <h3>
        <Icon name="trouble" />
        {problem} <code>{check.id}</code>
      </h3>
      <dl>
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
