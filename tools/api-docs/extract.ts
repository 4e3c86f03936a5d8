import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, type IConfigFile } from '@microsoft/api-extractor';

export interface EntryPoint {
  /** What a program imports: `ir-returns`, `ir-returns/formats` and so on. */
  specifier: string;
  /** The path of its built declarations. */
  types: string;
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export const ENTRY_POINTS: EntryPoint[] = Object.entries<{ types?: string }>(manifest.exports).flatMap(
  ([subpath, { types }]) => (types ? [{ specifier: manifest.name + subpath.slice(1), types }] : []),
);

/** API Extractor takes each entry point for a package, and a package's name can have no slash. */
export const packageNameOf = ({ specifier }: EntryPoint): string => specifier.replace('/', '-');

/** Shared, since compiling takes most of the time. */
let compilerState: CompilerState | undefined;

/** Runs API Extractor on one entry point of the build, and throws if it reports an error. */
export function extract(entry: EntryPoint, outputs: Pick<IConfigFile, 'apiReport' | 'docModel'>): void {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    packageJson: { name: packageNameOf(entry), version: manifest.version },
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(entry.types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', target: 'es2023', types: ['node'], strict: true },
          files: ENTRY_POINTS.map(({ types }) => resolve(types)),
        },
      },
      ...outputs,
    },
  });
  compilerState ??= CompilerState.create(config);
  const errors: string[] = [];
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      if (message.logLevel === 'error' || message.category === 'Compiler') {
        errors.push(message.formatMessageWithLocation(resolve('.')));
      }
      message.handled = true;
    },
  });
  if (errors.length > 0)
    throw new Error(`The declarations of ${entry.specifier} cannot be read:\n${errors.join('\n')}`);
}
