import { useState, type ReactNode } from "react";
import { survivorsOfEscape, survivorsOfPress, TtlStore, type Ttl, type TtlNode } from "../../src/ttl";
import "./docs.css";
import { Values } from "./Lifecycle";

type Point = [x: number, y: number];

interface Example {
  /** Where the press begins and ends; none for Escape. */
  path?: [Point, Point];
  /** The names of the popups under those two points. */
  hits?: [string?, string?];
  says: string;
}

const BOXES = [
  { name: "Modal", x: 40, y: 24, width: 200, height: 140 },
  { name: "Popover", x: 100, y: 62, width: 170, height: 76 },
  { name: "Dropdown", x: 170, y: 100, width: 120, height: 84 },
];
const at = (point: Point): [Point, Point] => [point, point];

const EXAMPLES: Record<string, Example> = {
  "Press in the dropdown": {
    path: at([230, 155]),
    hits: ["Dropdown", "Dropdown"],
    says: "Inside a descendant is inside all its ancestors, so all three are renewed.",
  },
  "Press in the modal": {
    path: at([70, 125]),
    hits: ["Modal", "Modal"],
    says: "The press is outside the popover and the dropdown, so both run out.",
  },
  "Press the backdrop": {
    path: at([18, 150]),
    says: "The whole chain above the modal closes. The modal waits for the next press.",
  },
  "Drag out": {
    path: [
      [230, 155],
      [304, 60],
    ],
    hits: ["Dropdown"],
    says: "A press is outside only if it both began and ended outside.",
  },
  Escape: { says: "Escape closes one popup: the top one." },
};

/** Runs the example through the library's own core, so the picture cannot disagree with it. */
function tracesOf({ path, hits = [] }: Example): Map<string, Ttl[]> {
  const store = new TtlStore();
  for (const { name } of BOXES) {
    store.attach({
      id: name,
      name,
      kind: name === "Modal" ? "modal" : "popup",
      parent: store.open.at(-1) ?? null,
      ttl: 1,
    });
  }
  const stack = [...store.open];
  const named = (name: string | undefined): TtlNode[] => stack.filter((node) => node.name === name);
  store.beginGesture({ id: 1, type: path ? "press" : "escape" });
  store.endGesture(
    path ? survivorsOfPress(stack, { began: named(hits[0]), ended: named(hits[1]) }) : survivorsOfEscape(stack, false),
  );
  return new Map(
    BOXES.map(({ name }) => [name, [1, ...store.trace.filter((record) => record.name === name).map(({ to }) => to)]]),
  );
}

/** Three nested popups, and what each kind of gesture does to them. */
export function Gestures(): ReactNode {
  const [chosen, choose] = useState("Press the backdrop");
  const example = EXAMPLES[chosen] ?? { says: "" };
  const traces = tracesOf(example);
  return (
    <div className="guide sb-unstyled" dir="ltr">
      <div className="guide-row">
        {Object.keys(EXAMPLES).map((name) => (
          <button
            key={name}
            className="ttl-button"
            aria-pressed={name === chosen}
            data-variant={name === chosen ? "primary" : undefined}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div className="guide-diagram">
        <Picture traces={traces} path={example.path} />
        <div role="status">
          <dl className="guide-lanes">
            {[...traces].map(([name, values]) => (
              <div key={name}>
                <dt>
                  {name} {values.at(-1) === 1 ? "stays" : "closes"}
                </dt>
                <dd>
                  <Values values={values} />
                </dd>
              </div>
            ))}
          </dl>
          <p>{example.says}</p>
        </div>
      </div>
    </div>
  );
}

function Picture({ traces, path }: { traces: Map<string, Ttl[]>; path: Example["path"] }): ReactNode {
  const accent = "var(--ttl-color-danger)";
  return (
    <svg viewBox="0 0 320 200" role="img" aria-label="A dropdown in a popover in a modal" direction="ltr">
      <rect width="320" height="200" rx="10" fill="var(--ttl-color-sunken)" />
      {BOXES.map(({ name, ...box }) => {
        const stays = traces.get(name)?.at(-1) === 1;
        return (
          <g key={name}>
            <rect
              {...box}
              rx="8"
              fill={stays ? "var(--ttl-color-surface)" : "none"}
              stroke={`var(--ttl-color-${stays ? "accent" : "muted"})`}
              strokeDasharray={stays ? undefined : "4 4"}
            />
            <text x={box.x + 10} y={box.y + 19} fill={`var(--ttl-color-${stays ? "text" : "muted"})`}>
              {name}
            </text>
          </g>
        );
      })}
      {path ? (
        <g stroke={accent} strokeWidth="2" fill="none">
          <path d={`M${path[0].join()} L${path[1].join()}`} />
          <circle cx={path[0][0]} cy={path[0][1]} r="4" fill={accent} />
          <circle cx={path[1][0]} cy={path[1][1]} r="10" />
        </g>
      ) : (
        <g>
          <rect x="268" y="12" width="40" height="24" rx="5" fill="none" stroke={accent} strokeWidth="2" />
          <text x="288" y="28" textAnchor="middle" fill={accent}>
            Esc
          </text>
        </g>
      )}
    </svg>
  );
}
