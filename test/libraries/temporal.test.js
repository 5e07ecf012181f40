import { Temporal as First } from "@js-temporal/polyfill";
import { createCanonical } from "hashwright/canonical";
import { Temporal as Second } from "temporal-polyfill";
import { describe, expect, it } from "vitest";

const strict = createCanonical({ strict: true });

describe.each([
  ["@js-temporal/polyfill", First],
  ["temporal-polyfill", Second],
])("strict and %s", (_, Temporal) => {
  it.each([
    ["Instant", "2020-01-02T03:04:05Z"],
    ["ZonedDateTime", "2020-01-02T03:04:05+01:00[Europe/Paris]"],
    ["PlainDateTime", "2020-01-02T03:04:05"],
    ["PlainDate", "2020-01-02"],
    ["PlainTime", "03:04:05"],
    ["PlainYearMonth", "2020-01"],
    ["PlainMonthDay", "01-02"],
    ["Duration", "P1DT2H"],
  ])("passes a %s", (name, text) => {
    expect(strict(Temporal[name].from(text))).toBe(`toJSON("${text}")`);
  });

  it("counts a value by its JSON, with the exceptions that the manual lists", () => {
    const inZone = (zone) => new Temporal.ZonedDateTime(0n, zone);
    // Liberia was 44 minutes and 30 seconds behind UTC.
    expect(strict(inZone("Africa/Monrovia"))).toBe(
      'toJSON("1969-12-31T23:15:30-00:45[Africa/Monrovia]")',
    );
    const [first, ninth] = [1, 9].map(
      (day) => new Temporal.PlainYearMonth(2020, 1, "iso8601", day),
    );
    expect([first.equals(ninth), strict(first) === strict(ninth)]).toEqual([false, true]);
    const [old, renamed] = ["Asia/Calcutta", "Asia/Kolkata"].map(inZone);
    expect([old.equals(renamed), strict(old) === strict(renamed)]).toEqual([true, false]);
  });

  it("refuses a subclass, a field, and a month whose JSON is that of a date", () => {
    const date = Temporal.PlainDate.from("2020-01-01[u-ca=gregory]");
    expect(date.toPlainYearMonth().toJSON()).toBe(date.toJSON());
    const subclassed = new (class extends Temporal.PlainDate {})(2020, 1, 1);
    for (const value of [date.toPlainYearMonth(), subclassed, Object.assign(date, { a: 1 })]) {
      expect(() => strict(value)).toThrow(/Under strict/);
    }
  });
});
