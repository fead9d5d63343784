import { useId, useImperativeHandle, useRef, type ReactNode, type Ref, type SubmitEvent } from "react";
import { Controller, useForm } from "react-hook-form";
import { Combobox, confirm, Dropdown, Modal, PopupClose, toast, useAsyncOptions, type Option } from "ttl-workbench";
import type { Api, Member, Person } from "./api";

export const ROLES: Option<Member["role"]>[] = [
  { value: "admin", label: "Admin" },
  { value: "editor", label: "Editor" },
  { value: "viewer", label: "Viewer" },
];
const TAGS = ["billing", "design", "on-call", "support"].map((tag) => ({ value: tag, label: tag }));
const optionOf = (person: Person): Option<Person> => ({ value: person, label: person.name });

const TEXTS = [
  { name: "name", label: "Name", type: "text", pattern: /\S/, message: "Give their name." },
  {
    name: "email",
    label: "Email",
    type: "email",
    pattern: /^\s*[^\s@]+@[^\s@.]+(\.[^\s@.]+)+\s*$/,
    message: "Give an address such as name@example.com.",
  },
] as const;
const DISCARD = { title: "Discard your changes?", confirmLabel: "Discard", cancelLabel: "Keep editing", danger: true };

export interface EditMemberHandle {
  /** Whether the form may go: it has no changes, they have been saved, or the user gives them up. */
  mayLeave(): Promise<boolean>;
}

interface EditMemberProps {
  ref: Ref<EditMemberHandle>;
  api: Api;
  member: Member;
  isNew: boolean;
  open: boolean;
  onClose: () => void;
  onSaved: (members: Member[]) => void;
}

export function EditMember({ ref, api, member, isNew, open, onClose, onSaved }: EditMemberProps): ReactNode {
  const { control, register, handleSubmit, formState, getValues, reset, setError } = useForm({ defaultValues: member });
  const { errors, isDirty, isSubmitting } = formState;
  const id = useId();
  const saving = useRef<Promise<boolean>>(undefined);
  const managers = useAsyncOptions<Option<Person>, number>(
    async (text, { cursor }) => {
      const { people, next } = await api.findManagers(member.id, text, cursor);
      return { options: people.map(optionOf), cursor: next };
    },
    { initialOptions: member.manager ? [optionOf(member.manager)] : [] },
  );

  // What has been sent cannot be discarded, so during a save its outcome is the answer.
  const mayLeave = async (): Promise<boolean> => saving.current ?? (!isDirty || confirm(DISCARD));
  useImperativeHandle(ref, () => ({ mayLeave }));

  async function askToClose(): Promise<void> {
    if (!saving.current && (await mayLeave())) onClose();
  }

  /** Resolves to whether all that the form holds is saved. */
  async function save(values: Member): Promise<boolean> {
    const name = values.name.trim();
    try {
      onSaved(await api.save({ ...values, name, email: values.email.trim() }));
    } catch (error) {
      setError("root", { message: `Not saved. ${(error as Error).message}` });
      return false;
    }
    toast.success(`Saved ${name}`);
    // The user may have gone on typing meanwhile.
    const isAllSaved = JSON.stringify(getValues()) === JSON.stringify(values);
    if (isAllSaved) onClose();
    else reset(values, { keepValues: true });
    return isAllSaved;
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (saving.current) return;
    void handleSubmit((values) => (saving.current = save(values).finally(() => (saving.current = undefined))))();
  }

  return (
    <Modal
      open={open}
      onOpenChange={() => void askToClose()}
      title={isNew ? `Add ${member.name || "a member"}` : `Edit ${member.name}`}
      footer={
        <>
          <PopupClose>
            <button className="ttl-button" aria-disabled={isSubmitting}>
              Cancel
            </button>
          </PopupClose>
          {/* Not `disabled`, which would drop the focus. */}
          <button
            className="ttl-button"
            data-variant="primary"
            form={id}
            aria-busy={isSubmitting}
            aria-disabled={isSubmitting}
          >
            Save
          </button>
        </>
      }
    >
      <form id={id} className="admin-form" noValidate onSubmit={onSubmit}>
        {errors.root && (
          <p role="alert" className="admin-failure admin-wide">
            {errors.root.message}
          </p>
        )}
        {TEXTS.map(({ name, label, type, pattern, message }) => (
          <div key={name} className="ttl-field">
            <label className="ttl-label" htmlFor={id + name}>
              {label}
            </label>
            <input
              id={id + name}
              type={type}
              className="ttl-input"
              aria-invalid={!!errors[name]}
              aria-describedby={errors[name] && `${id}${name}error`}
              {...register(name, { validate: (text) => pattern.test(text) || message })}
            />
            {errors[name] && (
              <span id={`${id}${name}error`} className="ttl-field-error">
                {errors[name].message}
              </span>
            )}
          </div>
        ))}
        <Controller
          control={control}
          name="role"
          rules={{ required: "Choose a role." }}
          render={({ field: { onChange, ...field }, fieldState }) => (
            <Dropdown
              {...field}
              clearable
              label="Role"
              options={ROLES}
              onValueChange={onChange}
              error={fieldState.error?.message}
            />
          )}
        />
        <Controller
          control={control}
          name="manager"
          render={({ field: { onChange, ...field } }) => (
            <Combobox
              {...field}
              {...managers}
              clearable
              label="Manager"
              placeholder="Search people"
              toFormValue={(person) => person.id}
              onValueChange={onChange}
            />
          )}
        />
        <Controller
          control={control}
          name="tags"
          render={({ field: { onChange, ...field } }) => (
            <Combobox
              {...field}
              multiple
              freeText
              label="Tags"
              description="Choose one, or type a new one."
              options={TAGS}
              // It stays open after a choice, and beneath the field it would cover Save.
              placement="top-start"
              classNames={{ field: "admin-wide" }}
              onValueChange={onChange}
            />
          )}
        />
      </form>
    </Modal>
  );
}
