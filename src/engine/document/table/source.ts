import { Refusal } from '../../sheet/refusal.ts';
import { checkSize } from '../document.ts';
import { decodeUnicode } from '../encoding.ts';
import type { Cells } from './lines.ts';
import { remembered } from './remembered.ts';

export interface Worksheet {
  readonly name: string;
  readonly cells: Cells;
}

export interface TextSource {
  readonly type: 'text';
  readonly text: string;
}

/** What a file or a paste holds, before anything is assumed about it. */
export type TableSource =
  | TextSource
  | { readonly type: 'legacy'; readonly bytes: Uint8Array }
  | { readonly type: 'workbook'; readonly sheets: readonly Worksheet[] };

const startsWith = (bytes: Uint8Array, ...marks: number[]) => marks.every((mark, index) => bytes[index] === mark);

export async function openTable(content: string | Uint8Array): Promise<TableSource> {
  checkSize(content.length);
  if (typeof content === 'string') return { type: 'text', text: content };
  if (startsWith(content, 0x50, 0x4b, 3, 4)) {
    const { sheetsOf } = await import('./workbook.ts');
    return { type: 'workbook', sheets: await sheetsOf(content) };
  }
  if (startsWith(content, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new Refusal('', 'This is an old or password-protected workbook: save it as xlsx or CSV');
  }
  const text = decodeUnicode(content);
  return text === undefined ? { type: 'legacy', bytes: content } : { type: 'text', text };
}

// Streaming keeps Node 20 from reading windows-1252 as Latin-1, which lacks the dashes and curly quotes.
export const decodeCodePage = remembered((bytes: Uint8Array, page): TextSource => ({
  type: 'text',
  text: new TextDecoder(page).decode(bytes, { stream: true }),
}));
