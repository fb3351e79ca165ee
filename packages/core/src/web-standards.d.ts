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

declare function clearTimeout(timer: unknown): void;

declare function fetch(url: string, init: object): Promise<Response>;

declare class Response {
  constructor(body: string, init: { status: number; headers: Record<string, string> });
  readonly ok: boolean;
  readonly status: number;
  text(): Promise<string>;
}

interface Request {
  readonly method: string;
  readonly signal: AbortSignal;
  readonly body: {
    getReader(): {
      read(): Promise<{ done: true; value?: undefined } | { done: false; value: Uint8Array }>;
      cancel(): Promise<void>;
    };
  } | null;
}
