// Keeps the stored document in step with the one at its `config_url`.
import type { Document } from '../document/model';
import { describeProblem, readDocument } from '../document/read';
import { currentDocument } from '../document/store';
import { decodeInput } from '../document/text/decode';
import { writeDocument } from '../document/text/write';
import { readItem, removeItem, writeItem } from '../platform/storage';
import { nothing, type Cancel } from '../platform/timers';
import { devicesFor } from '../sources';
import { joinUrl } from '../text/address';
import { merged } from '../text/json';
import { saveAndSignIn, signInToHubs } from './hubs/accounts';
import { withoutHubPasswords } from './hubs/passwords';

// Stored, since the page may open before this launch's download has ended.
const PROBLEM = 'v1:config-url-problem';

let cancelDownload: Cancel = nothing;
/** Saving it asks for a refresh, which must not go on for ever if the server's text keeps changing. */
let servedText: string | undefined;

/** Why the last refresh failed, if it did. */
export function configUrlProblem(): string | undefined {
  return currentDocument()?.document().config_url ? readItem(PROBLEM) : undefined;
}

function noteProblem(problem: string | undefined): void {
  if (problem === readItem(PROBLEM)) return;
  if (problem === undefined) removeItem(PROBLEM);
  else writeItem(PROBLEM, problem);
}

function addressIn(document: Document, url: string): string {
  const devices = devicesFor(document);
  return joinUrl(devices.fill(document.base_url), devices.fill(url));
}

/** `served` with the URL that it came from: as typed, unless that would now lead elsewhere. */
function withUrl(served: Document, local: Document, url: string): string {
  const address = addressIn(local, url);
  const config_url = addressIn(served, url) === address ? url : address;
  return writeDocument(merged(served, { config_url }));
}

/** Any reply with a `payload`, such as an API's error, reads as a lone tile that shows nothing. */
function isEnvelope({ tiles }: Document): boolean {
  const [tile] = tiles;
  return tiles.length === 1 && 'buttons' in tile && !tile.payload.texts.join('');
}

/** Returns what keeps `bytes` from being the current document, if anything. */
function adopt(bytes: Uint8Array, local: Document, url: string): string | undefined {
  const decoded = decodeInput(bytes);
  if (!decoded.ok) return describeProblem(decoded.errors[0]);
  const read = readDocument(decoded.text);
  if (!read.ok) return describeProblem(read.errors[0]);
  if (isEnvelope(read.document)) return 'its only tile has no title and no label';
  const text = read.document.config_url ? decoded.text : withUrl(read.document, local, url);
  const kept = withoutHubPasswords(text);
  if (kept === currentDocument()?.text) return void signInToHubs(text, false);
  servedText = kept;
  const saved = saveAndSignIn(text, false);
  return saved.ok ? undefined : describeProblem(saved.errors[0]);
}

/** Downloads in the background. Anything but a valid document leaves the current one in use. */
export function refreshFromConfigUrl(): void {
  cancelDownload();
  const asked = currentDocument();
  if (!asked || asked.text === servedText) return;
  servedText = undefined;
  const local = asked.document();
  const url = local.config_url;
  if (!url) return noteProblem(undefined);
  cancelDownload = devicesFor(local).download(url, (result) => {
    // A save made meanwhile wins.
    if (currentDocument()?.text !== asked.text) return;
    if (!result.ok) return noteProblem(result.cause);
    noteProblem(adopt(result.value, local, url));
  });
}
