// Ways to look at an object without disturbing it. A Proxy may record each read, or throw for a key
// that it lacks, and a getter may do work.

export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** Like `key in object`, and also true where a Proxy's `has` denies a property that is there. */
export function hasKey(object: object, key: PropertyKey): boolean {
  if (key in object || Object.hasOwn(object, key)) return true;
  const prototype = Object.getPrototypeOf(object);
  return !!prototype && key in prototype;
}

/** Reads `toJSON` as JSON.stringify does, even if only a Proxy's `get` supplies it. */
export function toJSONOf(object: object): unknown {
  try {
    return (object as { toJSON?: unknown }).toJSON;
  } catch (error) {
    // Some Proxies throw for every key that they lack, to catch typos. One that also shows no
    // key may hold anything, so it must not pass for {}.
    if (hasKey(object, "toJSON") || Object.keys(object).length === 0) throw error;
    return undefined;
  }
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
