import { edit, richer, whole } from '../disclosures.js';
import { breaks } from '../profile-suite.js';

/** The text of the first element of a name, and of the last. */
export const textOf = (name) => new RegExp(`(?<=<${name}(?: [^>]*)?>)[^<]*`);
export const lastTextOf = (name) => new RegExp(`(?<=<${name}(?: [^>]*)?>)[^<]*(?![^]*<${name}[ >])`);

export const renamed = (xml) => edit(xml, textOf('Name'), 'Renamed Bank');

/**
 * Gives `file(number, messageType, records)`, which makes a later file from an example. `records` maps FI, A1 and A2
 * to `DocTypeIndic id [corrected id]`, where an id is a file's number, with `.A2` for another record's. A record that
 * it omits is left out.
 */
export function seriesOf(example, messageRefId, docRefId) {
  return (number, messageType, records) => {
    const names = ['FI', 'A1', 'A2'];
    const text = edit(
      example,
      ...[textOf('MessageRefId'), messageRefId(number), 'CRS701', messageType],
      ...['T09:30:00', `T09:30:0${number - 1}`],
    );
    return text.replace(/<(ReportingFI|AccountReport)>.*?<\/\1>/gs, (record) => {
      const name = names.shift();
      if (!records[name]) return '';
      const [type, ...ids] = records[name].split(' ');
      const lines = ids.map((id, index) => {
        const [file, other = name] = id.split('.');
        const tag = index === 0 ? 'stf:DocRefId' : 'stf:CorrDocRefId';
        return `<${tag}>${docRefId(Number(file), other)}</${tag}>\n`;
      });
      const spec = `<DocSpec>\n<stf:DocTypeIndic>${type}</stf:DocTypeIndic>\n${lines.join('')}</DocSpec>`;
      return record.replace(whole('DocSpec'), spec);
    });
  };
}

/** The example with its CRS101 account reported again, as CRS103, under this DocRefId. */
export function withCrs103(xml, docRefId) {
  const [report] = xml.match(/<AccountReport>(?:(?!<AccountReport>).)*CRS101.*?<\/AccountReport>/s);
  const twin = edit(report, 'CRS101', 'CRS103', whole('ControllingPerson'), '', textOf('stf:DocRefId'), docRefId);
  return edit(xml, '</ReportingGroup>', `${twin}\n$&`);
}

export const withOwnerOnIndividual = (xml) =>
  edit(xml, '</AccountHolder>', `$&\n${xml.match(whole('ControllingPerson'))[0]}`);

/** The example with a Sponsor, under this DocRefId. */
export function withSponsor(xml, docRefId) {
  const sponsor = edit(xml.match(whole('ReportingFI'))[0], /ReportingFI/g, 'Sponsor', textOf('stf:DocRefId'), docRefId);
  return edit(xml, '<ReportingGroup>', `$&\n${sponsor}`);
}

/**
 * What Austria's and Indonesia's guides both take from the OECD's way of correcting: the files that they describe, and
 * the cases. `yearBefore` moves a file to the period before.
 */
export function correctionSuite(first, file, yearBefore) {
  const correct = (records, number = 2) => richer(file(number, 'CRS702', records), `${number}.00`);
  const correction = correct({ FI: 'OECD0 1', A1: 'OECD2 2 1' });
  const second = correct({ FI: 'OECD0 1', A1: 'OECD2 3 2' }, 3);
  const addition = file(2, 'CRS701', { FI: 'OECD0 1', A1: 'OECD1 2' });
  const moved = renamed(file(2, 'CRS702', { FI: 'OECD2 2 1' }));
  const deletion = file(2, 'CRS702', { FI: 'OECD0 1', A1: 'OECD3 2 1' });
  const deleteAll = file(2, 'CRS702', { FI: 'OECD3 2 1', A1: 'OECD3 2 1', A2: 'OECD3 2 1' });
  const history = [first];
  const pair = (rule, passes, fails, more = { history }) => ({ rule, passes, fails, ...more });
  const earlierYear = yearBefore(first);
  const [earlierFi, earlierAccount] = earlierYear.match(/(?<=<stf:DocRefId>)[^<]*/g);
  const bothYears = { history: [earlierYear, first] };

  const examples = {
    'a correction': { xml: correction, history },
    'a correction of a correction': { xml: second, history: [first, correction] },
    'more accounts': { xml: addition, history },
    'a correction of the institution alone': { xml: moved, history },
    'a deleted account': { xml: deletion, history },
    'a deletion of everything': { xml: deleteAll, history },
    'new data after that': { xml: file(3, 'CRS701', { FI: 'OECD1 3', A1: 'OECD1 3' }), history: [first, deleteAll] },
    'a rejected file, sent again': { xml: first, history: [{ rejected: richer(first) }] },
    'the next year': { xml: first, history: [earlierYear] },
  };
  const cases = [
    pair('doc-ref-id-repeated', first, file(1, 'CRS701', { FI: 'OECD1 1', A1: 'OECD1 1', A2: 'OECD1 1.A1' }), {}),
    pair(['message-ref-id-reused', 'doc-ref-id-reused'], addition, file(1, 'CRS701', { FI: 'OECD0 1', A1: 'OECD1 1' })),
    breaks('doc-type-message-type', correction, 'CRS702', 'CRS701'),
    breaks('doc-type-message-type', addition, 'CRS701', 'CRS702'),
    breaks('doc-type-mix', deleteAll, lastTextOf('stf:DocTypeIndic'), 'OECD2'),
    breaks('resend-not-allowed', addition, 'OECD1', 'OECD0'),
    breaks('corr-doc-ref-id-missing', correction, whole('stf:CorrDocRefId'), ''),
    pair('corr-doc-ref-id-unexpected', addition, file(2, 'CRS701', { FI: 'OECD0 1', A1: 'OECD1 2 1' })),
    pair('corr-doc-ref-id-same-file', correction, correct({ FI: 'OECD0 1', A1: 'OECD2 2 2' }), {}),
    pair('correction-unknown', correction, correct({ FI: 'OECD0 1', A1: 'OECD2 2 7' })),
    pair('correction-superseded', second, correct({ FI: 'OECD0 1', A1: 'OECD2 3 1' }, 3), {
      history: [first, correction],
    }),
    pair('correction-of-deletion (warning)', file(3, 'CRS701', { FI: 'OECD0 1', A1: 'OECD1 3' }), second, {
      history: [first, deletion],
    }),
    pair('resend-unknown', correction, correct({ FI: 'OECD0 7', A1: 'OECD2 2 1' })),
    pair('resend-changed', correction, renamed(correction)),
    pair(
      'resend-superseded',
      renamed(correct({ FI: 'OECD0 2', A1: 'OECD2 3 1' }, 3)),
      correct({ FI: 'OECD0 1', A1: 'OECD2 3 1' }, 3),
      { history: [first, moved] },
    ),
    pair('deletion-leaves-accounts', deleteAll, file(2, 'CRS702', { FI: 'OECD3 2 1', A1: 'OECD3 2 1' })),
  ];
  const resentFromEarlierYear = {
    passes: addition,
    fails: edit(addition, textOf('stf:DocRefId'), earlierFi),
    ...bothYears,
  };
  const correctedFromEarlierYear = {
    passes: correction,
    fails: edit(correction, textOf('stf:CorrDocRefId'), earlierAccount),
    ...bothYears,
  };
  return { examples, cases, correction, second, addition, resentFromEarlierYear, correctedFromEarlierYear };
}
