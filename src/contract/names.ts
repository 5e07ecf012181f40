/** The spelling under which names are compared when case and dashes do not count. */
export function foldName(name: string): string {
  return name.trim().toLowerCase().replaceAll("-", "");
}
