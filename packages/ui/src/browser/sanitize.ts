import DOMPurify from 'dompurify';

/** Without scripts and handlers, and without what would restyle or submit the host's page. */
export function sanitizeHtml(html: string): string {
  return DOMPurify.sanitize(html, {
    FORBID_TAGS: ['style', 'form', 'dialog'],
    FORBID_ATTR: ['form', 'popover', 'popovertarget'],
  });
}
