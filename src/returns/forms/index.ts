import { AIL, type AilLine } from './ail.js';
import { DWT, type DwtLine } from './dwt.js';
import type { Form } from './form.js';
import { IPS, type IpsLine } from './ips.js';
import { NRT, type NrtLine } from './nrt.js';
import {
  PIE_ANN,
  PIE_CER,
  PIE_PRD,
  type PieAnnualFigures,
  type PieCertificate,
  type PiePeriodicFigures,
} from './pie.js';
import { RWT, type RwtLine } from './rwt.js';

/** The contents of a form that has lines. */
export interface WithLines<Line> {
  /** One line for each account or certificate. A request holds up to 5,000, or 3,000 certificates. */
  lineItems: readonly Line[];
}

/** What each form holds beside the payer and the period. */
export interface FormContents<N> {
  IPS: WithLines<IpsLine<N>>;
  AIL: WithLines<AilLine<N>>;
  DWT: WithLines<DwtLine<N>>;
  RWT: WithLines<RwtLine<N>>;
  NRT: WithLines<NrtLine<N>>;
  'PIE-PRD': PiePeriodicFigures<N>;
  'PIE-CER': WithLines<PieCertificate<N>>;
  'PIE-ANN': PieAnnualFigures<N>;
}

/** The forms that can be filed. */
export type FormName = keyof FormContents<string>;

export const FORMS: Readonly<Record<FormName, Form>> = {
  IPS,
  AIL,
  DWT,
  RWT,
  NRT,
  'PIE-PRD': PIE_PRD,
  'PIE-CER': PIE_CER,
  'PIE-ANN': PIE_ANN,
};

/** In an order in which they can be filed. */
export const FORM_NAMES = Object.keys(FORMS) as FormName[];

export function isFormName(name: unknown): name is FormName {
  return typeof name === 'string' && Object.hasOwn(FORMS, name);
}
