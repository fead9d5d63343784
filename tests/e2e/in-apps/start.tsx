import type { ComponentType } from "react";
import { createRoot } from "react-dom/client";
import { TtlRoot } from "ttl-workbench";

declare const STYLESHEET: string;

const heard: unknown[] = [];

export const log = (entry: unknown) => void heard.push(entry);

export const Styles = () => <style>{STYLESHEET}</style>;

/** A page brings its own styles if it has `isUnstyled`. */
export function start(pages: Record<string, ComponentType & { isUnstyled?: boolean }>) {
  function show({ name, props }: { name: string; props: object }) {
    const Page = pages[name];
    createRoot(document.getElementById("root")!).render(
      <TtlRoot>
        {!Page.isUnstyled && <Styles />}
        <Page {...props} />
      </TtlRoot>,
    );
  }
  Object.assign(window, { heard, show });
}
