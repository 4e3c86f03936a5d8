import { AUTHORITIES, AUTHORITY_IDS } from './authorities.js';
import { child, children, childValue } from './element.js';
import type { Context } from './rules/context.js';
import type { DisclosureAuthority, DisclosureProblem } from './types.js';

// New Zealand's rules apply when no authority is named. These tell a user whose file is plainly another country's.

const OWN_SCHEMAS: Partial<Record<Context['schema'], DisclosureAuthority>> = {
  'at-national': 'at',
  'hr-nil': 'hr',
  'uk-aeoi-2.0': 'gb',
};

/** The sending country, unless that is New Zealand or the institution says that it is resident elsewhere. */
function foreignCountry({ header, institution }: Context): string | undefined {
  const country = childValue(header, 'TransmittingCountry');
  const residences = children(institution?.element, 'ResCountryCode').map(({ text }) => text);
  const agrees = residences.length === 0 || residences.includes(country ?? '');
  return agrees && country !== 'NZ' ? country : undefined;
}

export function likelyAuthority(context: Context): DisclosureAuthority | undefined {
  const country = foreignCountry(context);
  const own = OWN_SCHEMAS[context.schema] ?? AUTHORITY_IDS.find((id) => AUTHORITIES[id].country === country);
  return own ?? (country && context.schema === 'fatca-1.1' ? 'us' : undefined);
}

export function otherAuthorityProblem(context: Context, file: string | undefined): DisclosureProblem | undefined {
  const [id, country] = [likelyAuthority(context), foreignCountry(context)];
  if (!id && !country) return undefined;
  const origin = country
    ? `is sent from ${country}`
    : `is in a schema that only ${AUTHORITIES[id ?? 'nz'].country} uses`;
  return {
    severity: 'error',
    code: 'other-authority',
    message: `The file ${origin}, but no authority was named, so New Zealand's rules were applied.`,
    mend: id
      ? `Check it with --authority ${id} (in the library, authority: '${id}').`
      : `There are no rules for ${country}, so only the schema errors hold. --authority takes ${AUTHORITY_IDS.join(', ')}.`,
    location: { ...(file && { file }), row: child(context.header, 'TransmittingCountry')?.line ?? 1 },
  };
}
