import { readTable } from '../../src/engine/index.ts';

/** Imports as a user would who knows only these choices and columns. Any other question is thrown. */
export async function importAsUser(content, { document, path, choices = [], columns = {} }) {
  const answers = {};
  for (;;) {
    try {
      return { ...(await readTable(content, document, path, answers)), asked: Object.keys(answers) };
    } catch (error) {
      const id = error.path?.match(/^answers\.(.+)/)?.[1];
      const options = error.message.split('Answer with one of: ')[1]?.split('; ') ?? [];
      const isOffered = (choice) => options.some((option) => option === choice || option.startsWith(`${choice} (`));
      const answer = id?.startsWith('column.') ? columns[id.slice(7)] : choices.find(isOffered);
      if (answer === undefined || id in answers) throw error;
      answers[id] = answer;
    }
  }
}
