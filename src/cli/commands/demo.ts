import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('demo')
    .description('sign in to a throwaway mock, file an example of each form, and read them back')
    .action(async () => (await import('../demo-tour.js')).runDemo());
}
