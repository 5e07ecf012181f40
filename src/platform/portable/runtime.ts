import type { NativeCrc32, QuickJson } from "../types.js";

export const nativeCrc32: NativeCrc32 = () => undefined;

export const quickJson: QuickJson = () => undefined;
