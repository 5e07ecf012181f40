"use client";

import { useEffect, useState } from "react";
import { library } from "../../pinned/library.js";
import { report } from "../../pinned/report.js";

export default function Page() {
  const [text, setText] = useState();
  useEffect(() => {
    report(library).catch(String).then(setText);
  }, []);
  return text && <pre>{text}</pre>;
}
