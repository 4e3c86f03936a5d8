/** Signs that an amount is not in New Zealand dollars. */

export const OTHER_CURRENCY = /\b(?:aud|usd|eur|gbp|cad|sgd|hkd|jpy|cny|chf)\b|[€£¥]|\b(?:us|au?|hk)\$/i;

/** As a heading, or a row under the headings, names one. */
export const OTHER_UNIT = new RegExp(
  String.raw`\b(?:cents?|thousands)\b|\(c\)|(?<![\d.,])000|${OTHER_CURRENCY.source}`,
  'i',
);
