import type { Meta, StoryObj } from "@storybook/react";
import { expect, within } from "@storybook/test";
import type { ReactNode } from "react";
import { eventually } from "../support/queries";
import html from "./fixtures/report.html?raw";
import report from "./fixtures/report.json";

function ReportFrame({ height }: { height: string }): ReactNode {
  const style = { display: "block", width: "100%", height, border: 0 };
  return <iframe title="ts-ratchet's report on the example app" srcDoc={html} style={style} />;
}

const meta: Meta = { title: "Migration/Report", parameters: { layout: "fullscreen" } };
export default meta;

/** The file that `ts-ratchet status --html` writes for examples/legacy-app. */
export const ExampleApp: StoryObj = {
  render: (_, { viewMode }) => <ReportFrame height={viewMode === "docs" ? "80vh" : "100vh"} />,
  async play({ canvasElement }) {
    const body = (): HTMLElement => canvasElement.querySelector("iframe")?.contentDocument?.body ?? canvasElement;
    const { levels, files } = report.summary;
    await eventually(() => expect(body().textContent).toContain(`${levels.A} of ${files} files at level A`));
    for (const { path, level } of report.files) {
      await expect(within(body()).getByTitle(`${path}: level ${level}`, { exact: false })).toBeInTheDocument();
    }
  },
};
