/** (elisp) Buffer Gap: the structure that the model keeps text in, where Emacs has a gap. */

export class Segment<Item> {
  left: Segment<Item> | undefined = undefined;
  right: Segment<Item> | undefined = undefined;
  parent: Segment<Item> | undefined = undefined;
  /** Its own length and that of everything below it. */
  total: number;

  constructor(
    public item: Item,
    public length: number,
  ) {
    this.total = length;
  }
}

const totalOf = <Item>(segment: Segment<Item> | undefined): number => (segment ? segment.total : 0);

function link<Item>(
  segment: Segment<Item>,
  left: Segment<Item> | undefined,
  right: Segment<Item> | undefined,
): void {
  segment.left = left;
  segment.right = right;
  if (left) left.parent = segment;
  if (right) right.parent = segment;
  segment.total = totalOf(left) + segment.length + totalOf(right);
}

/** Puts a segment in its parent's place, and keeps the order. */
function rotate<Item>(segment: Segment<Item>, parent: Segment<Item>): void {
  const above = parent.parent;
  if (parent.left === segment) {
    link(parent, segment.right, parent.right);
    link(segment, segment.left, parent);
  } else {
    link(parent, parent.left, segment.left);
    link(segment, parent, segment.right);
  }
  segment.parent = above;
  if (above?.left === parent) above.left = segment;
  else if (above) above.right = segment;
}

/**
 * Items laid end to end, each with a length, so that a change of one length moves all that follow.
 * It is a splay tree: an operation takes amortized logarithmic time, and less near the last one.
 */
export class Segments<Item> {
  private root: Segment<Item> | undefined = undefined;

  get total(): number {
    return totalOf(this.root);
  }

  /** The segment that covers an offset, which is never an empty one. */
  find(offset: number): Segment<Item> | undefined {
    if (offset < 0 || offset >= this.total) return undefined;
    let segment = this.root as Segment<Item>;
    for (let rest = offset; ;) {
      const start = totalOf(segment.left);
      if (rest < start) segment = segment.left as Segment<Item>;
      else if (rest < start + segment.length) return this.raise(segment);
      else {
        rest -= start + segment.length;
        segment = segment.right as Segment<Item>;
      }
    }
  }

  startOf(segment: Segment<Item>): number {
    return totalOf(this.raise(segment).left);
  }

  after(segment: Segment<Item>): Segment<Item> | undefined {
    let next = this.raise(segment).right;
    while (next?.left) next = next.left;
    return next && this.raise(next);
  }

  grow(segment: Segment<Item>, growth: number): void {
    this.raise(segment).length += growth;
    segment.total += growth;
  }

  /** Goes to the end when nothing is to follow it. */
  insertBefore(next: Segment<Item> | undefined, item: Item, length: number): Segment<Item> {
    const added = new Segment(item, length);
    const earlier = next ? this.raise(next).left : this.root;
    if (next) link(next, undefined, next.right);
    link(added, earlier, next);
    return (this.root = added);
  }

  remove(segment: Segment<Item>): void {
    const next = this.after(segment);
    const { left } = this.raise(segment);
    // Raising the segment over its successor has left that with nothing before it.
    if (next) link(next, left, next.right);
    this.root = next ?? left;
    if (this.root) this.root.parent = undefined;
  }

  private raise(segment: Segment<Item>): Segment<Item> {
    for (let parent = segment.parent; parent; parent = segment.parent) {
      const above = parent.parent;
      if (above && (above.left === parent) === (parent.left === segment)) {
        rotate(parent, above);
        rotate(segment, parent);
      } else {
        rotate(segment, parent);
        if (above) rotate(segment, above);
      }
    }
    return (this.root = segment);
  }
}
