import { useOf } from "@storybook/blocks";
import type { ReactNode } from "react";
import { Example } from "./Example";
import { Props, Prose, tableOf } from "./Props";

/** The docs page of any view of the builder. */
export default function ViewPage(): ReactNode {
  const name = useOf("meta", ["meta"]).preparedMeta.title.replace("Views/", "");
  const { description, fields } = tableOf(name);
  const isPopup = fields.some((field) => field.name === "trigger");
  return (
    <>
      <h1>{name}</h1>
      <p>
        <Prose text={description} />
      </p>
      <Example of={`Views/${name}`} height={640} closed={!isPopup} align={isPopup ? "centre" : "fill"} />
      <p>
        The views belong to the reference app, and are not in the package. The example runs in a checkout, from{" "}
        <code>stories/examples/Views</code>.
      </p>
      <h2>Props</h2>
      <Props of={name} />
    </>
  );
}
