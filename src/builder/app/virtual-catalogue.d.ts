declare module "virtual:catalogue" {
  /** The files of the folder that `CATALOGUE` names, if it is set. */
  const files: Readonly<Record<string, string>> | null;
  export default files;
}
