import { createContext, useContext, type HTMLAttributes, type MouseEvent, type ReactNode } from "react";
import { useControllable } from "../parts/useControllable";
import { MenuItem, type MenuItemProps } from "./MenuItem";

export interface MenuCheckboxItemProps extends MenuItemProps {
  /** Whether it is ticked. A closed menu unmounts its items, so keep this in state of your own. */
  checked?: boolean | undefined;
  /**
   * Whether an uncontrolled item is ticked each time that the menu opens.
   * @default false
   */
  defaultChecked?: boolean | undefined;
  /** Called with the new state when the user chooses it. */
  onCheckedChange?: ((checked: boolean) => void) | undefined;
  /**
   * Whether choosing it closes the menu.
   * @default false
   */
  closeOnSelect?: boolean | undefined;
}

/** A setting that is on or off. The menu stays open, so that several can be changed. */
export function MenuCheckboxItem({
  checked,
  defaultChecked = false,
  onCheckedChange,
  closeOnSelect = false,
  ...rest
}: MenuCheckboxItemProps): ReactNode {
  const [isChecked, setChecked] = useControllable(checked, defaultChecked, onCheckedChange);
  const onSelect = (event: MouseEvent): void => {
    rest.onSelect?.(event);
    setChecked(!isChecked);
  };
  return (
    <MenuItem
      {...rest}
      role="menuitemcheckbox"
      aria-checked={isChecked}
      closeOnSelect={closeOnSelect}
      onSelect={onSelect}
    />
  );
}

export interface MenuGroupProps extends HTMLAttributes<HTMLDivElement> {
  /** The group's heading and accessible name. */
  label?: string | undefined;
}

/** Items that belong together, under a heading. */
export function MenuGroup({ label, children, ...rest }: MenuGroupProps): ReactNode {
  return (
    <div role="group" aria-label={label} {...rest}>
      {label && (
        <div className="ttl-group-label" aria-hidden>
          {label}
        </div>
      )}
      {children}
    </div>
  );
}

export interface MenuRadioGroupProps<Value> extends Omit<MenuGroupProps, "defaultValue"> {
  /** The chosen item's value. A closed menu unmounts its items, so keep this in state of your own. */
  value?: Value | undefined;
  /** What an uncontrolled group has chosen each time that the menu opens. */
  defaultValue?: Value | undefined;
  /** Called with the value of the item that the user chooses. */
  onValueChange?: ((value: Value) => void) | undefined;
}

const RadioContext = /* @__PURE__ */ createContext<readonly [unknown, (value: never) => void] | null>(null);

/** A set of `MenuRadioItem`s, of which one is chosen. */
export function MenuRadioGroup<Value>({
  value,
  defaultValue,
  onValueChange,
  ...rest
}: MenuRadioGroupProps<Value>): ReactNode {
  const choice = useControllable(value, defaultValue as Value, onValueChange);
  return (
    <RadioContext.Provider value={choice}>
      <MenuGroup {...rest} />
    </RadioContext.Provider>
  );
}

export interface MenuRadioItemProps<Value> extends MenuItemProps {
  /** What the group's value becomes when this item is chosen. */
  value: Value;
}

/** One choice in a `MenuRadioGroup`. */
export function MenuRadioItem<Value>({ value, ...rest }: MenuRadioItemProps<Value>): ReactNode {
  const group = useContext(RadioContext);
  if (!group) throw new Error("MenuRadioItem is outside a group. Put it inside <MenuRadioGroup>.");
  const [chosen, choose] = group;
  const onSelect = (event: MouseEvent): void => {
    rest.onSelect?.(event);
    choose(value as never);
  };
  return <MenuItem {...rest} role="menuitemradio" aria-checked={Object.is(chosen, value)} onSelect={onSelect} />;
}
