import { resolve } from 'node:path';
import { testCodecAgainst } from '../support/codec-properties.js';

testCodecAgainst(() => resolve('xsd'));
