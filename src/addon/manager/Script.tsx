import React, { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { Command, Recording } from "../messages";
import { Icon } from "./Icon";
import { whileLaidOut } from "./while-laid-out";

const TOKEN = /("(?:\\.|[^"\\])*"|\b(?:import|const|async|function|await)\b)/;

interface ScriptProps {
  recording: Recording;
  send: (command: Command) => void;
}

/** The recorded play function, as it grows. */
export function Script({ recording: { active, gestures, code }, send }: ScriptProps): ReactNode {
  const listing = useRef<HTMLPreElement>(null);
  const [copy, setCopy] = useState<{ code: string; done: boolean }>();
  const copied = copy?.code === code ? copy.done : undefined;

  useLayoutEffect(() => {
    const view = listing.current;
    return active && view ? whileLaidOut(view, () => view.scrollTo({ top: view.scrollHeight })) : undefined;
  }, [active, code]);

  async function copyCode(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setCopy({ code, done: true });
    } catch {
      // A page served over plain HTTP has no clipboard.
      if (listing.current) getSelection()?.selectAllChildren(listing.current);
      setCopy({ code, done: false });
    }
  }

  return (
    <section className="ttli-side ttli-script" aria-label="Recording">
      <div className="ttli-script-bar">
        <h2 className="ttli-side-title">Play function</h2>
        <span className="ttli-note" role="status">
          {copied === false ? "Selected: copy it with the keyboard" : `${gestures} gesture${gestures === 1 ? "" : "s"}`}
        </span>
        <button type="button" className="ttli-button" onClick={() => send({ type: "discard" })}>
          Discard
        </button>
        <button
          type="button"
          className="ttli-button"
          data-primary=""
          disabled={gestures === 0}
          onClick={() => void copyCode()}
        >
          <Icon name={copied ? "done" : "copy"} />
          {copied ? "Copied" : "Copy"}
        </button>
      </div>
      {gestures === 0 ? (
        <p className="ttli-lead">
          {active
            ? "The story has started afresh. Click, type and press keys on the canvas, and the code appears here."
            : "Nothing was recorded. Press Record, then use the story on the canvas."}
        </p>
      ) : (
        <pre ref={listing} tabIndex={0} role="group" aria-label="Code">
          {code.split(TOKEN).map((part, at) => (
            <span key={at} data-token={at % 2 === 0 ? undefined : part.startsWith('"') ? "string" : "keyword"}>
              {part}
            </span>
          ))}
        </pre>
      )}
    </section>
  );
}
