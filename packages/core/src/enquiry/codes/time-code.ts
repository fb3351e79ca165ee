import { twoDigits, type Code } from './code.ts';

const SECONDS_PER_DAY = 86_400;
const TIME = /^(\d\d?)(?:[^\w\s]([0-5]\d)(?:[^\w\s]([0-5]\d))?)?\s?(?:([AP])M?)?$/i;

function secondsOf(text: string): string | undefined {
  const [, hours, minutes = 0, seconds = 0, half] = TIME.exec(text.trim()) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 23)) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return String(hour * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** The MT family: seconds since midnight, with H for twelve hours, S for seconds, and a separator. */
export function parseTimeCode(code: string): Code | undefined {
  const match = /^MT([HS]{0,2})([^\w\s])?$/i.exec(code);
  if (!match) return undefined;
  const [, flags = '', separator = ':'] = match;
  const [hasHalves, hasSeconds] = [/H/i.test(flags), /S/i.test(flags)];
  return {
    subject: 'a time',
    input: secondsOf,
    output(text) {
      if (!/^\s*\d{1,15}(?:\.\d*)?\s*$/.test(text)) return undefined;
      const seconds = Math.floor(Number(text)) % SECONDS_PER_DAY;
      const hour = Math.floor(seconds / 3600);
      const parts = [
        hasHalves ? hour % 12 || 12 : hour,
        Math.floor(seconds / 60) % 60,
        seconds % 60,
      ];
      const half = hasHalves ? (hour < 12 ? 'AM' : 'PM') : '';
      return (
        parts
          .slice(0, hasSeconds ? 3 : 2)
          .map(twoDigits)
          .join(separator) + half
      );
    },
  };
}
