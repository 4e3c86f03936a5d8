const MIB = 1024 * 1024;

export const MAX_REQUEST_BYTES = 32 * MIB;
/** Bounds the tree that libxml2 builds, because WebAssembly never gives memory back. */
export const MAX_REQUEST_NODES = 1_000_000;
/** In the server's certificate, beside the address that it listens on and loopback. */
export const MAX_HOSTNAMES = 50;
/** A seed or a snapshot, as a file or a control route's body. */
export const MAX_SEED_BYTES = 256 * MIB;
export const MAX_OAUTH_BODY_BYTES = 16 * 1024;
export const MAX_DELAY_MS = 3_600_000;
export const MAX_LOGGED_REQUESTS = 1000;
export const MAX_LOGGED_BYTES = 32 * MIB;
/** Past this many tokens, or authorisation codes, the oldest is forgotten. */
export const MAX_TOKENS = 20_000;
/** IR's own bounds on a response. */
export const MAX_STATUS_MESSAGES = 200;
export const MAX_RESPONSE_BODIES = 100;
