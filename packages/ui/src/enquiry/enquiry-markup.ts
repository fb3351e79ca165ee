import type { EnquiryScreen, EnquiryScreenView } from '@tallygrid/core/enquiry';
import type { Say } from '@tallygrid/core/internal-enquiry';
import { rootAttributesOf, type Look } from '../look.ts';
import { button, iconButton } from '../markup/controls.ts';
import { icon } from '../markup/icons.ts';
import { h, type Child, type MarkupElement } from '../markup/markup.ts';
import { standingLinesMarkup } from '../markup/standing-lines.ts';
import { stepsMarkup } from '../stepper/stepper-markup.ts';
import { criterionMarkup } from './form-markup.ts';

/** What an enquiry's markup is made from. */
export interface EnquiryScope {
  readonly screen: EnquiryScreen;
  readonly view: EnquiryScreenView;
  readonly look: Look;
  readonly say: Say;
  readonly number: (count: number) => string;
  readonly id: string | undefined;
  readonly resultsToolbar: MarkupElement;
  readonly selectionToolbar: MarkupElement;
  readonly table: MarkupElement | undefined;
  /** Why the last export failed. */
  readonly exportError: string | undefined;
  readonly showsWarnings: boolean;
  toggleWarnings(): void;
}

function trailMarkup({ screen, view: { trail, attributes }, say }: EnquiryScope): Child {
  if (trail.length < 2 || attributes.includes('NO.BREADCRUMBS')) return undefined;
  const options = { steps: trail, activeStepIndex: trail.length - 1, interactive: true };
  return h(
    'div',
    { class: 'tg-trail', role: 'navigation', 'aria-label': say('trail') },
    stepsMarkup(options, undefined, say, screen.goBack),
  );
}

function barMarkup({ screen, view, say, resultsToolbar }: EnquiryScope): MarkupElement {
  return h('div', { class: 'tg-enquiry-bar' }, [
    view.trail.length > 1 &&
      iconButton('chevron_left', say('back'), { press: () => screen.goBack() }),
    h(
      'div',
      { class: 'tg-enquiry-title', role: 'heading', 'aria-level': 2, tabindex: -1 },
      view.title,
    ),
    view.status !== 'waiting' && resultsToolbar,
  ]);
}

function criteriaMarkup({ view, say }: EnquiryScope): Child {
  const chips = view.criteria.map(({ label, operator, text }) =>
    h('span', { class: 'tg-chip' }, `${label} ${say(operator)} ${text}`),
  );
  return chips.length > 0 && h('div', { class: 'tg-chips' }, chips);
}

function formMarkup({ screen, view, say, id, selectionToolbar }: EnquiryScope): MarkupElement {
  return h(
    'div',
    {
      key: `form ${view.trail.length}`,
      class: 'tg-selection',
      role: 'group',
      'aria-label': say('selection'),
    },
    [
      h(
        'div',
        { class: 'tg-criteria' },
        view.form.map((entry, i) => criterionMarkup(entry, i, id, screen, say)),
      ),
      selectionToolbar,
    ],
  );
}

function warningsMarkup({
  view: { warnings },
  say,
  showsWarnings,
  toggleWarnings,
}: EnquiryScope): Child {
  if (warnings.length === 0) return undefined;
  return h('div', { class: 'tg-warnings' }, [
    button({ class: 'tg-link', 'aria-expanded': showsWarnings, press: toggleWarnings }, [
      icon('warning'),
      h('span', {}, say('warnings', { count: warnings.length })),
    ]),
    showsWarnings &&
      h(
        'div',
        { role: 'list' },
        warnings.map(({ message }) => h('div', { role: 'listitem' }, message)),
      ),
  ]);
}

function statusOf({ view: { status, report }, say, number }: EnquiryScope): string {
  if (status === 'running') return say('running');
  return report ? say('resultCount', { count: number(report.rows.length) }) : '';
}

/** The whole component. */
export function enquiryMarkup(scope: EnquiryScope): MarkupElement {
  const { view, look, say, number, table } = scope;
  const { status, progress, attributes } = view;
  const error = view.error ?? scope.exportError;
  return h(
    'div',
    {
      ...rootAttributesOf('tg-enquiry', look),
      role: 'group',
      'aria-label': look.label ?? view.title,
      'data-headings': attributes.includes('NO.COLUMN.HEADER') && 'none',
    },
    [
      trailMarkup(scope),
      barMarkup(scope),
      criteriaMarkup(scope),
      view.isFormOpen && formMarkup(scope),
      error &&
        h('div', { class: 'tg-notice', role: 'alert' }, [icon('error'), h('span', {}, error)]),
      status === 'running' && h('div', { class: 'tg-progress' }),
      status === 'running' &&
        !table &&
        h(
          'div',
          { class: 'tg-empty' },
          progress
            ? say('progress', { done: number(progress.done), total: number(progress.total) })
            : say('running'),
        ),
      standingLinesMarkup(view.header),
      table,
      standingLinesMarkup(view.footer),
      warningsMarkup(scope),
      h('div', { class: 'tg-spoken', role: 'status' }, statusOf(scope)),
    ],
  );
}
