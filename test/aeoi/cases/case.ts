import { CRS, edit, FATCA } from '../disclosures.js';

// Each case is a file that passes, a nearly identical one that breaks one rule, and what is on the line at fault.

/** The two files differ in what replaces `from`. `$&` keeps it. */
export const swap = (rule, xml, from, good, bad, at = bad) => ({
  rule,
  passes: edit(xml, from, good),
  fails: edit(xml, from, bad),
  at,
});
export const pair = (rule, passes, fails, at) => ({ rule, passes, fails, at });

/** `make` gets each example, and its prefixes for people and for addresses. */
export const inBoth = (make) => [make(CRS, '', 'cfc:'), make(FATCA, 'sfa:', 'sfa:')].flat();
