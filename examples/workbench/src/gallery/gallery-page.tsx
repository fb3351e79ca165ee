import type { ComponentType } from 'react';

interface Exhibit {
  readonly title: string;
  readonly about: string;
  readonly default: ComponentType;
}

const exhibits = import.meta.glob<Exhibit>('./exhibits/*.tsx', { eager: true });
const sources = import.meta.glob<string>('./exhibits/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** The code that is shown is the code that runs. */
const codeOf = (path: string) =>
  sources[path]!.slice(sources[path]!.indexOf('export default')).trim();

export default function GalleryPage() {
  return (
    <main>
      <h1>Features, each with its spec</h1>
      <p>The code is React. Vue and Solid take the same props. The records are synthetic.</p>
      {Object.entries(exhibits).map(([path, { title, about, default: Exhibit }]) => (
        <section key={path} className="exhibit">
          <h2>{title}</h2>
          <p>{about}</p>
          <div className="halves">
            <pre className="panel" tabIndex={0}>
              {codeOf(path)}
            </pre>
            <div>
              <Exhibit />
            </div>
          </div>
        </section>
      ))}
    </main>
  );
}
