import type { Preview } from "@storybook/react";
import { TtlRoot } from "ttl-workbench";

const preview: Preview = {
  decorators: [
    (Story) => (
      <TtlRoot>
        <Story />
      </TtlRoot>
    ),
  ],
  parameters: { a11y: { test: "error", element: "body" } },
};

export default preview;
