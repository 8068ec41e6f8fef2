// What a reader has heard is usually kept a moment for the next screen. Not so after a suspension.
let isForgetting = false;

/** Readers that `stop` ends leave nothing behind. */
export function forgetting(stop: () => void): void {
  isForgetting = true;
  try {
    stop();
  } finally {
    isForgetting = false;
  }
}

export function mayRemember(): boolean {
  return !isForgetting;
}
