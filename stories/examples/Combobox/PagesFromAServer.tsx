import type { ReactNode } from "react";
import { Combobox, TtlRoot, useAsyncOptions, type LoadOptions, type Option } from "ttl-workbench";
import "ttl-workbench/styles.css";

const all = Array.from({ length: 500 }, (_, at) => ({ value: `${at + 1}`, label: `Quest ${at + 1}` }));

// Yours would call fetch(url, { signal }), with the signal that comes beside the cursor.
const load: LoadOptions<Option, number> = async (text, { cursor = 0 }) => {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const found = all.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
  const next = cursor + 20;
  return { options: found.slice(cursor, next), cursor: next < found.length ? next : undefined };
};

export default function App(): ReactNode {
  const quests = useAsyncOptions(load);
  return (
    <TtlRoot>
      <Combobox label="Quest" {...quests} />
    </TtlRoot>
  );
}
