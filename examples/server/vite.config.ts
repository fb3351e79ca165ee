import { getRequestListener } from '@hono/node-server';
import { defineConfig } from 'vite';
import { createApp } from './server.ts';

// The page and the API share Vite's one server.
export default defineConfig({
  plugins: [
    {
      name: 'api',
      async configureServer({ middlewares }) {
        const listener = getRequestListener((await createApp()).fetch);
        middlewares.use((request, response, next) =>
          request.url?.startsWith('/api/') ? listener(request, response) : next(),
        );
      },
    },
  ],
});
