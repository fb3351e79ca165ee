import { copyProps } from '@tallygrid/ui';
import { toRaw, unref } from 'vue';

function rawRecordsOf(records: readonly unknown[]): unknown[] {
  // Asking for an iterator tracks the array. Reading an element through it would make a proxy.
  records[Symbol.iterator]();
  return toRaw(records).map(toRaw);
}

/** Props without proxies or refs. */
export function plainPropsOf(props: object): object {
  return copyProps({ ...props }, { open: unref, whole: toRaw, records: rawRecordsOf }) as object;
}
