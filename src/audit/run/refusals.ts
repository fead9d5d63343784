import type { Refusal } from "../results/report";

const MOST = 50;

/** What the guard has refused in one tab. */
export class Refusals {
  /** The latest request for data since the last gesture began, and since the page was shown. */
  sinceGesture: Refusal | undefined;
  sinceLoad: Refusal | undefined;
  /** Where the page has tried to go by itself, before any gesture. */
  visit: Refusal | undefined;
  private isTouched = false;
  private readonly all = new Map<string, Refusal>();

  add(refusal: Refusal, sort: "data" | "visit" | "other"): void {
    if (this.all.size < MOST) this.all.set(JSON.stringify(refusal), refusal);
    if (sort === "visit" && !this.isTouched) this.visit = refusal;
    if (sort !== "other") this.sinceGesture = refusal;
    if (sort === "data") this.sinceLoad = refusal;
  }

  noteGesture(): void {
    this.isTouched = true;
    this.sinceGesture = undefined;
  }

  noteLoad(): void {
    this.isTouched = false;
    this.sinceGesture = this.sinceLoad = this.visit = undefined;
  }

  /** All since the last call. */
  take(): Refusal[] {
    const refusals = [...this.all.values()];
    this.all.clear();
    return refusals;
  }
}

/** Ends a sentence, as in "It may follow from …". */
export function blameOn({ method, url, option }: Refusal): string {
  const request = `${method} ${url.replace(/\/\/(127\.0\.0\.1|localhost):\d+/, "//$1")}`;
  if (!option) return `${request}, a visit that the guard refused`;
  return `${request}, which the guard refused ${option === "--offline" ? "under --offline" : "without --allow-writes"}`;
}
