// The browser's own storage. It throws where it is full or turned off, and the page works on without it.

function attempt<T>(use: () => T, otherwise: T): T {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

const memoryIn = (storage: () => Storage) => ({
  get: (key: string): string | null => attempt(() => storage().getItem(key), null),
  keys: (): string[] => attempt(() => Object.keys(storage()), []),
  remove: (key: string): void => attempt(() => storage().removeItem(key), undefined),
  /** Says whether the value was stored. */
  set: (key: string, value: string): boolean =>
    attempt(() => {
      storage().setItem(key, value);
      return true;
    }, false),
});

/** Lasts as long as the browser's tab. */
export const tabMemory = memoryIn(() => sessionStorage);
export const browserMemory = memoryIn(() => localStorage);
