import type { ReactNode } from "react";
import { UPDATE_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/internal/preview-api";
import { DEFAULTS } from "../../.storybook/theme/stylesheet";
import { ThemeEditor } from "../../.storybook/theme/ThemeEditor";
import { Gallery } from "./blocks/Gallery";
import { useLook } from "./blocks/useLook";
import "./theme-studio.css";

/** The theme editor, with every popup open beside it. */
export function ThemeStudio(): ReactNode {
  return (
    <div className="theme-studio sb-unstyled">
      <ThemeEditor
        defaults={DEFAULTS}
        look={useLook()}
        onSchemeChange={(theme) => addons.getChannel().emit(UPDATE_GLOBALS, { globals: { theme } })}
      />
      <Gallery />
    </div>
  );
}
