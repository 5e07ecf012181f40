import { answer, portableCases } from "./in-page.js";
import { server } from "./suites/server.js";

console.log(JSON.stringify(await answer(process.argv[2], [...portableCases, ...server])));
