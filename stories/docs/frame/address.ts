import { FRAME_PAGE } from "../../../.storybook/frame-page";

/** Sent to the frame's element once its example is on screen, and has been opened if that was asked. */
export const READY_EVENT = "example-ready";

export interface FrameSettings {
  /** A file of `stories/examples`, such as "Modal/Plain". */
  example: string;
  /** Whether to open its popup, as a visitor would. */
  open: boolean;
  /** Where it is in the frame. By default at the top if its popup needs the room beneath, and else in the middle. */
  align?: "top" | "centre" | "fill" | undefined;
}

export function frameAddress({ example, open, align }: FrameSettings, globals: Record<string, string>): string {
  return `./${FRAME_PAGE}?${new URLSearchParams({ example, ...(align && { align }), ...(open && { open: "" }), ...globals })}`;
}
