// Ways to look at an object that run none of its getters, and read no key that it lacks. A Proxy
// may record each read, and a getter may do work.

export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The descriptor of an own or inherited property. */
export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (!(key in object)) return undefined;
  for (let link: object | null = object; link; link = Object.getPrototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export function hasMethod(object: object, key: PropertyKey): boolean {
  return typeof findProperty(object, key)?.value === "function";
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}
