/** Lists by key. Keys and items stay in the order of their arrival. */
export class Lists<Key, Item> extends Map<Key, Item[]> {
  add(key: Key, item: Item): void {
    const list = this.get(key);
    if (list) list.push(item);
    else this.set(key, [item]);
  }

  of(key: Key): readonly Item[] {
    return this.get(key) ?? [];
  }
}
