import { useState, type ReactNode } from "react";
import { decremented, type Ttl } from "../../src/ttl";
import "./docs.css";

const MEANINGS: [Ttl, string][] = [
  [-1, "dismissed"],
  [0, "ran out"],
  [1, "resting"],
  [2, "renewed"],
];

/** The bare counter, with a button for each thing that can happen to it. */
export function Counter(): ReactNode {
  const [ttl, setTtl] = useState<Ttl>(0);
  return (
    <div className="guide sb-unstyled" dir="ltr">
      <div className="guide-row">
        <button className="ttl-button" data-variant="primary" onClick={() => setTtl(2)}>
          makeVisible()
        </button>
        <button className="ttl-button" onClick={() => setTtl(decremented(ttl, 1))}>
          ttlDecr(1)
        </button>
        <button className="ttl-button" onClick={() => setTtl(decremented(ttl, 2))}>
          ttlDecr(2)
        </button>
      </div>
      <ol className="guide-scale">
        {MEANINGS.map(([value, meaning]) => (
          <li key={value} aria-current={value === ttl} data-visible={value > 0}>
            <b>{value}</b> {meaning}
          </li>
        ))}
      </ol>
      <p role="status">
        The ttl is {ttl}, so the popup is <strong>{ttl > 0 ? "visible" : "closed"}</strong>.{" "}
        {
          [
            "A tick changes nothing.",
            "The next tick closes it, unless it is renewed first.",
            "It will survive the next tick.",
          ][Math.max(ttl, 0)]
        }
      </p>
    </div>
  );
}
