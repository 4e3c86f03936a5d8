import * as v from 'valibot';
import type { Nullable } from '../common/nullable.js';
import { optionsObject, parseOptions } from '../common/options.js';
import { figure } from './problem-list.js';
import { AUSTRIA } from './profiles/austria.js';
import { BELGIUM } from './profiles/belgium.js';
import { BRUNEI } from './profiles/brunei.js';
import { CROATIA } from './profiles/croatia.js';
import { FINLAND } from './profiles/finland.js';
import { INDONESIA } from './profiles/indonesia.js';
import { MOLDOVA } from './profiles/moldova.js';
import { NEW_ZEALAND } from './profiles/new-zealand.js';
import type { Authority } from './profiles/profile.js';
import { SAN_MARINO } from './profiles/san-marino.js';
import { SINGAPORE } from './profiles/singapore.js';
import { SLOVENIA } from './profiles/slovenia.js';
import { SWEDEN } from './profiles/sweden.js';
import { UNITED_KINGDOM } from './profiles/united-kingdom.js';
import { UNITED_STATES } from './profiles/united-states.js';
import { SCHEMA_TITLES } from './schema/recognise.js';
import type { DisclosureAuthority, DisclosureRuleList } from './types.js';

export const AUTHORITIES: Readonly<Record<DisclosureAuthority, Authority>> = {
  nz: NEW_ZEALAND,
  at: AUSTRIA,
  be: BELGIUM,
  bn: BRUNEI,
  fi: FINLAND,
  gb: UNITED_KINGDOM,
  hr: CROATIA,
  id: INDONESIA,
  md: MOLDOVA,
  se: SWEDEN,
  sg: SINGAPORE,
  si: SLOVENIA,
  sm: SAN_MARINO,
  us: UNITED_STATES,
};

export const AUTHORITY_IDS = Object.keys(AUTHORITIES) as DisclosureAuthority[];

export const AUTHORITY_OPTION = v.optional(v.picklist(AUTHORITY_IDS));

/** Every rule that is checked for an authority, and those of its guides that cannot be checked offline. */
export function disclosureRules(options?: Nullable<{ authority?: DisclosureAuthority }>): DisclosureRuleList {
  const schema = optionsObject({ authority: AUTHORITY_OPTION });
  const { authority = 'nz' } = parseOptions(schema, options ?? {}, 'disclosureRules');
  const { name, guides, profiles, notChecked, maxFileBytes } = AUTHORITIES[authority];
  const rules = profiles.flatMap(({ regime, schemas, rules }) =>
    rules.map(({ id, builtIn, severity, codes = [], description }) => ({
      regime,
      schemas: schemas.map((schema) => SCHEMA_TITLES[schema]),
      code: id,
      severity,
      authorityCodes: [...codes],
      description: `${description}${builtIn === 'file-too-large' ? ` of ${figure(maxFileBytes)} bytes` : ''}.`,
    })),
  );
  return {
    authority,
    name,
    guides,
    schemas: profiles.flatMap(({ schemas }) => schemas.map((schema) => SCHEMA_TITLES[schema])),
    rules,
    notChecked: [...notChecked],
  };
}
