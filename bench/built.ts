/** The built package is what is measured: the TypeScript loader adds work of its own to every function. */
const load = (path: string): Promise<never> => import(`../dist/${path}.js`) as Promise<never>;

export const { prepareReturn }: typeof import('../src/returns/check.js') = await load('returns/check');
export const { encodeFileRequest, toFileRequest }: typeof import('../src/returns/payloads.js') =
  await load('returns/payloads');
export const { decodeResponse }: typeof import('../src/contract/decode.js') = await load('contract/decode');
export const { ReturnsClient }: typeof import('../src/index.js') = await load('index');
export const { startMockServer }: typeof import('../src/mock-server/index.js') = await load('mock-server/index');
