import type { EnquiryScreenView } from '@tallygrid/core/enquiry';

const errorsOf = ({ form }: EnquiryScreenView) => form.filter(({ error }) => error);

/** Where the focus belongs after a change, as selectors in order of choice. */
function placesAfter(earlier: EnquiryScreenView, view: EnquiryScreenView): string[] {
  const title = '.tg-enquiry-title';
  if (errorsOf(view).some((entry) => !earlier.form.includes(entry))) return ['[aria-invalid]'];
  if (view.isFormOpen && (!earlier.isFormOpen || view.trail.length > earlier.trail.length))
    return ['.tg-criterion input', title];
  if (view.trail.length < earlier.trail.length) return ['tbody > [tabindex="0"]', title];
  return view.trail.length > earlier.trail.length ? [title] : [];
}

/** Moves the focus as the user goes through a screen. It takes none from elsewhere in the page. */
export class EnquiryFocus {
  #seen: EnquiryScreenView;
  #wasInside = false;

  constructor(first: EnquiryScreenView) {
    this.#seen = first;
  }

  beforeRender(root: HTMLElement | undefined): void {
    this.#wasInside ||= !!root?.matches(':focus-within');
  }

  rendered(root: HTMLElement, view: EnquiryScreenView): void {
    const places = this.#wasInside ? placesAfter(this.#seen, view) : [];
    if (this.#wasInside && document.activeElement === document.body)
      places.push('.tg-enquiry-title');
    [this.#seen, this.#wasInside] = [view, false];
    const element = places.map((place) => root.querySelector<HTMLElement>(place)).find(Boolean);
    element?.focus({ preventScroll: element.tagName === 'TR' });
  }
}
