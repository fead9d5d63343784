import { useEffect, useState, type ReactNode } from "react";
import { Combobox, TtlRoot, type Option } from "ttl-workbench";
import "ttl-workbench/styles.css";

const towns = ["Ashford", "Birchwick", "Coldharbour", "Dunmere", "Eastwick"];

/** Stands in for a request to your server. */
async function search(text: string): Promise<Option[]> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const found = towns.filter((town) => town.toLowerCase().includes(text.toLowerCase()));
  return found.map((town) => ({ value: town, label: town }));
}

export default function App(): ReactNode {
  const [text, setText] = useState("");
  const [answer, setAnswer] = useState<{ text: string; options: Option[] }>();

  useEffect(() => {
    // A late answer to an earlier text must not replace the answer to this one.
    let isLatest = true;
    void search(text).then((options) => isLatest && setAnswer({ text, options }));
    return () => {
      isLatest = false;
    };
  }, [text]);

  return (
    <TtlRoot>
      <Combobox
        label="Town"
        filter={false}
        options={answer?.options ?? []}
        optionsFor={answer?.text}
        loading={answer?.text !== text}
        onInputChange={setText}
        emptyMessage="No such town. Try fewer letters."
      />
    </TtlRoot>
  );
}
