import { digestLong } from "../long.js";

digestLong()
  .catch(String)
  .then((digests) => postMessage(digests));
