/** Works a value out on first use and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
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
