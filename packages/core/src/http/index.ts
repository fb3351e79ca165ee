export { createHttpSource, type HttpSourceOptions } from './http-source.ts';
export { createQueryHandler, type QueryHandlerOptions } from './query-handler.ts';
