import type { Text } from '../../sheet/text.ts';
import { plainText } from '../../sheet/wording.ts';

export type Option = readonly [value: string, label: Text];

/** Something that must be settled to read a table. It has no `value` while the table does not say and nobody has answered. */
export interface Choice {
  readonly id: string;
  readonly label: Text;
  readonly question: Text;
  readonly options: readonly Option[];
  readonly value?: string;
  /** It was answered with something that is none of its options. */
  readonly isMisanswered?: boolean;
}

export type Answers = Readonly<Record<string, string | undefined>>;

/** Signs are kept, since 0.9D+E and 0.9D-E are two combinations. */
export const loosely = (words: string): string => words.replace(/\s/g, '').toLowerCase();

/** The option that an answer names: by its value, else by its value or label in any spacing and letter case. */
function optionNamed(answer: string, options: readonly Option[]): string | undefined {
  if (options.some(([value]) => value === answer)) return answer;
  const wanted = loosely(answer);
  const isSame = (value: string): boolean =>
    loosely(value) === wanted || (value !== '' && wanted !== '' && Number(value) === Number(wanted));
  const byValue = options.filter(([value]) => isSame(value));
  const [only, other] = byValue.length ? byValue : options.filter(([, label]) => loosely(plainText(label)) === wanted);
  return other ? undefined : only?.[0];
}

/** Collects the choices made in one reading. An answer overrules what was found. */
export class Choices {
  readonly all: Choice[] = [];
  private readonly answers: Map<string, string>;

  constructor(answers: Answers) {
    // A program may well answer with a number.
    const given = Object.entries<unknown>(answers).filter(([, answer]) => answer !== undefined && answer !== null);
    this.answers = new Map(given.map(([id, answer]) => [id, String(answer)]));
  }

  answerTo(id: string): string | undefined {
    return this.answers.get(id);
  }

  /** Takes each answer as given to the choice whose proper id `idOf` returns. */
  readdress(idOf: (id: string) => string): void {
    for (const [id, answer] of [...this.answers]) this.answers.set(idOf(id), answer);
  }

  has(id: string): boolean {
    return this.all.some((choice) => choice.id === id);
  }

  settle(choice: Omit<Choice, 'value' | 'isMisanswered'>, found?: string): string | undefined {
    const answer = this.answerTo(choice.id);
    const named = answer === undefined ? undefined : optionNamed(answer, choice.options);
    const value = named ?? found;
    this.all.push({ ...choice, value, isMisanswered: answer !== undefined && named === undefined });
    return value;
  }

  get open(): Choice[] {
    return this.all.filter(({ value }) => value === undefined);
  }
}
