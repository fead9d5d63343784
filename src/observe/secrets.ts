import { labelsOf } from "./controls";
import { closest, findWithin, isElement, matches } from "./tree";

/** Stands for whatever was typed in a secret field, however long. */
export const DOTS = "•••";

const MARKUP = "[type=password], [autocomplete*=-password], [autocomplete*=cc-], [autocomplete*=one-time-code]";
const WORDS =
  /pass ?(word|phrase|code|wort)|\b(passwd|pwd?|secret|pin|otp|cv[cv]|(api|access|auth|private) ?(key|token))\b|mot de passe|contraseña|senha|wachtwoord|пароль|密码|密碼|パスワード|비밀번호/i;

interface Secrets {
  /** "Show password" turns a password field into a plain one. */
  fields: WeakSet<Element>;
  /** Or it puts another in its place. These are the fields that stood beside each password, by their parent. */
  neighbours: WeakMap<Element, Element[]>;
}

// On the document, because the observer and the recorder may come from different bundles.
const SECRETS: unique symbol = Symbol.for("ttl-workbench.secrets");

function secretsOf(page: Document & { [SECRETS]?: Secrets }): Secrets {
  return (page[SECRETS] ??= { fields: new WeakSet(), neighbours: new WeakMap() });
}

/** Call it before the page hears an event that could show a password. */
export function notePasswords(page: Document, event: Event): void {
  const { fields, neighbours } = secretsOf(page);
  const shadowRoots = event.composedPath().flatMap((each) => (isElement(each) && each.shadowRoot) || []);
  for (const field of [page, ...shadowRoots].flatMap((root) => [...root.querySelectorAll("input[type=password]")])) {
    fields.add(field);
    const { parentElement: parent } = field;
    if (parent && isShown(field)) neighbours.set(parent, [...parent.querySelectorAll("input")].filter(isShown));
  }
}

function isShown(field: Element): boolean {
  return field.checkVisibility?.() ?? true;
}

/** Whether what is typed in `field` must not be shown or written down. In doubt, it must not. */
export function isSecret(field: Element): boolean {
  if (!matches(field, "input, textarea")) return false;
  const { fields, neighbours } = secretsOf(field.ownerDocument);
  const isStandIn = !!field.parentElement && neighbours.get(field.parentElement)?.includes(field) === false;
  const isMasked = /disc|circle|square/.test(getComputedStyle(field).getPropertyValue("-webkit-text-security"));
  // A web component has the type on its host, too.
  return fields.has(field) || isStandIn || isMasked || !!closest(field, MARKUP) || WORDS.test(wordsOn(field));
}

function wordsOn(field: Element): string {
  if (matches(field, "[role=combobox], [type=search], [type=checkbox], [type=radio]")) return "";
  const attributes = ["name", "id", "aria-label", "placeholder"].map((name) => field.getAttribute(name));
  const words = [...attributes, ...labelsOf(field).map((label) => label.textContent)].join(", ");
  return words.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ");
}

/** The secret fields at or under `root` that have something in them. */
export function filledSecrets(root: Element): HTMLInputElement[] {
  const found: HTMLInputElement[] = [];
  findWithin(root, (each) => {
    const isFilled =
      matches(each, "textarea, input:not([type=checkbox], [type=radio])") && !!(each as HTMLInputElement).value;
    if (isFilled && isSecret(each)) found.push(each as HTMLInputElement);
    return false;
  });
  return found;
}
