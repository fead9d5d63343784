import { extendTo } from "../../dom/connect";
import { hearGestures } from "../../dom/gestures";
import { pageOf, type ClassView, type FocusReturn, type PagePopup } from "../../dom/page";
import { noteFocus, returnFocus } from "../../dom/return-focus";
import { isBackdrop } from "../../dom/tree";
import { TtlStore, type Cause, type PopupKind, type Ttl, type TtlStep } from "../../ttl";
import { scriptDocument } from "../context";
import { notifyOwner } from "../controller";
import { containerOf, fibersAbove, firstElementOf, isRenderedBy } from "./rendered";
import { NODE } from "../scope";
import type { PopupProps, PopupState } from "../types";

hearGestures();

/** A class component in the classic form. */
export interface ClassicComponent {
  /** The true value of the counter, which changes at once. */
  _ttl: number;
  /** Holds the rendered copy of the counter. */
  readonly state: { readonly ttl: number };
  /** React's own. */
  setState(state: PopupState, callback?: () => void): void;
  /** Its own way to subtract `v`. Without one, the library does it. */
  ttlDecr?(v: TtlStep): void;
  /** React's own. */
  componentWillUnmount?(): void;
}

type Linked = { [NODE]?: PagePopup };

/** A class's place in the tree. The true value stays where the classic form has it, in `_ttl`. */
export class ClassNode implements PagePopup {
  readonly store: TtlStore;
  readonly id: string;
  readonly admitsChildren = true;
  /** The `PopupProps` of a `TtlComponent`. A class written by hand may mean anything by its props. */
  props: PopupProps = {};
  returnTo: FocusReturn | undefined;
  private rendered: Ttl;
  /** A class written by hand renews itself when a click inside should keep it open. */
  private renewsItself = true;

  constructor(
    private readonly component: ClassicComponent,
    readonly parent: PagePopup,
    readonly kind: PopupKind = "popup",
  ) {
    this.store = parent.store;
    this.id = `class-${nextClassNumber()}`;
    this.rendered = component.state.ttl as Ttl;
    (component as Linked)[NODE] = this;
  }

  get name(): string {
    return nameOf(this.component);
  }

  get ttl(): Ttl {
    return this.component._ttl as Ttl;
  }

  set ttl(value: Ttl) {
    this.component._ttl = value;
  }

  get controlled(): boolean {
    return this.props.open !== undefined;
  }

  get closeOnOutside(): boolean | undefined {
    return this.props.closeOnOutside;
  }

  get closeOnEscape(): boolean | undefined {
    return this.props.closeOnEscape;
  }

  get view(): ClassView {
    return { first: () => firstElementOf(this.component), holds: (element) => isRenderedBy(element, this.component) };
  }

  /** The document that React renders the class into. */
  get document(): Document {
    return containerOf(this.component)?.ownerDocument ?? scriptDocument();
  }

  /** A `TtlComponent` gives its props each time that it renders. */
  update(props: PopupProps): void {
    this.props = props;
    this.renewsItself = false;
  }

  /** A drag ends in no click inside it, so a class written by hand has no chance to renew itself. */
  owns(target: Element, isDrag?: boolean): boolean {
    return (!!isDrag || !this.renewsItself) && !isBackdrop(target) && isRenderedBy(target, this.component);
  }

  forward(v: TtlStep): void {
    if (!this.component.ttlDecr) this.store.decrement(this, v);
    else if (this.store.reachesFirst(this.component, v)) this.component.ttlDecr(v);
  }

  render(): void {
    if (this.ttl === this.rendered) return;
    if (this.ttl > 0 && this.rendered <= 0) {
      extendTo(this.store, this.document);
      this.returnTo = noteFocus(this, this.document);
    }
    const { ttl } = this;
    this.rendered = ttl;
    this.component.setState({ ttl }, () => {
      if (this.rendered === ttl) assertCaughtUp(this.component);
      if (this.ttl > 0) return;
      returnFocus(this, this.document);
      this.returnTo = undefined;
    });
  }

  notify(open: boolean, cause: Cause): void {
    notifyOwner(this.props, open, cause);
  }
}

/** A server has no page to count on. */
function nextClassNumber(): number {
  if (typeof document === "undefined") return 0;
  const page = pageOf(scriptDocument());
  page.classCount += 1;
  return page.classCount;
}

/** In development, reports a rendered copy that differs from the true value. Call it when no change is on its way. */
export function assertCaughtUp(component: ClassicComponent): void {
  if (process.env.NODE_ENV !== "production" && component.state.ttl !== component._ttl) {
    console.error(
      `${nameOf(component)}: state.ttl is ${component.state.ttl} but _ttl is ${component._ttl}. ` +
        "Something wrote one of them directly; use setTtl(this, value).",
    );
  }
}

export function nameOf(component: object): string {
  const { props, constructor } = component as {
    props?: PopupProps;
    constructor: { displayName?: string; name: string };
  };
  return props?.ttlName ?? constructor.displayName ?? constructor.name;
}

/** The node of a handle or a classic class. A class written by hand gets one on first use, if it is under a root. */
export function nodeOfTarget(target: object): PagePopup | undefined {
  const known = (target as Linked)[NODE];
  if (known || !isClassic(target)) return known;
  const parent = parentOfClass(target);
  return parent && new ClassNode(target, parent);
}

/** The nearest popup, scope or root above a class. */
export function parentOfClass(component: object): PagePopup | undefined {
  for (const { stateNode, pendingProps } of fibersAbove(component)) {
    const provided = pendingProps?.value as Partial<PagePopup> | null | undefined;
    if (provided?.store instanceof TtlStore) return provided as PagePopup;
    if (isClassic(stateNode)) return nodeOfTarget(stateNode);
  }
  return undefined;
}

function isClassic(value: unknown): value is ClassicComponent {
  const candidate = value as Partial<ClassicComponent> | null;
  return typeof candidate?._ttl === "number" && typeof candidate.setState === "function" && !!candidate.state;
}
