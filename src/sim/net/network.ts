import { WebSocket } from 'ws';
import type { Runtime } from '../phone/runtimes';
import type { Cancel, Clock } from '../time/clock';
import { VirtualClock } from '../time/virtual-clock';
import { replyFrom } from './answer';
import { sendOverNetwork } from './real-http';
import { CLIENTS, redirected } from './redirect';
import type {
  Exchange,
  HttpHandler,
  HttpReply,
  HttpRequest,
  Socket,
  SocketEvents,
  SocketTap,
} from './types';
import { isUrl } from './urls';

const ABNORMAL_CLOSURE = 1006;

export interface NetworkOptions {
  http?: HttpHandler;
  /** Asked before anything goes to the real network. False makes the attempt fail. */
  mayReach?: (url: string) => boolean;
  onExchange?: (exchange: Exchange) => void;
  /** Asked at each opening of a socket for a function that is shown what it carries. */
  tapSocket?: (protocol: string) => SocketTap;
}

type Done = (outcome: HttpReply | Error) => void;
/** A real server's status, told before its body has come. */
type OnStatus = (status: number) => void;

/** The network as one run of the phone script has it. */
export class Network {
  /** When a socket last carried something. */
  lastTraffic = -Infinity;
  private readonly requests = new Set<Cancel>();
  private readonly sockets = new Set<WebSocket>();
  private readonly virtual?: VirtualClock;

  constructor(
    private readonly clock: Clock,
    private readonly options: NetworkOptions,
  ) {
    if (clock instanceof VirtualClock) this.virtual = clock;
  }

  get isBusy(): boolean {
    return (
      this.requests.size > 0 ||
      [...this.sockets].some((each) => each.readyState === WebSocket.CONNECTING)
    );
  }

  /** Follows redirects as `runtime` does. Both callbacks are told the address that answered. */
  request(
    request: HttpRequest,
    runtime: Runtime['name'],
    onStatus: (status: number, url: string) => void,
    done: (outcome: HttpReply | Error, url: string) => void,
  ): Cancel {
    const start = this.clock.now();
    let cancelHop: Cancel;
    const end = (outcome: HttpReply | Error): void => {
      if (this.requests.delete(cancel))
        this.options.onExchange?.({ request, outcome, ms: this.clock.now() - start });
    };
    const cancel = (): void => {
      cancelHop();
      end(new Error('given up'));
    };
    const hop = (current: HttpRequest, hopsLeft: number): void => {
      const url = isUrl(current.url) ? new URL(current.url).href.replace(/#.*/, '') : '';
      const tellStatus: OnStatus = (status) => onStatus(status, url);
      cancelHop = this.sendOnce(current, tellStatus, (reply) => {
        const next = !(reply instanceof Error) && redirected(runtime, current, reply);
        if (next && hopsLeft > 0) return hop(next, hopsLeft - 1);
        const outcome = next ? new Error('too many redirects') : reply;
        end(outcome);
        done(outcome, url);
      });
    };
    hop(request, CLIENTS[runtime].mostRedirects);
    this.requests.add(cancel);
    return cancel;
  }

  /** Throws if the address is no WebSocket address. */
  connect(url: string, protocols: string[], events: SocketEvents): Socket {
    if (!/^(ws|http)s?:/i.test(url) || !isUrl(url)) throw new SyntaxError(`invalid URL '${url}'`);
    if (!this.mayReach(url)) {
      this.clock.after(1, () => events.close(ABNORMAL_CLOSURE, '', true));
      return { send: () => undefined, close: () => undefined };
    }
    const socket = new WebSocket(url, protocols, { perMessageDeflate: false });
    const release = this.virtual?.hold();
    const stopListening = this.virtual?.listen();
    let tap: SocketTap | undefined;
    this.sockets.add(socket);
    socket.on('open', () => {
      release?.();
      this.noteTraffic();
      tap = this.options.tapSocket?.(socket.protocol);
      events.open(socket.protocol);
    });
    socket.on('message', (data: Buffer, isBinary) => {
      this.noteTraffic();
      tap?.('in', data);
      events.message(isBinary ? data : data.toString());
    });
    // Every error is followed by 'close', which tells the script.
    socket.on('error', () => undefined);
    socket.on('close', (code, reason) => {
      release?.();
      stopListening?.();
      if (this.sockets.delete(socket))
        events.close(code, reason.toString(), code === ABNORMAL_CLOSURE);
    });
    return {
      send: (data) => {
        this.noteTraffic();
        tap?.('out', Buffer.from(data));
        socket.send(data);
      },
      close: (code) => {
        this.noteTraffic();
        socket.close(code);
      },
    };
  }

  close(): void {
    this.requests.forEach((cancel) => cancel());
    this.sockets.forEach((socket) => socket.terminate());
    this.sockets.clear();
  }

  private noteTraffic(): void {
    this.lastTraffic = this.clock.now();
    this.virtual?.awaitEcho();
  }

  private mayReach(url: string): boolean {
    return isUrl(url) && (this.options.mayReach?.(url) ?? true);
  }

  private sendOnce(request: HttpRequest, onStatus: OnStatus, done: Done): Cancel {
    const answer = this.options.http?.(request);
    if (answer?.fail === 'hang') return () => undefined;
    if (answer) {
      return this.clock.after(answer.delay ?? 1, () =>
        done(answer.fail ? new Error('connection reset') : replyFrom(answer)),
      );
    }
    if (!this.mayReach(request.url))
      return this.clock.after(1, () => done(new Error('unreachable')));
    const controller = new AbortController();
    const release = this.virtual?.hold();
    const finish: Done = (outcome) => {
      release?.();
      if (!controller.signal.aborted) done(outcome);
    };
    sendOverNetwork(request, controller.signal, onStatus).then(finish, finish);
    return () => controller.abort();
  }
}
