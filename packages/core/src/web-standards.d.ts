// Core has no DOM or Node types. These few globals are in every host that it runs in.

declare const console: Record<'warn' | 'debug', (...parts: unknown[]) => void>;

declare function setTimeout(callback: () => void, milliseconds: number): unknown;

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

interface AbortSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

declare class AbortController {
  readonly signal: AbortSignal;
  abort(): void;
}
