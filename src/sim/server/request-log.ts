import { isUtf8 } from 'node:buffer';
import mqttPacket from 'mqtt-packet';
import { readDocument } from '../../pkjs/document/read';
import { MASK } from '../../pkjs/log/mask';
import { maskSecrets, PLAIN_HEADER, takeSecretsFrom } from '../../pkjs/log/secrets';
import type { Exchange, SocketTap } from '../net/types';
import { LOG_LENGTH, type LogEntry } from './protocol';

/** Masking looks at far more than is shown, so that a secret cut in two is never shown. */
const [LONGEST_MASKED, LONGEST_SHOWN] = [16_000, 2000];

function shown(text: string): string {
  const masked = maskSecrets(text.slice(0, LONGEST_MASKED));
  return masked.length > LONGEST_SHOWN ? `${masked.slice(0, LONGEST_SHOWN)}…` : masked;
}

function asText(body: Buffer): string {
  return isUtf8(body) ? body.toString() : `(${body.length} bytes)`;
}

/** What the phone sent and was told, with secrets masked before they leave this process. */
export class RequestLog {
  readonly entries: LogEntry[] = [];

  constructor(private readonly added: (entry: LogEntry) => void) {}

  /** A document's own secrets are masked wherever they turn up; others only by their looks. */
  learnSecrets(document: string): void {
    const read = readDocument(document);
    if (read.ok) takeSecretsFrom(read.document);
  }

  exchange({ request, outcome, ms }: Exchange): void {
    const headers = Object.entries(request.headers).map(
      ([name, value]) => `${name}: ${PLAIN_HEADER.test(name) ? value : MASK}`,
    );
    const hasFailed = outcome instanceof Error;
    const answer = hasFailed ? outcome.message : `${outcome.statusText} ${asText(outcome.body)}`;
    this.add({
      kind: request.method,
      subject: request.url,
      result: `${hasFailed ? 'failed' : outcome.status} · ${ms} ms`,
      isFailure: hasFailed || outcome.status >= 400,
      details: [request.url, ...headers, asText(request.body), `→ ${answer}`]
        .filter(Boolean)
        .join('\n'),
    });
  }

  /** Of MQTT only the publications are shown, so never the login. */
  tapSocket(protocol: string): SocketTap {
    const log = (kind: string, direction: string, text: string): void =>
      this.add({
        kind,
        subject: text,
        result: direction === 'in' ? 'received' : 'sent',
        isFailure: false,
        details: text,
      });
    if (!protocol.startsWith('mqtt'))
      return (direction, data) => log('WS', direction, asText(data));
    const parsers = { in: mqttPacket.parser(), out: mqttPacket.parser() };
    for (const [direction, parser] of Object.entries(parsers)) {
      parser.on('error', () => log('MQTT', direction, '(a malformed packet)'));
      parser.on('packet', (packet) => {
        if (packet.cmd === 'publish')
          log('MQTT', direction, `${packet.topic} ${asText(Buffer.from(packet.payload))}`);
      });
    }
    return (direction, data) => parsers[direction].parse(data);
  }

  note(source: string, text: string, isFailure: boolean): void {
    this.add({ kind: source, subject: text, result: '', isFailure, details: text });
  }

  private add(fields: Omit<LogEntry, 'at'>): void {
    const entry = {
      ...fields,
      at: Date.now(),
      subject: shown(fields.subject),
      details: shown(fields.details),
    };
    if (this.entries.push(entry) > LOG_LENGTH) this.entries.shift();
    this.added(entry);
  }
}
