// Stories with no popup, from nothing to try to a form's worth.
import { useState, type ReactNode } from "react";

export function Text(): ReactNode {
  return (
    <article>
      <h1>Long sword</h1>
      <p>Each hit fills the gauge, and a full gauge raises the damage.</p>
    </article>
  );
}

export function Button(): ReactNode {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Sharpened {count} times</button>;
}

export function Form(): ReactNode {
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <label>
        Name <input />
      </label>
      <label>
        <input type="checkbox" /> Favourite
      </label>
      <a href="/help">Help</a>
      <button>Save</button>
    </form>
  );
}
