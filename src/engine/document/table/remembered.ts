/** A large file is read again after every answer, so each costly step is kept for as long as its input lives. */
export function remembered<Input extends object, Result>(
  work: (input: Input, variant: string) => Result,
): (input: Input, variant?: string) => Result {
  const results = new WeakMap<Input, Map<string, Result>>();
  return (input, variant = '') => {
    const known = results.get(input) ?? new Map<string, Result>();
    results.set(input, known);
    if (!known.has(variant)) known.set(variant, work(input, variant));
    return known.get(variant) as Result;
  };
}
