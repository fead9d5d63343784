import { Component, useState, type ReactNode } from "react";
import { assertStep, type PopupKind, type Ttl, type TtlStep } from "../../ttl";
import { callTtlDecr, setTtl, type TtlRefs } from "./classHelpers";
import { ClassNode, nameOf, nodeOfTarget } from "./classNode";
import { ParentContext, useCommitEffect, useParent } from "../context";
import { startingTtl } from "../controller";
import { NODE } from "../scope";
import type { PopupProps, PopupState, TtlHandle } from "../types";
import { useMembership } from "../useMembership";

/**
 * A class popup in the classic form. Write `render` and show the popup while `this.state.ttl > 0`.
 * All that it renders counts as inside it, except a fixed backdrop that fills the screen.
 */
export abstract class TtlComponent<Props extends object = PopupProps, State extends PopupState = PopupState>
  extends Component<Props & PopupProps, State>
  implements TtlHandle
{
  /** The true value. `this.state.ttl` follows it. */
  _ttl: Ttl;
  /** Refs that `ttlDecr` is passed on to. Only those that do not register themselves need to be here. */
  myRefs: TtlRefs = {};
  /** How it takes part in the dismissal rules. */
  readonly ttlKind: PopupKind = "popup";

  constructor(props: Props & PopupProps) {
    super(props);
    this._ttl = startingTtl(props);
    this.state = { ttl: this._ttl } as State;
    // Wrapping `render` leaves the lifecycle methods and `contextType` to the subclass, with no `super` to forget.
    afterConstruction(this, () => {
      const render = this.render.bind(this);
      this.render = () => <Registration component={this}>{render()}</Registration>;
    });
  }

  get ttl(): Ttl {
    return this._ttl;
  }

  makeVisible(): void {
    setTtl(this, 2);
  }

  ttlDecr(v: TtlStep): void {
    assertStep(v, nameOf(this));
    const node = nodeOfTarget(this);
    node?.store.inPass(v, () => {
      node.store.ttlDecr(node, v);
      callTtlDecr(this.myRefs, v);
    });
  }
}

/** A subclass's fields, such as an arrow `render`, are set after our constructor. React then gives it its `updater`. */
function afterConstruction(component: object, callback: () => void): void {
  const { updater } = component as { updater?: unknown };
  Object.defineProperty(component, "updater", {
    configurable: true,
    get: () => updater,
    set(value: unknown) {
      Object.defineProperty(component, "updater", { value, writable: true, enumerable: true });
      callback();
    },
  });
}

function Registration({ component, children }: { component: TtlComponent<object>; children: ReactNode }): ReactNode {
  const parent = useParent(nameOf(component));
  const [node] = useState(() => {
    const known = (component as { [NODE]?: ClassNode })[NODE];
    return known ?? new ClassNode(component, parent, component.ttlKind);
  });

  useMembership(node);

  useCommitEffect(() => {
    node.update(component.props);
    // A subclass that sets its own `state` may not have started from `defaultOpen`.
    node.render();
    const forwards = Object.keys(component.myRefs).length > 0 || component.ttlDecr !== TtlComponent.prototype.ttlDecr;
    if (forwards) node.store.forwarders.add(node);
    if (component.props.open !== undefined) node.store.answer(node, component.props.open);
  });

  return <ParentContext.Provider value={node}>{children}</ParentContext.Provider>;
}
