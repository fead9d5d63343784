import { StrictMode, type ComponentType } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import "../../../.storybook/canvas.css";
import { followTheme } from "../../../.storybook/theme/store";
import { applyGlobals } from "../../../.storybook/toolbars";
import { READY_EVENT } from "./address";
import "./frame.css";
import { openExample, opensDownwards } from "./open";

// It gives an example what a new project would, and no more: no root, and no stylesheet of the library's.

const examples = import.meta.glob<ComponentType>("../../examples/*/*.tsx", { import: "default" });
const query = new URLSearchParams(location.search);
const name = query.get("example") ?? "";

async function start(container: HTMLElement): Promise<void> {
  document.title = name;
  // An inert frame does not stop its page from taking the focus. The docs page lifts this when the visitor wants in.
  document.documentElement.inert = !!frameElement?.hasAttribute("inert");
  applyGlobals(Object.fromEntries(query));
  followTheme();
  const App = await examples[`../../examples/${name}.tsx`]?.();
  if (!App) throw new Error(`There is no example "${name}".`);
  flushSync(() =>
    createRoot(container).render(
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  );
  document.body.dataset.align = query.get("align") ?? (opensDownwards() ? "top" : "centre");
  if (query.has("open")) await openExample(container);
  frameElement?.dispatchEvent(new Event(READY_EVENT));
}

const container = document.getElementById("root") ?? document.body;
start(container).catch((error: unknown) => {
  container.textContent = String(error);
  reportError(error);
});
