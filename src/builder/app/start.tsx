import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "ttl-workbench/styles.css";
import { adoptRecent, record, startHistory, type Catalogue, type History } from "../model";
import { browserStorage, MHRBuilderApp } from "../views";
import { linkInAddress, manageAddress } from "./address";
import { layersOf } from "./layers";
import "./page.css";
import { recall, remember } from "./settings";
import { recallHistory, rememberHistory } from "./tab-history";
import { applyTheme, ThemeMenu } from "./ThemeMenu";

/** Runs the builder as the whole of a page, with its address, its Back button and its storage. */
export function startBuilder(container: HTMLElement, catalogue: Catalogue): void {
  const lastInBrowser = recall("last-build");
  try {
    // Builders before the list of recent builds kept unsaved work only there, and the next change overwrites it.
    adoptRecent(browserStorage(), lastInBrowser);
  } catch {
    // The page says that storage is full when the next change cannot be kept either.
  }

  const earlier = recallHistory();
  const link = linkInAddress(earlier?.present) ?? earlier?.present ?? lastInBrowser;
  const builds = earlier ? record(earlier, link) : startHistory(link);
  rememberHistory(builds);
  const showInAddress = manageAddress(link, layersOf(document));
  function onHistoryChange(next: History<string>): void {
    remember("last-build", next.present);
    rememberHistory(next);
    showInAddress(next.present);
  }

  applyTheme(recall("theme"));
  createRoot(container).render(
    <StrictMode>
      <MHRBuilderApp
        catalogue={catalogue}
        defaultHistory={builds}
        onHistoryChange={onHistoryChange}
        menuItems={<ThemeMenu />}
      />
    </StrictMode>,
  );
}
