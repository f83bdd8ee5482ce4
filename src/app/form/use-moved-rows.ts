import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { pathAfter } from '../../engine/document/references.ts';
import type { Fields, RawInputs } from '../../engine/sheet/inputs.ts';

/** Keeps some paths of inputs with their rows as other rows come and go. A path whose row has gone is dropped. */
export function useMovedRows(
  fields: Fields,
  inputs: RawInputs,
  paths: readonly string[],
  onMoved: (paths: string[]) => void,
): void {
  const previous = useRef(inputs);
  const follow = useEffectEvent((before: RawInputs) => {
    const moved = paths.flatMap((path) => pathAfter(fields, before, inputs, path) ?? []);
    if (moved.join() !== paths.join()) onMoved(moved);
  });
  useLayoutEffect(() => {
    follow(previous.current);
    previous.current = inputs;
  }, [inputs]);
}
