import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "ttl-workbench/styles.css";
import { queryOf } from "../model";
import { MHRBuilderApp } from "../views";
import { defaultCatalogue } from "./default-catalogue";
import "./page.css";
import { recall, remember } from "./settings";
import { applyTheme, ThemeMenu } from "./ThemeMenu";

function showInAddress(query: string): void {
  history.replaceState(null, "", query ? `?${query}` : location.pathname);
}

function onLinkChange(query: string): void {
  remember("last-build", query);
  showInAddress(query);
}

const link = queryOf(location.search) || recall("last-build");
showInAddress(link);
applyTheme(recall("theme"));
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <MHRBuilderApp
      catalogue={defaultCatalogue()}
      defaultLink={link}
      onLinkChange={onLinkChange}
      menuItems={<ThemeMenu />}
    />
  </StrictMode>,
);
