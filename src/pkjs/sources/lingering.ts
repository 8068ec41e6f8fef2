// What a reader has heard is usually kept a moment for the next screen. Not so after a suspension.
let isForbidden = false;

/** Readers that `stop` ends leave nothing behind. */
export function withoutLingering(stop: () => void): void {
  isForbidden = true;
  try {
    stop();
  } finally {
    isForbidden = false;
  }
}

export function mayLinger(): boolean {
  return !isForbidden;
}
