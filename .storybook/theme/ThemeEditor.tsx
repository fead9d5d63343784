// It is shown both in Storybook's panel, whose JSX needs `React` in scope, and on the Theme page.
import React, { type ReactNode } from "react";
import type { Look } from "../toolbars";
import { weakPairs, type WeakPair } from "./contrast";
import "./editor.css";
import { Handover } from "./Handover";
import { themeStore } from "./store";
import { TokenRow } from "./TokenRow";
import { followsScheme, SCHEMES, TOKEN_NAMES, type Scheme, type Theme, type TokenName } from "./tokens";
import { useTheme } from "./useTheme";

interface ThemeEditorProps {
  defaults: Theme;
  /** The scheme that is on show is the one that is edited. */
  look: Look;
  onSchemeChange: (scheme: Scheme) => void;
}

const LABELS = { light: "Light", dark: "Dark" };
const OTHERS = TOKEN_NAMES.filter((name) => !followsScheme(name));

export function ThemeEditor({ defaults, look, onSchemeChange }: ThemeEditorProps): ReactNode {
  const { theme, problem } = useTheme();
  const scheme = look.theme === "dark" ? "dark" : "light";
  const weak = React.useMemo(() => weakPairs(theme, defaults), [theme, defaults]);
  const [setsBoth, setSetsBoth] = React.useState(() => OTHERS.every((name) => theme.light[name] === theme.dark[name]));

  function change(name: TokenName, value: string | undefined): void {
    const { get, edit } = themeStore();
    const next = { ...get().theme };
    for (const each of setsBoth && !followsScheme(name) ? SCHEMES : ([scheme] as const)) {
      next[each] = { ...next[each], [name]: value === defaults[each][name] ? undefined : value };
    }
    edit(next);
  }
  const rows = (names: TokenName[]): ReactNode => (
    <div className="theme-rows">
      {names.map((name) => (
        <TokenRow
          key={scheme + name}
          name={name}
          value={theme[scheme][name] ?? defaults[scheme][name] ?? ""}
          isChanged={theme[scheme][name] !== undefined}
          isWeak={weak.some((pair) => pair.scheme === scheme && (pair.front === name || pair.back === name))}
          onChange={(value) => change(name, value)}
        />
      ))}
    </div>
  );
  return (
    <section className="theme-editor sb-unstyled" aria-label="Theme editor">
      <div className="theme-head">
        <div className="theme-schemes" role="group" aria-label="Scheme">
          {SCHEMES.map((each) => (
            <button key={each} type="button" aria-pressed={look.theme === each} onClick={() => onSchemeChange(each)}>
              {LABELS[each]}
            </button>
          ))}
        </div>
        <Handover theme={theme} />
      </div>
      {problem && (
        <p role="alert" className="theme-error">
          {problem}
        </p>
      )}
      <h2>Colour and depth, in {scheme}</h2>
      {look.theme === "contrast" && <p>High contrast is on show, and keeps its own colours.</p>}
      {rows(TOKEN_NAMES.filter(followsScheme))}
      <h2>Type, size and motion, in {scheme}</h2>
      <label className="theme-both">
        <input type="checkbox" checked={setsBoth} onChange={({ target }) => setSetsBoth(target.checked)} /> Change these
        in light and dark together
      </label>
      {look.density === "compact" && (
        <p>The compact density is on show, and keeps its own text size, space and heights.</p>
      )}
      {look.motion === "reduced" && <p>Reduced motion is on show, so nothing takes any time.</p>}
      {rows(OTHERS)}
      <Warnings pairs={weak} />
    </section>
  );
}

/** Last, and stuck to the bottom, so that it is always in sight and moves no control as it grows. */
function Warnings({ pairs }: { pairs: WeakPair[] }): ReactNode {
  const short = (name: string): string => name.replace("--ttl-color-", "");
  return (
    <div className="theme-contrast" role="status" aria-label="Contrast" data-fails={pairs.length > 0 || undefined}>
      {pairs.length === 0 ? (
        "Every pair of colours meets WCAG AA contrast."
      ) : (
        <ul tabIndex={0} aria-label="Pairs that fail WCAG AA contrast">
          {pairs.map(({ scheme, front, back, ratio, least }) => (
            <li key={scheme + front + back}>
              {LABELS[scheme]}: <b>{short(front)}</b> on <b>{short(back)}</b> is {ratio.toFixed(2)}:1, below {least}:1.
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
