import '@tallygrid/react/styles.css';
import { lazy, StrictMode, Suspense, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import './styles.css';

const PAGES = [
  { hash: '#file', title: 'Your file', Page: lazy(() => import('./file/file-page.tsx')) },
  { hash: '#enquiry', title: 'Enquiries', Page: lazy(() => import('./enquiry/enquiry-page.tsx')) },
  {
    hash: '#million',
    title: 'A million rows',
    Page: lazy(() => import('./million/million-page.tsx')),
  },
  { hash: '#gallery', title: 'Gallery', Page: lazy(() => import('./gallery/gallery-page.tsx')) },
];

function followHash(listener: () => void) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function Workbench() {
  const hash = useSyncExternalStore(followHash, () => location.hash);
  const current = PAGES.find((page) => page.hash === hash) ?? PAGES[0]!;
  return (
    <>
      <header>
        <strong>Tallygrid</strong>
        <nav aria-label="Pages">
          {PAGES.map((page) => (
            <a key={page.hash} href={page.hash} aria-current={page === current && 'page'}>
              {page.title}
            </a>
          ))}
        </nav>
      </header>
      <Suspense fallback={<main aria-busy>Loading…</main>}>
        <current.Page />
      </Suspense>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Workbench />
  </StrictMode>,
);
