import { library } from "../pinned/library.js";
import { report } from "../pinned/report.js";

report(library)
  .catch(String)
  .then((textContent) =>
    document.body.append(Object.assign(document.createElement("pre"), { textContent })),
  );
