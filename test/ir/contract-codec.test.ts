import { testCodecAgainst } from '../support/codec-properties.js';
import { irPath } from '../support/ir-files.js';

testCodecAgainst(() => irPath('schemas'));
