/** Works a value out on first use and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Works a value out for each key on its first use, and keeps it. */
export function byKey<Value>(): (key: string, compute: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, compute) => kept.get(key) ?? kept.set(key, compute()).get(key)!;
}

/** A table's own query, and room for a set filter's and a selection's beside it. */
const ANSWERS_KEPT = 3;

/** Keeps the answers to the last few questions, which are told apart by their JSON. */
export class RecentAnswers<Question, Answer> {
  readonly #kept = new Map<string, { question: Question; answer: Answer }>();

  answer(question: Question, workOut: () => Answer): Answer {
    const key = JSON.stringify(question);
    const entry = this.#kept.get(key) ?? { question, answer: workOut() };
    this.#kept.delete(key);
    this.#kept.set(key, entry);
    if (this.#kept.size > ANSWERS_KEPT) this.#kept.delete(this.#kept.keys().next().value!);
    return entry.answer;
  }

  /** The latest answer to a question that suits. It then counts as recent. */
  find(suits: (question: Question) => boolean): Answer | undefined {
    const entry = [...this.#kept.values()].findLast(({ question }) => suits(question));
    return entry && this.answer(entry.question, () => entry.answer);
  }

  /** A new store that holds only the latest answer, revised, unless that gives undefined. */
  latestAs(
    revise: (answer: Answer, question: Question) => Answer | undefined,
  ): RecentAnswers<Question, Answer> {
    const next = new RecentAnswers<Question, Answer>();
    const latest = [...this.#kept.values()].at(-1);
    const revised = latest && revise(latest.answer, latest.question);
    if (revised) next.answer(latest.question, () => revised);
    return next;
  }
}
