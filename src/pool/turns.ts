/** Whose job it is, from the widest group inwards, such as a key and then a kind of work. */
export type Turn = readonly string[];

interface Entry {
  turn: Turn;
  size: number;
}

/** One name in a turn, with all that is below it. */
class Group<Job> {
  /** In the order of their turns. */
  readonly below = new Map<string, Group<Job>>();
  /** Only in an innermost group. In the order of arrival. */
  readonly jobs = new Set<Job>();
  waiting = 0;
  size = 0;
  running = 0;
}

/**
 * A queue in which groups take turns at every level. The next job is of the group with the fewest
 * running and, among equals, the one that has waited longest since its last job ended. Nothing is
 * interrupted, so long work shares the workers only if it comes as many short jobs.
 */
export class Turns<Job extends Entry> {
  readonly #all = new Group<Job>();

  get waiting(): number {
    return this.#all.waiting;
  }

  get size(): number {
    return this.#all.size;
  }

  add(job: Job): void {
    this.#count(job, 1).jobs.add(job);
  }

  /** Takes a job out, if it still waits. */
  remove(job: Job): void {
    if (this.#groupsOf(job).at(-1)!.jobs.delete(job)) this.#count(job, -1);
    this.#forgetIdle(job);
  }

  /** The job whose turn it is. It counts as running until `finish`. */
  next(): Job | undefined {
    const [job] = this.#innermost(({ running }) => -running).jobs;
    if (!job) return undefined;
    for (const group of this.#groupsOf(job)) group.running++;
    this.remove(job);
    return job;
  }

  /** Sends the job's groups to the back. */
  finish(job: Job): void {
    const groups = this.#groupsOf(job);
    for (const group of groups) group.running--;
    for (const [depth, name] of job.turn.entries()) {
      groups[depth]!.below.delete(name);
      groups[depth]!.below.set(name, groups[depth + 1]!);
    }
    this.#forgetIdle(job);
  }

  /** The job to refuse when the queue is too full: the newest of the group that has most. */
  greediest(measure: 'waiting' | 'size'): Job | undefined {
    // Among equals it is the group that came last, so that none is pushed out for one like it.
    return [...this.#innermost((group, place) => group[measure] + place / 2 ** 20).jobs].at(-1);
  }

  /** Goes down by the first group with the highest score, among those that wait. */
  #innermost(score: (group: Group<Job>, place: number) => number): Group<Job> {
    let group = this.#all;
    while (group.waiting > group.jobs.size) {
      const waiting = [...group.below.values()].filter((below) => below.waiting > 0);
      const scores = waiting.map(score);
      group = waiting[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))]!;
    }
    return group;
  }

  #count(job: Job, change: 1 | -1): Group<Job> {
    const groups = this.#groupsOf(job);
    for (const group of groups) {
      group.waiting += change;
      group.size += change * job.size;
    }
    return groups.at(-1)!;
  }

  #groupsOf({ turn }: Job): Group<Job>[] {
    const groups = [this.#all];
    for (const name of turn) {
      const { below } = groups.at(-1)!;
      if (!below.has(name)) below.set(name, new Group());
      groups.push(below.get(name)!);
    }
    return groups;
  }

  #forgetIdle(job: Job): void {
    const groups = this.#groupsOf(job);
    const depth = groups.slice(1).findIndex(({ waiting, running }) => waiting + running === 0);
    if (depth >= 0) groups[depth]!.below.delete(job.turn[depth]!);
  }
}
