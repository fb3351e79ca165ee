import { listenerNameOf, TABLE } from '@tallygrid/ui';
import { ENQUIRY, STEPPER } from '@tallygrid/ui/screens';
import '../../src/styles/index.css';
import * as bank from './bank.js';
import * as fixtures from './fixtures.js';

const EVENT_NAMES = {
  Enquiry: ENQUIRY.eventNames,
  Toolbar: ['toolTriggered'],
  Stepper: STEPPER.eventNames,
};

/** What the tests reach in the page. Each framework's page adds `show`, `set` and `unmount`. */
export const host = { events: [], renderCount: 0, handle: undefined };

if (typeof window === 'object') window.host = host;

/** New props with new listeners, as an inline element has on every render. */
export function propsOf(makeProps, state, scene) {
  host.renderCount++;
  const listeners = (EVENT_NAMES[scene] ?? TABLE.eventNames).map((name) => [
    listenerNameOf(name),
    (detail) => host.events.push([name, { ...detail }]),
  ]);
  return { ...Object.fromEntries(listeners), ...makeProps({ ...fixtures, ...bank }, state) };
}

/** The members of `all` that are named. */
export const pick = (all, names = []) => Object.assign({}, ...names.map((name) => all[name]));
