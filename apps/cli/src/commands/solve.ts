import {
  type Algorithm,
  type AllocateOptions,
  allocate,
  type TraceOptions,
  traceSteps,
} from '@stablemate/allocate';
import type { Side } from '@stablemate/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { examples, numberUpTo, refuseFlags, sideFlag, usageError, wholeNumberFrom } from '../flags';
import { addMarketFlags, load, MARKET_HELP, type MarketFlags } from '../market';
import { addOutputFlags, chooseFormat, emit, goesToFile, type OutputFlags, writeStream } from '../output';
import { showProgress } from '../terminal';
import { traceText } from '../trace-text';
import { ALLOCATION_FORMATS, type AllocationFormat, writeAllocation } from '../write-allocation';

const AIMS = ['egalitarian', 'regret', 'placed', 'weight'] as const;
const MOST_EFFORT = 10_000;

interface SolveFlags extends MarketFlags, OutputFlags<AllocationFormat> {
  readonly algorithm?: Algorithm;
  readonly side?: Side;
  readonly trace?: true;
  readonly budget?: number;
  readonly finish?: false;
  readonly optimize?: (typeof AIMS)[number];
  readonly effort?: number;
}

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find a stable matching')
    .argument('<market...>', MARKET_HELP)
    .option('--algorithm <name>', 'majumdar-gunarto or mg (the default); gale-shapley or gs', algorithmNamed)
    .addOption(sideFlag('the side that leads (default: left)'))
    .option('--from <file>', 'start the swaps from this matching')
    .option('--trace', 'show every step')
    .option(
      '--budget <n>',
      'swaps before the sure finish (default: 4 an acceptable pair)',
      wholeNumberFrom(0),
    )
    .option('--no-finish', 'the algorithm as published: a cycle ends the run')
    .addOption(
      new Option(
        '--optimize <aim>',
        'least sum of ranks, best worst rank, most placed, or least weight',
      ).choices(AIMS),
    )
    .option('--weights <file>', 'for --optimize weight: the cost of each pair')
    .option(
      '--effort <n>',
      'for --optimize placed: search n times as long (default: 1)',
      numberUpTo(MOST_EFFORT),
    )
    .addHelpText(
      'after',
      examples(
        'solve students.csv projects.csv',
        'solve students.csv projects.csv --algorithm gs --output result.xlsx',
        'solve form.csv --capacities places.csv --priority-score Grade',
        'solve students.csv projects.csv --optimize placed',
        'solve examples/paper/example-4-1.txt --trace',
      ),
    )
    .action(solve);
  addOutputFlags(addMarketFlags(command), ALLOCATION_FORMATS);
}

function algorithmNamed(name: string): Algorithm {
  if (name === 'mg' || name === 'majumdar-gunarto') return 'majumdar-gunarto';
  if (name === 'gs' || name === 'gale-shapley') return 'gale-shapley';
  throw new InvalidArgumentError('Use majumdar-gunarto, mg, gale-shapley or gs.');
}

async function solve(paths: string[], given: SolveFlags): Promise<void> {
  // Commander makes `finish` true when --no-finish is absent, which would count as a flag that was given.
  const flags = { ...given, finish: given.finish === false ? given.finish : undefined };
  refuseClashes(flags);
  const format = chooseFormat(flags, ALLOCATION_FORMATS);
  const loaded = await load(paths, flags);
  const { side, seed, budget, finish, effort } = flags;
  const options: AllocateOptions = {
    ...loaded.options,
    side,
    seed,
    budget,
    finish,
    effort,
    method: flags.optimize ?? flags.algorithm,
    onProgress: (fraction) => showProgress('Placing more people', fraction),
  };
  showProgress('Solving');
  const allocation = allocate(loaded.market, options);

  const traced: TraceOptions = { ...options, method: flags.algorithm };
  if (flags.trace && format !== 'json') {
    const text = traceText(loaded.market, traced);
    const wouldSpoilCsv = format === 'csv' && !goesToFile(flags.output);
    await (wouldSpoilCsv ? writeStream(process.stderr, text) : emit(text));
  }
  const steps = flags.trace && traceSteps(loaded.market, traced);
  await writeAllocation(allocation, loaded, { format, output: flags.output }, steps);
}

function refuseClashes(flags: SolveFlags): void {
  const { optimize, algorithm, weights } = flags;
  if (optimize) {
    refuseFlags(
      flags,
      ['from'],
      'does not go with --optimize. To keep the most of a matching, use stablemate repair',
    );
    const why = 'does not go with --optimize, which has a method of its own. Remove one of them';
    refuseFlags(flags, ['algorithm', 'side', 'trace', 'budget', 'finish'], why);
  }
  if (algorithm === 'gale-shapley') {
    refuseFlags(
      flags,
      ['from', 'budget', 'finish'],
      'does not go with gale-shapley. Use --algorithm majumdar-gunarto',
    );
  }
  if (optimize !== 'placed') refuseFlags(flags, ['effort'], 'needs --optimize placed');
  if (optimize !== 'weight') refuseFlags(flags, ['weights'], 'needs --optimize weight');
  else if (weights === undefined) throw usageError('--optimize weight needs --weights FILE.');
}
