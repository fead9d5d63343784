/** The animations of a surface and its layer that must end before it is removed. An endless one never would. */
export function exitAnimations(surface: Element | null): Animation[] {
  return [surface?.parentElement, surface]
    .flatMap((element) => element?.getAnimations?.() ?? [])
    .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
}
