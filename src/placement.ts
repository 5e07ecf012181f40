export { type Choices, Rendezvous, type RendezvousOptions } from "./buckets/rendezvous.js";
