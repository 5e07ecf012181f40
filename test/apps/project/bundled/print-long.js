import { digestLong } from "./long.js";

digestLong().then(console.log);
