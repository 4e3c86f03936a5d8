/** What the report says about particular rows of IR's templates. */
export interface RowNote {
  text: string;
  rows: readonly string[];
}

/** Rows whose outcome later documents reverse. They run with today's expectation. */
export const OVERRULED: RowNote[] = [
  {
    text: 'The template expects a refusal. Since February 2020 the build pack has allowed zero and negative amounts.',
    rows: [
      'IPS1.50',
      'IPS1.51',
      'AIL 1.34',
      'AIL 1.35',
      'DWT 1.35',
      'DWT 1.36',
      'RWT 1.38',
      'RWT 1.39',
      'NRT1.34',
      'NRT1.35',
    ],
  },
  {
    text: 'The template expects a refusal. Since February 2020 the build pack has had no error code for one amount exceeding another.',
    rows: [
      'IPS1.84',
      'AIL 1.37',
      'AIL 1.60',
      'DWT 1.39',
      'DWT 1.62',
      'DWT 1.84',
      'RWT 1.42',
      'RWT 1.64',
      'NRT1.36',
      'NRT1.38',
      'NRT1.60',
      'NRT1.90',
    ],
  },
  {
    text: 'The template expects a refusal. The schema allows four decimal places in an exchange rate.',
    rows: ['DWT 1.44', 'NRT1.66'],
  },
  {
    text: 'The template expects a refusal. The schema and the build pack make this field optional.',
    rows: ['RWT 1.18', 'RWT 1.19', 'RWT 1.20'],
  },
  {
    text: 'The template expects success. The build pack gives RWT only the income types DIVINT and MAORI.',
    rows: ['RWT 1.75'],
  },
  {
    text: 'The template expects a refusal. The build pack gives a status, Overdue, for a period that has no return.',
    rows: ['IPS3.16', 'RWT3.10', 'NRT3.08 (a)'],
  },
];

/** Rows that can be read in more than one way, and the reading that runs. */
export const AMBIGUOUS: RowNote[] = [
  {
    text: "The template's description expects success, but its type column says error. This test follows the description.",
    rows: ['IPS3.17', 'DWT 1.18', 'RWT 1.21'],
  },
  {
    text: 'The template names a field that cannot have this error. This test uses the field named in the same row for the other forms.',
    rows: ['AIL 1.27', 'AIL 1.30', 'AIL 1.31'],
  },
  {
    text: "The template has a placeholder for the field's name. The rest of the row shows which is meant.",
    rows: ['RWT 1.45', 'RWT 1.46'],
  },
  {
    text: "The template gives DWT's income type. This test sends this form's own income type for dividends.",
    rows: [
      'RWT 1.65',
      'RWT 1.66',
      'NRT1.62',
      'NRT1.63',
      'NRT1.64',
      'NRT1.65',
      'NRT1.66',
      'NRT1.67',
      'NRT1.68',
      'NRT3.18',
    ],
  },
  {
    text: 'The template states no outcome. This test expects the one in the build pack.',
    rows: ['AIL 3.10', 'DWT3.10'],
  },
  {
    text: 'The template has the same text twice. One row runs with a key and the other without.',
    rows: ['RWT 1.82', 'RWT 1.83'],
  },
];

/** Rows that cannot be run against any endpoint. */
export const UNRUNNABLE: RowNote[] = [
  {
    text: 'The template has a placeholder instead of the error to test, so there is no request to send.',
    rows: ['NRT1.57'],
  },
];
