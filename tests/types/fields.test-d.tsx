import { createRef } from "react";
import {
  Combobox,
  Dropdown,
  MenuRadioGroup,
  useAsyncOptions,
  type ComboboxProps,
  type DropdownProps,
  type FieldHandle,
  type TtlHandle,
  type Option,
} from "ttl-workbench";
import { expectTypeOf } from "vitest";

type Size = "small" | "large";
interface User extends Option<number> {
  email: string;
}
declare const sizes: readonly Option<Size>[];
declare const users: User[];

// The value's type comes from the options.
<Dropdown options={sizes} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size>()} />;
<Dropdown options={users} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number>()} />;
<MenuRadioGroup value={sizes[0]?.value} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size>()} />;

// Only a single field that the user can empty reports null.
<Dropdown options={sizes} clearable onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size | null>()} />;
<Combobox options={sizes} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size | null>()} />;
<Dropdown options={sizes} multiple onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size[]>()} />;
<Combobox options={sizes} multiple onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Size[]>()} />;

// The value is an array exactly when the field is multiple.
type SizeProps<Given> = Given & { options: typeof sizes };
expectTypeOf<SizeProps<{ value: Size | null }>>().toExtend<DropdownProps<Size>>();
expectTypeOf<SizeProps<{ multiple: true; value: readonly Size[] }>>().toExtend<DropdownProps<Size>>();
expectTypeOf<SizeProps<{ value: Size[] }>>().not.toExtend<DropdownProps<Size>>();
expectTypeOf<SizeProps<{ multiple: true; value: Size }>>().not.toExtend<DropdownProps<Size>>();
expectTypeOf<SizeProps<{ value: "huge" }>>().not.toExtend<DropdownProps<Size>>();

// Free text needs a value that can be any string.
expectTypeOf<ComboboxProps<string>["freeText"]>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<ComboboxProps<Size>["freeText"]>().toBeUndefined();

// An option's own fields reach the callbacks.
<Combobox
  options={users}
  filter={(option) => expectTypeOf(option).toEqualTypeOf<User>()}
  renderOption={(option) => expectTypeOf(option).toEqualTypeOf<User>()}
/>;
<Dropdown options={users} renderValue={(chosen) => expectTypeOf(chosen).toEqualTypeOf<readonly User[]>()} />;

// They do so through a server's search too.
export function useUserSearch() {
  const search = useAsyncOptions(async () => ({ options: users, cursor: 2 }));
  expectTypeOf(search.options).toEqualTypeOf<readonly User[]>();
  return <Combobox {...search} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | null>()} />;
}

// A form library's ref can ask for `focus`.
<Dropdown options={sizes} ref={createRef<FieldHandle>()} />;
<Combobox options={sizes} ref={createRef<FieldHandle>()} />;
<Dropdown options={sizes} ref={(field) => field?.focus()} />;
<Combobox options={sizes} ref={(field) => field?.focus()} />;
<Combobox options={sizes} ref={createRef<TtlHandle>()} />;
