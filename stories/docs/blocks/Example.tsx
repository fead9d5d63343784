import { Source } from "@storybook/blocks";
import { useId, useState, type CSSProperties, type ReactNode } from "react";
import { codeOf, LINK_PARAMETER } from "../../../.storybook/theme/keeping";
import { useTheme } from "../../../.storybook/theme/useTheme";
import { frameAddress, type FrameSettings } from "../frame/address";
import { Lifecycle } from "../Lifecycle";
import "./example.css";
import { Frame } from "./Frame";
import { SOURCES } from "./sources";
import { useLook } from "./useLook";

export interface ExampleProps {
  /** A file of `stories/examples`, such as "Modal/Plain". */
  of: string;
  /** In pixels, with room for the popup when it is open. */
  height?: number;
  align?: FrameSettings["align"];
  /** Leaves it to the visitor to open the popup. */
  closed?: boolean;
  /** Shows beside it what each gesture does to the ttl. */
  lifecycle?: boolean;
}

/** One file, both running and shown. */
export function Example({ of, height = 380, align, closed, lifecycle }: ExampleProps): ReactNode {
  const code = SOURCES.get(of);
  if (code === undefined) throw new Error(`There is no stories/examples/${of}.tsx.`);
  const settings = { example: of, open: !closed, align };
  const look = useLook();
  const { theme } = useTheme();
  const codeId = useId();
  const [showsCode, setShowsCode] = useState(false);
  const [isLive, setLive] = useState(false);
  const [take, setTake] = useState(0);
  const [page, setPage] = useState<Document>();

  function enter(): void {
    setLive(true);
    // The frame is inert until React has rendered.
    requestAnimationFrame(() => page && focusInto(page));
  }

  return (
    <figure className="docs-example sb-unstyled" data-example={of}>
      <div
        className="docs-example-row"
        data-ttl-theme={look.theme}
        style={{ "--height": `${height}px` } as CSSProperties}
      >
        <div
          className="docs-example-stage"
          onPointerMove={({ pointerType }) => pointerType === "mouse" && page && setLive(true)}
        >
          <Frame key={take} {...settings} isLive={isLive} onReady={setPage} />
          {!isLive && (
            <button type="button" className="docs-example-cover" onClick={enter}>
              <span>Try it</span>
            </button>
          )}
        </div>
        {lifecycle && <Lifecycle key={take} page={page} />}
      </div>
      <figcaption>
        <button type="button" aria-expanded={showsCode} aria-controls={codeId} onClick={() => setShowsCode(!showsCode)}>
          {showsCode ? "Hide code" : "Show code"}
        </button>
        <CopyButton text={code} />
        <button type="button" onClick={() => setTake(take + 1)}>
          Restart
        </button>
        <a href={frameAddress(settings, { ...look, [LINK_PARAMETER]: codeOf(theme) })} target="_blank" rel="noreferrer">
          Open alone
        </a>
      </figcaption>
      <div id={codeId} className="docs-example-code">
        {showsCode && <Source code={code} language="tsx" dark />}
      </div>
    </figure>
  );
}

/** Puts the focus where it would be had the visitor opened the popup. */
function focusInto(page: Document): void {
  const stops = "[role^=menuitem], a[href], button, input, textarea, [tabindex='0']";
  const top = [...page.querySelectorAll("[data-ttl][data-state=open]")].at(-1);
  const stop = top?.querySelector<HTMLElement>(stops) ?? page.querySelector<HTMLElement>(stops);
  stop?.focus({ preventScroll: true });
}

function CopyButton({ text }: { text: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Could not copy");
    }
  }
  return (
    <button type="button" aria-live="polite" onClick={() => void copy()} onBlur={() => setOutcome(undefined)}>
      {outcome ?? "Copy code"}
    </button>
  );
}
