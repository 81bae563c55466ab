const DRAWS_PER_CHECKPOINT = 1024;

interface Copyable<Source> {
  copy(): Source;
}

/** What a source of random numbers gives, draw after draw, by position from 0. */
export class RandomStream<Source extends Copyable<Source>, Value> {
  readonly #draw: (source: Source) => Value;
  #source: Source;
  #position = 0;
  /** Threads ask out of order, so going back must not mean starting over. */
  readonly #checkpoints: Source[];

  constructor(source: Source, draw: (source: Source) => Value) {
    this.#source = source;
    this.#draw = draw;
    this.#checkpoints = [source.copy()];
  }

  at(position: number): Value {
    const nearest = Math.min(
      Math.floor(position / DRAWS_PER_CHECKPOINT),
      this.#checkpoints.length - 1,
    );
    if (position < this.#position || nearest * DRAWS_PER_CHECKPOINT > this.#position) {
      this.#source = this.#checkpoints[nearest]!.copy();
      this.#position = nearest * DRAWS_PER_CHECKPOINT;
    }
    while (this.#position < position) this.#next();
    return this.#next();
  }

  #next(): Value {
    const value = this.#draw(this.#source);
    if (++this.#position === this.#checkpoints.length * DRAWS_PER_CHECKPOINT) {
      this.#checkpoints.push(this.#source.copy());
    }
    return value;
  }
}
