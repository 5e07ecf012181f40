// The manual's examples, pasted into strict TypeScript, against the built types and real packages.
import ts from "typescript";
import { expect, it } from "vitest";
import { refusalOf } from "../support/advice.js";
import { examplesOf } from "../support/examples.js";
import { pagesIn } from "../support/links.js";
import { fromRoot } from "../support/run.js";

/** These need Svelte's compiler, or import by URL. */
const EXEMPT = /\$state\(|from "\//;

const EXAMPLES = pagesIn(fromRoot())
  .flatMap((page) => examplesOf(page).map(({ code }, i) => [`${page}#${i}`, code]))
  .filter(([, code]) => !EXEMPT.test(code));

const SETTINGS = {
  strict: true,
  // `tsc --init` turns these on too.
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  target: "ES2022",
  module: "NodeNext",
  types: ["node"],
  typeRoots: ["node_modules/@types"],
  paths: {
    hashwright: [fromRoot("dist/types/index.d.ts")],
    "hashwright/*": [fromRoot("dist/types/*.d.ts")],
  },
};

/** What an example that only declares an option is passed as. */
const USES = {
  "const types": "{ types }",
  "function replacer": "{ replacer }",
  "function keysOnly": "{ replacer: keysOnly }",
  "const Bag": "{ types: { Bag } }",
};

function withUses(code) {
  const calls = Object.entries(USES)
    .filter(([declaration]) => code.includes(declaration))
    .map(([, options]) => `library.fingerprint(0, ${options});`);
  return [code, 'import * as library from "hashwright/canonical";', ...calls].join("\n");
}

/** Compiles each example as a module of this folder, with no file on disk. */
function errorsIn(examples, lib) {
  const folder = import.meta.dirname;
  const pathOf = (name) => `${folder}/${name.replaceAll("/", "-")}.mts`;
  const files = new Map(examples.map(([name, code]) => [pathOf(name), withUses(code)]));
  const { options } = ts.convertCompilerOptionsFromJson({ ...SETTINGS, lib }, folder);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
}

it("every example compiles with the types of the DOM and of Node", () => {
  expect(EXAMPLES.length).toBeGreaterThan(40);
  expect(errorsIn(EXAMPLES, ["ES2022", "DOM", "DOM.Iterable"])).toEqual([]);
});

it("every example but the page's for a Worker compiles with Node's types alone", () => {
  const forNode = EXAMPLES.filter(([, code]) => !code.includes("new Worker("));
  expect(errorsIn(forNode, ["ES2022"])).toEqual([]);
});

it("no example silences the compiler", () => {
  const silenced = EXAMPLES.filter(([, code]) => /(\bas|[:<|]) ?any\b|@ts-/.test(code));
  expect(silenced).toEqual([]);
});

it("infers the parameter of read only from an inline guard whose own parameter is typed", () => {
  const callWith = (parameter) => `import { canonical } from "hashwright/canonical";
    canonical(0, { types: { Day: { is: (${parameter}): v is Date => v instanceof Date, read: (day) => day.getDay() } } });`;
  const examples = [
    ["typed", callWith("v: unknown")],
    ["bare", callWith("v").replace(": v is Date", "")],
  ];
  const errors = errorsIn(examples, ["ES2022"]);
  expect(new Set(errors.map((error) => /(\w+)\.mts/.exec(error)[1]))).toEqual(new Set(["bare"]));
});

it("compiles the entry that a refusal prints, beside Instance and Source", () => {
  class Money {
    #cents = 1;
    get cents() {
      return this.#cents;
    }
  }
  const [, entry] = /types: \{ (Money: .*?… \}) \}/.exec(refusalOf(new Money()));
  const code = `import { fingerprint, Instance, Source } from "hashwright/canonical";
    ${Money}
    fingerprint(0, { types: { ${entry.replace("…", "v.cents")}, Instance, Source } });`;
  expect(errorsIn([["advice", code]], ["ES2022"])).toEqual([]);
});

it("finds an untyped parameter, and a wrong use of our types", () => {
  const examples = [
    ["untyped", "const twice = (n) => 2 * n;"],
    ["wrong", "const types = { Name: 5 };"],
  ];
  expect(errorsIn(examples, ["ES2022"])).toEqual([
    expect.stringMatching(/untyped.*TS7006/),
    expect.stringMatching(/wrong.*TS2769/),
  ]);
});
