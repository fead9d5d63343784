import type { CSSProperties, ReactNode } from "react";
import source from "../../src/styles/tokens.css?raw";
import "./docs.css";

// Read from the stylesheet itself, so that the page cannot fall behind it.

/** The tokens of the first rule that has `text` in its selector or its body. */
function tokensWith(text: string): Map<string, string> {
  const rule = source.split("}").find((each) => each.includes(text));
  if (rule === undefined) throw new Error(`No rule of tokens.css has ${text}.`);
  return new Map([...rule.matchAll(/(--ttl-[\w-]+):\s*([^;]+);/g)].map(([, name = "", value = ""]) => [name, value]));
}

const themed = (theme: string): Map<string, string> => tokensWith(`[data-ttl-theme="${theme}"]`);

function Table({
  columns,
  cell,
}: {
  columns: Record<string, Map<string, string>>;
  cell?: (name: string, value: string, column: string) => ReactNode;
}): ReactNode {
  const names = [...(Object.values(columns)[0]?.keys() ?? [])];
  return (
    <table className="docs-table sb-unstyled" style={{ tableLayout: "fixed" }}>
      <thead>
        <tr>
          <th>Token</th>
          {Object.keys(columns).map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name) => (
          <tr key={name}>
            <td>
              <code>{name}</code>
            </td>
            {Object.entries(columns).map(([column, values]) => (
              <td key={column}>
                {cell ? cell(name, values.get(name) ?? "", column) : <code>{values.get(name)}</code>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ColourTokens(): ReactNode {
  const swatch = (name: string, value: string, theme: string): ReactNode => {
    const isShadow = name.includes("shadow");
    const look: CSSProperties = isShadow
      ? { boxShadow: value, background: "var(--ttl-color-surface)" }
      : { background: value };
    return (
      <span className="docs-swatch" data-ttl-theme={theme}>
        {name !== "--ttl-scheme" && <i style={look} />}
        {!isShadow && value}
      </span>
    );
  };
  return (
    <Table columns={{ light: themed("light"), dark: themed("dark"), contrast: themed("contrast") }} cell={swatch} />
  );
}

export function DensityTokens(): ReactNode {
  const density = (name: string): Map<string, string> => tokensWith(`[data-ttl-density="${name}"]`);
  return <Table columns={{ comfortable: density("comfortable"), compact: density("compact") }} />;
}

export function OtherTokens(): ReactNode {
  return <Table columns={{ value: tokensWith("--ttl-font:") }} />;
}
