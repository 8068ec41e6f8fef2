declare module 'saxen' {
  export class Parser {
    on(event: string, listener: (...parts: never[]) => unknown): void;
    parse(xml: string): void;
    stop(): void;
  }
}
