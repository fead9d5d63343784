import { Component, createRef, type ComponentProps, type ReactNode } from "react";
import {
  callTtlDecr,
  doTtlDecr,
  inspectTtl,
  setTtl,
  TtlComponent,
  TtlRoot,
  usePopup,
  type ClassicComponent,
  type OpenChangeReason,
  type PopupState,
  type Ttl,
  type TtlHandle,
  type TtlStep,
  type TtlTransition,
} from "ttl-workbench";
import { expectTypeOf } from "vitest";

// The counter has five values and two steps, and a handle cannot write it.
expectTypeOf<Ttl>().toEqualTypeOf<-2 | -1 | 0 | 1 | 2>();
expectTypeOf<TtlStep>().toEqualTypeOf<1 | 2>();
expectTypeOf<Pick<TtlHandle, "ttl">>().toEqualTypeOf<{ readonly ttl: Ttl }>();
expectTypeOf<TtlHandle["ttlDecr"]>().parameters.toEqualTypeOf<[TtlStep]>();
expectTypeOf(setTtl).parameter(1).toEqualTypeOf<Ttl>();
expectTypeOf(doTtlDecr).parameter(1).toEqualTypeOf<TtlStep>();

// A subclass has its own props and state beside those of every popup, and is its own handle.
class Note extends TtlComponent<{ text: string }, PopupState & { draft: string }> {
  override render(): ReactNode {
    expectTypeOf(this.props.text).toEqualTypeOf<string>();
    expectTypeOf(this.props.open).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(this.state.ttl).toEqualTypeOf<Ttl>();
    return this.state.draft;
  }
}
expectTypeOf<Note>().toExtend<TtlHandle>();
expectTypeOf<{ text: string; defaultOpen: true }>().toExtend<ComponentProps<typeof Note>>();
expectTypeOf<{ defaultOpen: true }>().not.toExtend<ComponentProps<typeof Note>>();

// A class written by hand fits the helpers with plain numbers, but not without `_ttl`.
class ByHand extends Component<object, { ttl: number }> {
  _ttl = 0;
  myRefs = { note: createRef<Note>(), input: createRef<HTMLInputElement>() };

  ttlDecr(v: TtlStep): void {
    doTtlDecr(this, v);
    callTtlDecr(this.myRefs, v);
  }
}
expectTypeOf<ByHand>().toExtend<ClassicComponent>();
expectTypeOf<Component<object, { ttl: number }>>().not.toExtend<ClassicComponent>();

// The hook's props can be spread on any element.
export function useOwnPopup() {
  const popup = usePopup({ kind: "modal" }, createRef<TtlHandle>());
  expectTypeOf(popup.ttl).toEqualTypeOf<Ttl>();
  expectTypeOf(popup.close).parameter(0).toEqualTypeOf<OpenChangeReason | undefined>();
  return [<a key="trigger" {...popup.triggerProps} />, <ul key="surface" {...popup.surfaceProps} />];
}

// The trace, whose events are told apart by their type.
<TtlRoot onTransition={(transition) => expectTypeOf(transition).toEqualTypeOf<TtlTransition>()} />;
inspectTtl().subscribe((event) => {
  if (event.type === "transition" || event.type === "request") expectTypeOf(event.transition.to).toEqualTypeOf<Ttl>();
  else expectTypeOf(event.popup).toEqualTypeOf<string>();
});
