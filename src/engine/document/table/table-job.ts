import { listOf, msg, phrase, type Argument, type Message, type Text } from '../../sheet/text.ts';
import type { Column } from '../columns.ts';
import type { Choices } from './choices.ts';
import type { Layout } from './layout.ts';
import type { Target } from './target.ts';

const MOST_LISTED = 12;

/** What the reader is told about an import, gathered as it goes. */
export interface Account {
  /** What kind of table it was taken for. */
  recognised?: Text;
  /** What was done to it, and what was left out. */
  readonly notes: Text[];
  /** Reasons to look again before using it. */
  readonly warnings: Text[];
}

/** One table on its way into one grid. */
export interface TableJob extends Account {
  readonly layout: Layout;
  readonly target: Target;
  /** The grid's columns that a table could fill. */
  readonly columns: readonly Column[];
  readonly choices: Choices;
}

export const hasColumn = ({ columns }: Pick<TableJob, 'columns'>, id: string): boolean =>
  columns.some((column) => column.id === id);

export function shortList(items: readonly Argument[]): Message {
  const listed = listOf(items.slice(0, MOST_LISTED));
  return items.length > MOST_LISTED ? msg`${listed} and ${items.length - MOST_LISTED} more` : listed;
}

export const labelsOf = (columns: readonly Column[]): Message => shortList(columns.map(({ label }) => phrase(label)));
