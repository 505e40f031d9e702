/** Numbers from zero, gathered into sets. */
export class Sets {
  private readonly parents: Uint32Array;

  constructor(count: number) {
    this.parents = new Uint32Array(count).map((_, i) => i);
  }

  leader(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  /** The leader of `host` leads both. */
  merge(host: number, guest: number): void {
    this.parents[this.leader(guest)] = this.leader(host);
  }

  /** The given members, set by set. */
  gather(members: Iterable<number>): number[][] {
    const sets = new Map<number, number[]>();
    for (const member of members) {
      const leader = this.leader(member);
      if (!sets.get(leader)?.push(member)) sets.set(leader, [member]);
    }
    return [...sets.values()];
  }
}
