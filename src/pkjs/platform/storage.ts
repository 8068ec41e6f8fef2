declare const localStorage: {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
};

export function readItem(key: string): string | undefined {
  const value = localStorage.getItem(key);
  return typeof value === 'string' ? value : undefined;
}

export function readLines(key: string): string[] {
  return readItem(key)?.split('\n') ?? [];
}

/** False when the phone's storage is full; the earlier value then stays. */
export function writeItem(key: string, value: string): boolean {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

export function removeItem(key: string): void {
  localStorage.removeItem(key);
}
