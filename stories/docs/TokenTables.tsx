import type { CSSProperties, ReactNode } from "react";
import { tokensWith } from "../../.storybook/theme/stylesheet";
import "./docs.css";

const ruleWith = (text: string): Map<string, string> => new Map(Object.entries(tokensWith(text)));
const themed = (theme: string): Map<string, string> => ruleWith(`[data-ttl-theme="${theme}"]`);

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
  const density = (name: string): Map<string, string> => ruleWith(`[data-ttl-density="${name}"]`);
  return <Table columns={{ comfortable: density("comfortable"), compact: density("compact") }} />;
}

export function OtherTokens(): ReactNode {
  return <Table columns={{ value: ruleWith("--ttl-font:") }} />;
}
