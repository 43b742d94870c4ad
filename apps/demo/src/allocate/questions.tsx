import type { ReadMarketOptions } from '@stablemate/io';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Card } from '../ui/card';
import type { Question } from '../worker/allocation';
import { inPageWords } from './reading-options';

const MEANINGS = new Map([
  ['choices', 'Choices (names, best first)'],
  ['ranks', 'Ranks (lowest is best)'],
  ['scores', 'Scores (highest is best)'],
]);

interface QuestionsProps {
  readonly open?: Question;
  readonly options: ReadMarketOptions;
  onOptions(changes: ReadMarketOptions): void;
}

/** An answered question stays for as long as its answer does, so that one can choose again. */
export function Questions({ open, options, onOptions }: QuestionsProps): VNode | null {
  const [answered, setAnswered] = useState<readonly Question[]>([]);
  const standing = answered.filter(({ option }) => options[option] !== undefined && option !== open?.option);
  const questions = open ? [...standing, open] : standing;
  if (questions.length === 0) return null;

  return (
    <Card title="How should this be read?">
      {questions.map(({ option, text, values }) => (
        <fieldset key={option} class="question">
          <legend>{inPageWords(text)}</legend>
          {values.map((value) => (
            <label key={String(value)} class="checkbox">
              <input
                type="radio"
                name={option}
                checked={String(options[option]) === String(value)}
                onChange={() => {
                  setAnswered(questions);
                  onOptions({ [option]: value });
                }}
              />
              <span>{answerText(option, [value].flat())}</span>
            </label>
          ))}
        </fieldset>
      ))}
    </Card>
  );
}

function answerText(option: Question['option'], parts: readonly string[]): string {
  if (option !== 'cells')
    return parts.length > 3 ? `${parts[0]} … ${parts.at(-1)} (${parts.length} columns)` : parts.join(', ');
  const [first, second] = parts.map((part) => MEANINGS.get(part));
  return second ? `Applicants: ${first}. Hosts: ${second}.` : `${first}`;
}
