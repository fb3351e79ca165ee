/** Works a value out on first use and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** A table's own query, and room for a set filter's and a selection's beside it. */
const ANSWERS_KEPT = 3;

/** Keeps the answers to the last few questions, which are told apart by their JSON. */
export function recentAnswers<Answer>(): (question: unknown, answer: () => Answer) => Answer {
  const kept = new Map<string, Answer>();
  return (question, answer) => {
    const key = JSON.stringify(question);
    const result = kept.get(key) ?? answer();
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > ANSWERS_KEPT) kept.delete(kept.keys().next().value!);
    return result;
  };
}
