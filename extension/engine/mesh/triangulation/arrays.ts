type NumberArray = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** A copy of `array` with room for `length` items. */
export function resized<Items extends NumberArray>(array: Items, length: number): Items {
  const larger = new (array.constructor as new (length: number) => Items)(length);
  larger.set(array);
  return larger;
}

/** A growing list of integers, used as a stack or as scratch space without allocating. */
export class IntegerList {
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = resized(this.items, 2 * this.length);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  clear(): void {
    this.length = 0;
  }
}
