import { vi } from "vitest";

const folder = process.env.ENTRY_FOLDER;

/** A new copy of the package, which remembers nothing. Test files otherwise share one. */
export async function loadFresh() {
  const load = (name) =>
    import(
      folder === "src"
        ? `../../src/${name}.ts`
        : `../../${folder}/${name}.js?${Math.random().toString(36).slice(2)}`
    );
  vi.resetModules();
  const library = {
    ...(await load("index")),
    ...(await load("canonical")),
    ...(await load("algorithms")),
    ...(await load("placement")),
  };
  vi.resetModules();
  return library;
}
