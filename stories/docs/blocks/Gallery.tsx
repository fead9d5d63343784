import type { ReactNode } from "react";
import tables from "virtual:api-tables";
import { navigate } from "../navigate";
import { Frame } from "./Frame";
import "./gallery.css";
import { Prose } from "./Props";
import { SOURCES } from "./sources";

const POPUPS = [...SOURCES.keys()].flatMap((name) => /^(\w+)\/Plain$/.exec(name)?.[1] ?? []);

/** Every popup's plain example, open, as a link to its page. */
export function Gallery(): ReactNode {
  return (
    <ul className="docs-gallery sb-unstyled">
      {POPUPS.map((name) => (
        <li key={name}>
          <div className="docs-gallery-picture">
            <Frame example={`${name}/Plain`} open isLive={false} />
          </div>
          <a href={`./?path=/docs/popups-${name.toLowerCase()}--docs`} target="_top" onClick={navigate}>
            {name}
          </a>
          <p>
            <Prose text={firstSentence(tables[name]?.description ?? "")} />
          </p>
        </li>
      ))}
    </ul>
  );
}

function firstSentence(text: string): string {
  return text.split(/(?<=\.) /, 1).join();
}
