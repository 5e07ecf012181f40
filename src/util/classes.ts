// What an object's class tells about it. Both `fingerprint` and the check of JSON ask here.

import { hasMethod, ownValue } from "./properties.js";

/** The prototypes of an object, without the Object.prototype of any realm. */
export function prototypesOf(value: object): object[] {
  const link = Object.getPrototypeOf(value);
  return !link || Object.hasOwn(link, "isPrototypeOf") ? [] : [link, ...prototypesOf(link)];
}

/** The class that has this prototype. decimal.js names it only in a field of each `instance`. */
function classOf(prototype: object, instance: object): object | undefined {
  const owners = [ownValue(prototype, "constructor"), ownValue(instance, "constructor")];
  return owners.find((one) => typeof one === "function" && one.prototype === prototype) as object;
}

/** The name of an object's own class, or "" if it has none. */
export function classNameOf(value: object): string {
  const [prototype] = prototypesOf(value);
  const name = prototype && ownValue(classOf(prototype, value) ?? {}, "name");
  return typeof name === "string" ? name : "";
}

/** The descriptors of a prototype's members, other than its class and its tag. */
function membersOf(prototype: object): PropertyDescriptor[] {
  return Reflect.ownKeys(prototype)
    .filter((key) => key !== "constructor" && key !== Symbol.toStringTag)
    .map((key) => Object(Object.getOwnPropertyDescriptor(prototype, key)));
}

/** Whether the object inherits a method or a getter. */
export function hasBehaviour(value: object): boolean {
  const members = prototypesOf(value).flatMap(membersOf);
  return members.some((member) => member.get || typeof member.value === "function");
}

/** Whether the object inherits data from something other than a class. */
export function inheritsData(value: object): boolean {
  const others = prototypesOf(value).filter((link) => !classOf(link, value));
  return others.flatMap(membersOf).some((one) => !/^(undefined|function)$/.test(typeof one.value));
}

export const sourceOf = (code: unknown): string =>
  typeof code === "function" ? Function.prototype.toString.call(code) : "";

const privates = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the source of the object's class, or of a base class, uses a private member. */
export function hasPrivateMembers(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype && !privates.has(prototype)) {
    const usesOne = sourceOf(ownValue(prototype, "constructor")).includes("this.#");
    privates.set(prototype, usesOne || hasPrivateMembers(prototype));
  }
  return !!privates.get(prototype);
}

/** Host classes written in JavaScript, as many of Node's are, carry Web IDL's kind of tag. */
export function hostTag(prototype: object): string | undefined {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (typeof tag?.value !== "string" || tag.writable) return undefined;
  // Such a tag is configurable until something like SES freezes the platform.
  const standard =
    tag.configurable || (Object.isFrozen(prototype) && isGlobal(tag.value, prototype));
  return standard ? tag.value : undefined;
}

/** Whether the global `name` makes objects with this prototype, be it a polyfill or a subclass. */
export function isGlobal(name: string, prototype: object): boolean {
  return Reflect.get(globalThis, name)?.prototype === prototype;
}

/** Node's Buffer and its polyfill add no state to Uint8Array. */
export function isBufferPrototype(prototype: object): boolean {
  const owner = Object(ownValue(prototype, "constructor"));
  return Object.hasOwn(owner, "isBuffer") && Object.hasOwn(prototype, "readUInt8");
}

export const isNodeStream = (value: object): boolean =>
  hasMethod(value, "pipe") && hasMethod(value, "on");
