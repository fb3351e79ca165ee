import { useInsertionEffect, useState } from 'react';

/** A steady function that gives the value of the last committed render. */
export function useLatest<Value>(value: Value): () => Value {
  const [box] = useState(() => ({ value, read: (): Value => box.value }));
  useInsertionEffect(() => {
    box.value = value;
  });
  return box.read;
}
