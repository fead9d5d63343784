import type { ReactElement, ReactNode, Ref } from "react";
import { focusInto, tabStops } from "../../dom/focus";
import { modalLayer } from "../../react/behaviours";
import { Surface } from "../../react/Surface";
import { toggleProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { classOf, domProps, textOf } from "../parts/props";
import type { ClassNames, PopupProps, SurfaceAttributes, TtlHandle } from "../types";

export interface DialogProps extends PopupProps, SurfaceAttributes {
  /** The heading, which also names the dialog. Without one, give an `aria-label`. */
  title?: ReactNode;
  /** A line under the heading, read out when the dialog opens. */
  description?: ReactNode;
  /** The element that opens it. Without one, use `open` or the handle. */
  trigger?: ReactElement | undefined;
  /** Stays in view while the content scrolls. Wrap a button in `<PopupClose>` to have it close the dialog. */
  footer?: ReactNode;
  /**
   * The accessible name of the close button, or `null` for no button.
   * @default "Close"
   */
  closeLabel?: string | null | undefined;
  /** Classes for its parts. `className` goes to the dialog itself. */
  classNames?: ClassNames<"backdrop" | "header" | "title" | "description" | "close" | "body" | "footer"> | undefined;
}

/** What Modal, Drawer and ConfirmDialog have in common. `look` is the surface's class. */
export function useDialog(props: DialogProps, ref: Ref<TtlHandle>, component: string, look: string): ReactNode {
  const { title, description, trigger, footer, closeLabel = "Close", classNames, children, ...rest } = domProps(props);
  const [popup, open, hasOpened] = useController(
    props,
    ref,
    "modal",
    textOf(title) || (rest["aria-label"] ?? component),
  );
  const id = rest.id ?? popup.id;
  const triggerElement = useTrigger(popup, trigger, toggleProps(popup, open, "dialog", id));
  const attributes: SurfaceAttributes = {
    id,
    role: "dialog",
    "aria-modal": true,
    "aria-labelledby": title && !rest["aria-label"] ? `${popup.id}title` : undefined,
    "aria-describedby": description ? `${popup.id}description` : undefined,
    tabIndex: -1,
    className: `ttl-surface ttl-dialog ${look}`,
  };
  return (
    <>
      {triggerElement}
      {hasOpened && (
        <Surface
          {...withProps(rest, attributes)}
          popup={popup}
          open={open}
          behaviour={modalLayer(classOf("ttl-backdrop", classNames?.backdrop))}
          takeFocus={focusDialog}
        >
          <div className={classOf("ttl-dialog-header", classNames?.header)}>
            {title && (
              <h2 id={`${popup.id}title`} className={classOf("ttl-dialog-title", classNames?.title)}>
                {title}
              </h2>
            )}
            {description && (
              <div id={`${popup.id}description`} className={classOf("ttl-dialog-description", classNames?.description)}>
                {description}
              </div>
            )}
            {closeLabel !== null && (
              <button
                type="button"
                className={classOf("ttl-close", classNames?.close)}
                aria-label={closeLabel}
                onClick={(event) => popup.close("close-button", event)}
              />
            )}
          </div>
          {children != null && <div className={classOf("ttl-dialog-body", classNames?.body)}>{children}</div>}
          {footer && <div className={classOf("ttl-dialog-footer", classNames?.footer)}>{footer}</div>}
        </Surface>
      )}
    </>
  );
}

function focusDialog(dialog: HTMLElement): void {
  const body = dialog.querySelector<HTMLElement>(".ttl-dialog-body");
  // Long text with no control in it could otherwise not be scrolled by keyboard in Safari.
  if (body && body.scrollHeight > body.clientHeight && tabStops(body).length === 0) body.tabIndex = 0;
  focusInto(dialog);
}
