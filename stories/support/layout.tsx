import type { ComponentProps, ReactElement, ReactNode } from "react";

export function button(text: string): ReactElement {
  return <button className="ttl-button">{text}</button>;
}

export function Stack({ children }: { children: ReactNode }): ReactNode {
  return <div style={{ display: "grid", gap: 16 }}>{children}</div>;
}

export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div style={{ display: "flex", flexWrap: "wrap", alignItems: "end", gap: 12 }}>{children}</div>;
}

export function TextField({ label, ...input }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="ttl-field">
      <span className="ttl-label">{label}</span>
      <input className="ttl-input" {...input} />
    </label>
  );
}

/** For a story that rests open. On a docs page it gets a frame of its own, or it would cover the page. */
export function restingOpen(height: number): Record<string, unknown> {
  return { docs: { story: { inline: false, height: `${height}px` } } };
}

/** Elements and render functions make no sense as controls, but stay in the table. */
export function noControls(...names: string[]): Record<string, { control: false }> {
  return Object.fromEntries(names.map((name) => [name, { control: false }]));
}
