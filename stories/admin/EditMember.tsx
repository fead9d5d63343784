import { useId, type ReactNode } from "react";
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

interface EditMemberProps {
  api: Api;
  member: Member;
  open: boolean;
  onClose: () => void;
  onSaved: (member: Member) => void;
}

export function EditMember({ api, member, open, onClose, onSaved }: EditMemberProps): ReactNode {
  const { control, register, handleSubmit, formState } = useForm({ defaultValues: member });
  const { errors, isDirty, isSubmitting } = formState;
  const id = useId();
  const managers = useAsyncOptions<Option<Person>, number>(
    async (text, { cursor }) => {
      const { people, next } = await api.findPeople(text, cursor);
      return { options: people.map(optionOf), cursor: next };
    },
    { initialOptions: member.manager ? [optionOf(member.manager)] : [] },
  );

  async function askToClose(): Promise<void> {
    const question = {
      title: "Discard your changes?",
      confirmLabel: "Discard",
      cancelLabel: "Keep editing",
      danger: true,
    };
    if (!isDirty || (await confirm(question))) onClose();
  }

  const save = handleSubmit(async (values) => {
    onSaved(await toast.promise(api.save(values), { loading: "Saving…", success: ({ name }) => `Saved ${name}` }));
    onClose();
  });

  return (
    <Modal
      open={open}
      onOpenChange={() => void askToClose()}
      title={member.name ? `Edit ${member.name}` : "Add a member"}
      footer={
        <>
          <PopupClose>
            <button className="ttl-button">Cancel</button>
          </PopupClose>
          <button
            className="ttl-button"
            data-variant="primary"
            form={id}
            aria-busy={isSubmitting}
            disabled={isSubmitting}
          >
            Save
          </button>
        </>
      }
    >
      <form id={id} className="admin-form" noValidate onSubmit={(event) => void save(event)}>
        {(["name", "email"] as const).map((field) => (
          <div key={field} className="ttl-field">
            <label className="ttl-label" htmlFor={id + field}>
              {field === "name" ? "Name" : "Email"}
            </label>
            <input
              id={id + field}
              className="ttl-input"
              aria-invalid={!!errors[field]}
              aria-describedby={errors[field] && `${id}${field}error`}
              {...register(field, {
                required: `Give their ${field}.`,
                validate: (text) => field === "name" || text.includes("@") || "An address needs an @.",
              })}
            />
            {errors[field] && (
              <span id={`${id}${field}error`} className="ttl-field-error">
                {errors[field].message}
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
              classNames={{ field: "admin-wide" }}
              onValueChange={onChange}
            />
          )}
        />
      </form>
    </Modal>
  );
}
