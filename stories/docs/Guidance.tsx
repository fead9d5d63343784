import type { ReactNode } from "react";
import "./docs.css";
import { navigate } from "./navigate";

/** Each row is the keys, separated by commas, and what they do. */
export function Keyboard({ rows }: { rows: Record<string, string> }): ReactNode {
  return (
    <table className="docs-table sb-unstyled">
      <thead>
        <tr>
          <th>Key</th>
          <th>Does</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(rows).map(([keys, does]) => (
          <tr key={keys}>
            <td>
              {keys.split(", ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </td>
            <td>{does}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function DoAndDont({ dos, donts }: { dos: string[]; donts: string[] }): ReactNode {
  const column = (title: string, tone: string, lines: string[]): ReactNode => (
    <section className="docs-card" data-tone={tone}>
      <strong>{title}</strong>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
  return (
    <div className="docs-cards sb-unstyled">
      {column("Do", "good", dos)}
      {column("Don't", "bad", donts)}
    </div>
  );
}

/** Links to other pages of this Storybook, each as its path, title and a line about it. */
export function Signposts({ links }: { links: [path: string, title: string, text: string][] }): ReactNode {
  return (
    <div className="docs-cards sb-unstyled">
      {links.map(([path, title, text]) => (
        <a key={path} className="docs-card" href={`./?path=${path}`} target="_top" onClick={navigate}>
          <strong>{title}</strong>
          <span>{text}</span>
        </a>
      ))}
    </div>
  );
}
