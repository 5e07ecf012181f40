// Under pages/, because `next build --webpack` of 16.5 fails on any edge route under app/.
import { respond } from "../../app/respond.js";

export const config = { runtime: "edge" };
export default respond;
