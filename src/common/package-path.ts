import { fileURLToPath } from 'node:url';

/** The absolute path of a file that ships with the package, such as `xsd/Common.v2.xsd`. */
export function packagePath(relativePath: string): string {
  return fileURLToPath(new URL(`../../${relativePath}`, import.meta.url));
}
