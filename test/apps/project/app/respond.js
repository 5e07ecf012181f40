import { library } from "../pinned/library.js";
import { report } from "../pinned/report.js";

async function* slowly(text) {
  for (const letter of text) yield await new Promise((resolve) => setTimeout(resolve, 20, letter));
}

export async function respond(request) {
  const slow = new URL(request.url).searchParams.get("slow");
  return new Response(await (slow ? new library.Hashery().digest(slowly(slow)) : report(library)));
}
