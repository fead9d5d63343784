import { Fragment, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import type { Choice, Library } from "../libraries/types";
import "../support/page.css";
import "./page.css";

export type Content = "Popover" | "LongDropdown" | "LongCombobox" | "MultiCombobox";

/** What the page offers the benchmark. */
export interface Harness {
  offers(content: Content): boolean;
  /** Makes the data for `mount`, which is no part of what is measured. */
  prepare(content: Content, count: number): void;
  /** Renders it in a new React root, at the end of the page. */
  mount(): void;
  /** How often a popover's content has rendered. */
  contentRenders: number;
}

declare global {
  var harness: Harness;
}

const WORDS = ["Amber", "Birch", "Coral", "Dune", "Ember", "Fjord", "Grove"];

function choices(count: number): Choice[] {
  return Array.from({ length: count }, (_, at) => ({ value: `v${at}`, label: `${WORDS[at % WORDS.length]} ${at}` }));
}

function countRender(): void {
  globalThis.harness.contentRenders++;
}

function Details(): ReactNode {
  countRender();
  return (
    <>
      <p>Sharpness lasts twice as long.</p>
      <button>Got it</button>
    </>
  );
}

export function start(library: Library): void {
  const { Root = Fragment, Popover, MultiCombobox } = library;
  let page: ReactNode;
  globalThis.harness = {
    contentRenders: 0,
    offers: (content) => content in library,
    prepare(content, count) {
      if (content === "MultiCombobox") {
        // The list is as long however many are chosen.
        page = MultiCombobox && <MultiCombobox options={choices(10_000)} chosen={count} />;
        return;
      }
      const List = content === "Popover" ? undefined : library[content];
      const popover = (_: unknown, key: number): ReactNode => (
        <Popover key={key}>
          <Details />
        </Popover>
      );
      page = List ? <List options={choices(count)} /> : Array.from({ length: count }, popover);
    },
    mount() {
      const container = document.body.appendChild(document.createElement("div"));
      container.className = "app";
      createRoot(container).render(<Root>{page}</Root>);
    },
  };
}
