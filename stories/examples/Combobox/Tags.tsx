import type { ReactNode } from "react";
import { Combobox, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const tags = ["solo", "speedrun", "support"].map((tag) => ({ value: tag, label: tag }));

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Combobox
        multiple
        freeText
        clearable
        label="Tags"
        description="Choose one, or type a new one."
        options={tags}
        defaultValue={["solo"]}
      />
    </TtlRoot>
  );
}
