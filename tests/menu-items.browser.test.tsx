import { createRef, type ComponentProps } from "react";
import { Menu, MenuItem } from "ttl-workbench";
import { click, press } from "ttl-workbench/testing";
import { expect, test } from "vitest";
import { expectFocus, expectOpen, get, render } from "./support/render";

test("asChild makes a router's link or a button the item, by key and by click", async () => {
  const log: string[] = [];
  const [outer, inner] = [createRef<HTMLDivElement>(), createRef<HTMLAnchorElement>()];
  function Link({ to, onClick, ...rest }: ComponentProps<"a"> & { to: string }) {
    const navigate: typeof onClick = (event) => {
      onClick?.(event);
      if (!event.defaultPrevented) log.push(`went to ${to}`);
      event.preventDefault();
    };
    return <a {...rest} href={to} onClick={navigate} />;
  }
  render(
    <Menu trigger={<button id="more">More</button>}>
      <MenuItem asChild ref={outer} className="outer" onSelect={() => log.push("selected")}>
        <Link ref={inner} id="link" className="inner" to="#profile">
          Profile
        </Link>
      </MenuItem>
      <MenuItem asChild disabled>
        <a id="off" href="#billing">
          Billing
        </a>
      </MenuItem>
      <MenuItem asChild hint="Q">
        <button id="button" onClick={() => log.push("signed out")}>
          Sign out
        </button>
      </MenuItem>
    </Menu>,
  );
  await click(await get("#more"));
  await expectFocus("a[role=menuitem].ttl-item.outer.inner");
  expect([outer.current, inner.current]).toEqual([document.activeElement, document.activeElement]);
  await click(await get("#off"));
  await click(await get("#link"));
  await expectOpen();
  for (const key of ["ArrowDown", "Enter", "ArrowUp", "Space"]) await press(key);
  await expectOpen();
  expect([log, location.hash]).toEqual([
    ["selected", "went to #profile", "selected", "went to #profile", "signed out"],
    "",
  ]);
});
