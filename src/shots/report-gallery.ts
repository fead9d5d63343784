import { Html, html } from "../audit/reports/markup";
import { groupBy } from "../audit/words";
import { compared, figure } from "./report-figures";
import type { Strip } from "./strip";

/** Shows only the pictures that match every filter, and the components that still have one. */
const FILTER_SCRIPT = `
const form = document.querySelector("form");
form.onsubmit = () => false;
form.oninput = () => {
  const words = form.words.value.toLowerCase().split(/\\s+/);
  for (const item of document.querySelectorAll("[data-words]")) {
    const isChosen = ["theme", "size"].every((name) => !form[name].value || form[name].value === item.dataset[name]);
    item.hidden = !isChosen || !words.every((word) => item.dataset.words.includes(word));
  }
  form.querySelector("output").value = document.querySelector("[data-words]:not([hidden])") ? "" : "No popup matches.";
};`;

/** Every popup, open, by component. In a comparison, only those that differ. */
export function gallery(strips: readonly Strip[]): Html | false {
  const groups = groupBy(strips, ({ story }) => story.title).map((own) => ({
    title: own[0].story.title,
    items: itemsOf(own),
  }));
  const shown = groups.filter(({ items }) => items.length > 0);
  const choice = (name: string, label: string, values: readonly string[]): Html =>
    html`<label
      >${label}
      <select name="${name}">
        <option value="">All</option>
        ${values.map((value) => html`<option value="${value}">${value}</option>`)}
      </select></label
    >`;
  return (
    shown.length > 0 &&
    html`<h2 id="popups">Popups</h2>
      <form role="search">
        <label>Filter <input type="search" name="words" placeholder="Component, story or popup" /></label>
        ${choice("theme", "Theme", [...new Set(strips.map(({ theme }) => theme))])}
        ${choice("size", "Width", ["desktop", "phone"])}
        <output></output>
      </form>
      ${shown.map(
        ({ title, items }) =>
          html`<article class="gallery">
            <h3>${title}</h3>
            <ul class="strip">
              ${items}
            </ul>
          </article>`,
      )}
      ${new Html(`<script>${FILTER_SCRIPT}</script>`)}`
  );
}

/** The pictures of one popup stand together. */
function itemsOf(strips: readonly Strip[]): Html[] {
  const items = strips.flatMap(({ story, theme, isPhone, after, differences }) => {
    const size = isPhone ? "phone" : "desktop";
    const where = [story.name, theme !== "default" && theme, isPhone && "phone"].filter(Boolean).join(" · ");
    const item = (caption: string, content: Html, isWide = false): { key: string; markup: Html } => ({
      key: `${story.id} ${caption}`,
      markup: html`<li
        class="${isWide && "wide"}"
        data-theme="${theme}"
        data-size="${size}"
        data-words="${`${story.title} ${where} ${caption}`.toLowerCase()}"
      >
        ${content}
      </li>`,
    });
    if (after?.error) return [item("", html`<p class="error">${story.name} failed: ${after.error}</p>`, true)];
    if (!differences)
      return after?.frames.map((frame) => item(frame.caption, figure({ ...frame, step: where }, "", true))) ?? [];
    return differences.map((difference) =>
      item(
        (difference.after ?? difference.before)?.caption ?? "",
        html`<h4>${where}</h4>
          ${compared(difference, "popup")}`,
        true,
      ),
    );
  });
  return groupBy(items, ({ key }) => key).flatMap((own) => own.map(({ markup }) => markup));
}
