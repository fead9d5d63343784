import React, { type CSSProperties, type ReactNode } from "react";
import { SPEEDS, type Speed } from "../messages";
import { Icon } from "./Icon";
import { keepFocus } from "./LaneHead";
import { useTheme } from "./storybook";
import { TOOLS_CSS } from "./style";
import { useSettings } from "./useSettings";

const SPEED_NAMES: Record<Speed, string> = { full: "Full speed", brisk: "Brisk", slow: "Slow", slowest: "Slowest" };

/** The addon's part of Storybook's toolbar. */
export function Tools(): ReactNode {
  const [{ ttlBadges, ttlSpeed }, change] = useSettings();
  const theme = useTheme();
  const style = { "--idle": theme.barTextColor, "--active": theme.barSelectedColor, "--paper": theme.barBg };
  return (
    <div className="ttli-tools" style={style as CSSProperties}>
      <style>{TOOLS_CSS}</style>
      <button
        type="button"
        title="Show each popup's ttl on the canvas"
        aria-label="ttl badges"
        aria-pressed={ttlBadges}
        onMouseDown={keepFocus}
        onClick={() => change({ ttlBadges: !ttlBadges })}
      >
        <Icon name="badge" />
        ttl
      </button>
      <label title="Slow play functions down, and mark their clicks and keys" data-active={ttlSpeed !== "full"}>
        <Icon name="speed" />
        <select
          aria-label="Playback speed"
          value={ttlSpeed}
          onChange={(event) => change({ ttlSpeed: event.target.value as Speed })}
        >
          {(Object.keys(SPEEDS) as Speed[]).map((speed) => (
            <option key={speed} value={speed}>
              {SPEED_NAMES[speed]}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}
