import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('demo')
    .description('file an example of each form with a temporary mock of IR, and read them back; nothing is sent to IR')
    .action(async () => (await import('../demo-tour.js')).runDemo());
}
