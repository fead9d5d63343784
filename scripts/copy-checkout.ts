import { cpSync } from "node:fs";
import path from "node:path";

const CHECKOUT = path.resolve(import.meta.dirname, "..");
const GENERATED = /(^|\/)(node_modules|dist)$|^(\.git|[\w-]+-static|coverage|reports|shots)$/;

/** Copies the project's own files as they are now, committed or not. */
export function copyCheckout(destination: string): void {
  const filter = (file: string): boolean => !GENERATED.test(path.relative(CHECKOUT, file).replaceAll("\\", "/"));
  cpSync(CHECKOUT, destination, { recursive: true, filter });
}
