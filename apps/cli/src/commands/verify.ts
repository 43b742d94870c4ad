import { lemmaReport, readingLines } from '@stablemate/allocate';
import { createMatching, type Matching, type Pair } from '@stablemate/core';
import { writeTextTable } from '@stablemate/io';
import { blockingPairs, type LemmaCheck, rankStatistics, type Verdict, verify } from '@stablemate/verify';
import type { Command } from 'commander';
import { EXIT, examples, refuseFlags } from '../flags';
import { jsonText } from '../json';
import { addMarketFlags, load, MARKET_HELP, type MarketFlags } from '../market';
import { addOutputFlags, chooseFormat, emit, type OutputFlags, tableText } from '../output';
import { asText, tellSummary } from '../terminal';

const FORMATS = ['table', 'csv', 'json'] as const;
const PAIRS_SHOWN = 100;
const REMEDY =
  'Give any --pin and --forbid that it was made with. Otherwise, repair mends it with the fewest changes.';
const STATUS_WORDS = { holds: 'holds', fails: 'FAILS', 'does-not-apply': 'does not apply' } as const;

interface VerifyFlags extends MarketFlags, OutputFlags<(typeof FORMATS)[number]> {
  readonly matching: string;
  readonly lemmas?: true;
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('check that a matching is valid and stable, and list its blocking pairs')
    .argument('<market...>', MARKET_HELP)
    .requiredOption('--matching <file>', 'the matching: any output of solve, or two columns of names')
    .option('--lemmas', "also check each of the paper's lemmas, corollaries and theorems")
    .addHelpText(
      'after',
      examples(
        'verify students.csv projects.csv --matching result.csv',
        'verify examples/paper/example-5-1.txt --matching examples/paper/example-5-1-start.csv --lemmas',
      ),
    )
    .action(run);
  addOutputFlags(addMarketFlags(command), FORMATS);
}

async function run(paths: string[], flags: VerifyFlags): Promise<void> {
  const format = chooseFormat(flags, FORMATS);
  if (format === 'csv') refuseFlags(flags, ['lemmas'], 'does not go with CSV. Use --format table or json');
  const loaded = await load(paths, flags);
  const { market, readings, notes } = loaded;
  const matching = createMatching(market, loaded.pairs);
  const verdict = verify(market, matching);
  const blocking = blockingPairs(market, matching);
  const lemmas = flags.lemmas ? lemmaReport(market, matching) : [];
  const statistics = rankStatistics(market, matching);

  if (format === 'json') {
    const fields = { ...verdict, blockingPairs: blocking, lemmas, statistics, readings, notes };
    await emit(jsonText(fields), flags.output);
  } else if (format === 'csv') {
    const rows = Array.from(blocking, ({ left, right }) => [left, right]);
    await emit(tableText({ columns: ['left', 'right'], rows }, format, flags.output), flags.output);
  } else await emit([...verdictText(matching, verdict, blocking), ...lemmasText(lemmas)], flags.output);

  tellSummary([
    ...readingLines(loaded),
    { topic: 'Placed', text: `${statistics.left.placed} of ${statistics.left.agents}` },
    { topic: 'Verdict', text: verdictWords(verdict) },
    ...(verdict.stable ? [] : [{ topic: 'Tip', text: REMEDY }]),
  ]);
  if (!verdict.stable) process.exitCode = EXIT.unstable;
}

function verdictWords({ valid, stable }: Verdict): string {
  if (stable) return 'stable';
  return valid ? 'not stable' : 'not valid';
}

function* verdictText({ market }: Matching, verdict: Verdict, blocking: Iterable<Pair>): Iterable<string> {
  if (verdict.stable) yield 'The matching is stable: it is valid, and has no blocking pair.\n';
  if (!verdict.valid) {
    yield asText(['The matching is not valid.', ...verdict.violations.map(({ message }) => `  ${message}`)]);
  }

  const shown: Pair[] = [];
  let count = 0;
  for (const pair of blocking) if (++count <= PAIRS_SHOWN) shown.push(pair);
  if (count === 0) return;
  yield `The matching is not stable: ${count} blocking ${count === 1 ? 'pair' : 'pairs'} would rather be together.\n\n`;
  const rows = createMatching(market, shown).pairs.map((pair) => [
    pair.left,
    pair.right,
    pair.leftRank,
    pair.rightRank,
  ]);
  yield writeTextTable({ columns: ['left', 'right', 'left_rank', 'right_rank'], rows });
  if (count > shown.length) yield `…and ${count - shown.length} more. --format csv lists them all.\n`;
}

function* lemmasText(checks: readonly LemmaCheck[]): Iterable<string> {
  if (checks.some(({ status }) => status === 'fails')) {
    yield '\nEach check tests the claim that this matching is stable. Where one FAILS, that claim fails, not the result.\n';
  }
  for (const { id, status, statement, message } of checks) {
    yield asText(['', `${id}: ${STATUS_WORDS[status]}`, `  ${statement}`, `  Here: ${message}`]);
  }
}
