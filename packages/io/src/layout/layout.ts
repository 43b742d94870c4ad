import type { Row } from '../cells/sheet';
import type { Problem } from '../errors';
import type { Names } from '../names';
import type { Report } from '../report';
import type { Cells } from '../types';
import type { Column, Frame } from './frame';
import type { NameColumns } from './name-column';

/** One agent's mention of another, and the cell that holds it. */
export interface Mention {
  readonly name: string;
  /** The rank or score as written; empty in a table of choices. */
  readonly rating: string;
  readonly row: number;
  readonly column: number;
}

/** A table whose header and name column are known, on its way to a layout. */
export interface Source {
  readonly frame: Frame;
  readonly nameColumns: NameColumns;
  /** Whether neither the user nor a heading said which column holds the names. */
  readonly isNameGuessed: boolean;
  /** The columns that may hold preferences. */
  readonly candidates: readonly Column[];
  /** Whether the user chose the candidates, so that all of them count. */
  readonly isChosen: boolean;
  readonly options?: Names;
  /** For the right side's table, the heading of the left side's names. Only this table may be turned. */
  readonly leftHeading?: string;
  readonly report: Report;
}

/** Who mentions whom, whatever the shape of the table. */
export interface Layout {
  readonly form: 'choices' | 'grid' | 'long';
  readonly names: readonly string[];
  /** For each agent, the rows that are about it; none in a grid whose agents are its columns. */
  readonly rowsOf: (agent: number) => readonly Row[];
  readonly mentionsOf: (agent: number) => Mention[];
  /** The other side's names, where the table declares them as a grid does. */
  readonly declared?: readonly Mention[];
  /** A grid's row of capacities, and whether they are those of the table's own agents. */
  readonly capacityRow?: { readonly isOwn: boolean; readonly cells: readonly Mention[] };
  /** The column of the ratings, from 1, where they are not in the cell of their mention. */
  readonly ratingColumn?: number;
  /** The columns that were read. */
  readonly used: readonly Column[];
  /** The headings that may say whether numbers are ranks or scores. */
  readonly caption: string;
  readonly description: string;
}

/** What the cells might be, when the table does not tell. */
export interface Doubt {
  readonly problem: Problem;
  readonly possible: readonly Cells[];
}
