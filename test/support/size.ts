/** `npm run test:large` runs some files again, with more random cases, or with input of many megabytes. */
export const IS_LARGE = process.env.LARGE_TESTS === '1';

/** How many of a slow property's cases to run. */
export const runs = (count) => (IS_LARGE ? count : Math.ceil(count / 5));
