import { addons } from "storybook/internal/manager-api";
import { create } from "storybook/internal/theming/create";
import { addThemePanel } from "./theme/panel";
import { keepTextsInAddress } from "./window/texts-in-address";

const NAME = "ttl-workbench";
const ACCENT = "#4f46e5";

addons.setConfig({
  theme: create({
    base: "light",
    // With no `brandImage`, Storybook takes the title as markup.
    brandTitle: `<span style="display: flex; align-items: center; gap: 8px; white-space: nowrap">
      <img src="./favicon.svg" alt="" width="24" height="24">${NAME}</span>`,
    brandUrl: "./",
    brandTarget: "_self",
    colorPrimary: ACCENT,
    colorSecondary: ACCENT,
    barSelectedColor: ACCENT,
    barHoverColor: ACCENT,
    appBg: "#f7f7fa",
  }),
  // The ttl tools need the room. The browser has a zoom of its own, and the link is in its address bar.
  toolbar: { zoom: { hidden: true }, copy: { hidden: true } },
});

addons.register("workbench", (api) => {
  addThemePanel(api);
  keepTextsInAddress(api);
});

// Storybook has no setting for the tab's title, and writes it anew for each story.
function putOurNameInTitle(): void {
  const title = document.title.replace(/(@storybook\/core - )?Storybook$/, NAME);
  if (title !== document.title) document.title = title;
}
putOurNameInTitle();
new MutationObserver(putOurNameInTitle).observe(document.querySelector("title") ?? document.head, { childList: true });
