/** A result, or a promise of it. Most fields need no waiting, and must not pay for it. */
export type Eventually<Result> = Result | Promise<Result>;

/** `given` is handed on to `next`, which spares a hot path a new function for each call. */
export function after<Result, Next, Given = undefined>(
  result: Eventually<Result>,
  next: (result: Result, given: Given) => Eventually<Next>,
  given?: Given,
): Eventually<Next> {
  return result instanceof Promise ? result.then((own) => next(own, given!)) : next(result, given!);
}

/** Maps items one after another, waiting only where it has to. */
export function mapInTurn<Item, Result>(
  items: readonly Item[],
  change: (item: Item) => Eventually<Result>,
): Eventually<Result[]> {
  const results: Result[] = [];
  const resume = (): Eventually<Result[]> => {
    while (results.length < items.length) {
      const result = change(items[results.length]!);
      if (result instanceof Promise)
        return result.then((awaited) => (results.push(awaited), resume()));
      results.push(result);
    }
    return results;
  };
  return resume();
}
