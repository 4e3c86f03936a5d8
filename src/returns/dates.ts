import { daysInMonth } from '../contract/lexical.js';

const DAY_MS = 86_400_000;
const MINUTE_MS = 60_000;

let newZealandCalendar: Intl.DateTimeFormat | undefined;
let lastLookup = { minute: Number.NaN, date: '' };

/** The date in New Zealand at an instant, whatever this machine's zone. */
export function newZealandDate(instant: Date): string {
  const minute = Math.floor(instant.getTime() / MINUTE_MS);
  // Intl is slow beside the rest of a small request.
  if (minute !== lastLookup.minute) {
    const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
    newZealandCalendar ??= new Intl.DateTimeFormat('en', { timeZone: 'Pacific/Auckland', ...digits });
    const parts = Object.fromEntries(newZealandCalendar.formatToParts(instant).map(({ type, value }) => [type, value]));
    lastLookup = { minute, date: `${parts.year}-${parts.month}-${parts.day}` };
  }
  return lastLookup.date;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The last day of the month that is `monthsLater` months after the date's. */
export function endOfMonth(date: string, monthsLater = 0): string {
  const months = Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1 + monthsLater;
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  return `${String(year).padStart(4, '0')}-${String(month).padStart(2, '0')}-${daysInMonth(year, month)}`;
}

/** The date itself, or the Monday after if it falls on a weekend. */
export function onOrNextWeekday(date: string): string {
  const daysToMonday = [1, 0, 0, 0, 0, 0, 2];
  return addDays(date, daysToMonday[new Date(date).getUTCDay()] ?? 0);
}
