import { useEffect, useEffectEvent } from 'react';
import { saveFile } from '../office/saved-files.ts';
import { amendRoute, useRoute } from '../state/route.ts';
import { redo, undo } from '../state/workspace.ts';
import type { Session } from './session.ts';

export function useShortcuts({ document }: Session) {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // Text in a dialog or an exercise is not part of the document, and keeps the browser's own undo.
    if (!(event.ctrlKey || event.metaKey) || (event.target as Element).closest('dialog, [data-own-undo]')) return;
    // On a Persian keyboard the letters differ, but their places do not.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
    const action = {
      z: event.shiftKey ? redo : undo,
      y: redo,
      s: () => saveFile(document),
      p: useRoute.getState().params.mode === 'report' ? undefined : () => amendRoute({ mode: 'report' }),
    }[letter];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
