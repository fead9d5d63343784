import React, { type ReactNode } from "react";
import { DOCS_RENDERED, SET_CURRENT_STORY } from "storybook/internal/core-events";
import { addons, types, useGlobals, useParameter, type API } from "storybook/internal/manager-api";
import { lookOf } from "../toolbars";
import { codeOf, LINK_PARAMETER } from "./keeping";
import { themeStore } from "./store";
import { ThemeEditor } from "./ThemeEditor";
import type { Theme } from "./tokens";

/** Safari throws if the address changes a hundred times in ten seconds, as it would under a colour picker. */
const ADDRESS_DELAY = 200;

export function addThemePanel(api: API): void {
  addons.add("workbench/theme", {
    type: types.PANEL,
    title: "Theme",
    render: ({ active }) => (active ? <Panel /> : null),
  });
  keepThemeInAddress(api);
  const { problem } = themeStore().get();
  // Storybook has no state to add a notification to until it has rendered.
  if (problem)
    api.once(SET_CURRENT_STORY, () =>
      api.addNotification({ id: "theme", content: { headline: "Theme not opened", subHeadline: problem } }),
    );
}

function Panel(): ReactNode {
  const [globals, updateGlobals] = useGlobals();
  // Only the canvas can read the stylesheet.
  const defaults = useParameter<Theme | undefined>("defaultTokens");
  return (
    defaults && (
      <ThemeEditor defaults={defaults} look={lookOf(globals)} onSchemeChange={(theme) => updateGlobals({ theme })} />
    )
  );
}

function keepThemeInAddress(api: API): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function write(): void {
    const code = codeOf(themeStore().get().theme);
    if (code === (new URLSearchParams(location.search).get(LINK_PARAMETER) ?? "")) return;
    api.applyQueryParams({ [LINK_PARAMETER]: code }, { replace: true });
  }
  function writeSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(write, ADDRESS_DELAY);
  }
  themeStore().subscribe(writeSoon);
  // Storybook drops every parameter on the way to a docs page.
  for (const event of [SET_CURRENT_STORY, DOCS_RENDERED]) api.on(event, writeSoon);
}
