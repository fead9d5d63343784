/** The args of a popup that rests open. Each becomes a control. */
export const OPEN_AT_REST = { defaultOpen: true, closeOnOutside: true, closeOnEscape: true } as const;
