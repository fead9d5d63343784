// What earlier checks have shown of a popup. It is plain data, so that it outlives a reload of the page.

export type WayId = "own" | "escape" | "leave" | "outside" | "button" | "trigger" | "pick";

/** What came of one way of closing it. */
export interface Closing {
  result: "closed" | "stayed" | "no such way";
  /** It closed, and was back a moment later. */
  cameBack?: boolean;
  /** It was still there just after the gesture. */
  fadesOut?: boolean;
  /** The popup that holds it closed too. */
  tookParent?: boolean;
  /** Missing if the focus was not owed, or could not be put inside first. */
  focus?: { where: string; isOnTrigger: boolean; isLost: boolean } | undefined;
  /** What still holds the page. */
  leftBehind?: string | undefined;
  /** What it did to the popup that holds it, which is still open. */
  harmToParent?: string | undefined;
  saysExpanded?: boolean;
  hasReopened?: boolean;
}

export interface Notes {
  closings: Partial<Record<WayId, Closing>>;
  /** The checks that have failed, since one fault must not be reported as several. */
  failed: string[];
  /** The first error that the page threw, with what was being done. */
  error?: { message: string; repeat: string };
  /** Its options' labels, before any was filtered out. */
  options?: string[];
  /** It has shown a `data-ttl`, and so knows of `data-ttl-exempt`. */
  followsTtl: boolean;
}

export function freshNotes(): Notes {
  return { closings: {}, failed: [], followsTtl: false };
}
