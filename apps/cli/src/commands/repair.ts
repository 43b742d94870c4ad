import { allocate } from '@stablemate/allocate';
import type { Command } from 'commander';
import { examples } from '../flags';
import { addMarketFlags, load, MARKET_HELP, type MarketFlags } from '../market';
import { addOutputFlags, chooseFormat, type OutputFlags } from '../output';
import { showProgress } from '../terminal';
import { ALLOCATION_FORMATS, type AllocationFormat, writeAllocation } from '../write-allocation';

interface RepairFlags extends MarketFlags, OutputFlags<AllocationFormat> {
  readonly from: string;
}

export function addRepair(program: Command): void {
  const command = program
    .command('repair')
    .description('after a change, find the stable matching that keeps the most pairs')
    .argument('<market...>', MARKET_HELP)
    .requiredOption('--from <file>', 'the earlier matching: any output of solve, or two columns of names')
    .addHelpText(
      'after',
      examples('repair students.csv projects.csv --from result.xlsx --output repaired.xlsx'),
    )
    .action(repair);
  addOutputFlags(addMarketFlags(command), ALLOCATION_FORMATS);
}

async function repair(paths: string[], flags: RepairFlags): Promise<void> {
  const format = chooseFormat(flags, ALLOCATION_FORMATS);
  const loaded = await load(paths, flags);
  showProgress('Repairing');
  const allocation = allocate(loaded.market, { ...loaded.options, method: 'repair', seed: flags.seed });
  await writeAllocation(allocation, loaded, { format, output: flags.output });
}
