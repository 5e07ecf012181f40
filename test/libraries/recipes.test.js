import { describe } from "vitest";
import { LIBRARY_PAGES, testExamples } from "../support/examples.js";

describe.each(LIBRARY_PAGES)("%s", (page) => testExamples(page, "test/libraries"));
