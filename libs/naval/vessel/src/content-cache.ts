/** Four at a time, since a search prepares its hull hundreds of times. */
function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [first, second] = [a, b].map(({ buffer, byteOffset }) => new DataView(buffer, byteOffset));
  const whole = a.length - (a.length % 4);
  for (let i = 0; i < whole; i += 4) if (first.getInt32(i, true) !== second.getInt32(i, true)) return false;
  for (let i = whole; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Keeps what was last built from files, by their very bytes and the settings that they were read with. */
export class ContentCache<T> {
  private entries: { key: string; content: Uint8Array; value: Promise<T> }[] = [];

  constructor(private readonly size: number) {}

  async get(settings: unknown, content: Uint8Array, build: () => Promise<T>): Promise<T> {
    const key = JSON.stringify(settings);
    const entry = this.entries.find((each) => each.key === key && sameBytes(each.content, content)) ?? {
      key,
      content: new Uint8Array(content),
      value: build(),
    };
    this.entries = [entry, ...this.entries.filter((each) => each !== entry)].slice(0, this.size);
    try {
      return await entry.value;
    } catch (error) {
      this.entries = this.entries.filter((each) => each !== entry);
      throw error;
    }
  }
}
