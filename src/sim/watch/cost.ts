/** What the app asks of the SDK. On a watch, these are where a frame's time goes. */
export interface Cost {
  /** Read from flash. Taking a resource's handle checksums all of it. */
  resourceBytes: number;
  /** Texts measured or drawn. */
  textLayouts: number;
  drawCalls: number;
}

export function noCost(): Cost {
  return { resourceBytes: 0, textLayouts: 0, drawCalls: 0 };
}
