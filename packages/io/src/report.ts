import { describePlace, inputError, type Place, type Problem, problemAt } from './errors';
import { fold } from './names';
import { terminalSafe } from './text/escape';
import type { Reading } from './types';
import { quoteSome } from './wording';

const SHOWN_IN_FULL = 20;

/** Gathers what a reader has to say, so that all the problems of the files are told at once. */
export class Report {
  readonly readings: Reading[] = [];
  readonly notes: string[] = [];
  readonly #problems: Problem[] = [];
  #problemCount = 0;
  #code = '';
  readonly #earlierNames: ReadonlySet<string>;
  readonly #departed = new Set<string>();

  /** `earlierNames` are folded, and excused when they are unknown. */
  constructor(earlierNames: ReadonlySet<string> = new Set()) {
    this.#earlierNames = earlierNames;
  }

  /** The message is worked out only if it will be shown, since finding a nearest name is slow. */
  problem(code: string, place: Place, message: () => string): void {
    this.#code ||= code;
    if (this.#problemCount++ < SHOWN_IN_FULL) this.#problems.push(problemAt(place, message()));
  }

  unknownName(name: string, place: Place, message: () => string): void {
    if (!this.#earlierNames.has(fold(name))) this.problem('unknown-name', place, message);
    else this.#departed.add(name);
  }

  noteDeparted(place: Place): void {
    if (this.#departed.size === 0) return;
    this.note(
      place,
      `Passed over the mentions of those who were here, and have left: ${quoteSome([...this.#departed])}.`,
    );
  }

  note(place: Place, text: string): void {
    this.notes.push(terminalSafe(`${describePlace(place)}: ${text}`));
  }

  /** Adds to the one reading that a file has. */
  reading({ file, sheet }: Place, text: string): void {
    const description = terminalSafe(sheet === undefined ? text : `sheet "${sheet}": ${text}`);
    const earlier = this.readings.findIndex((reading) => reading.file === terminalSafe(file));
    if (earlier < 0) this.readings.push({ file: terminalSafe(file), description });
    else {
      const reading = this.readings[earlier];
      this.readings[earlier] = { ...reading, description: `${reading.description}; ${description}` };
    }
  }

  throwIfAny(): void {
    if (this.#problemCount > 0) throw inputError(this.#code, this.#problems, this.#problemCount);
  }
}
