import { expect, test, vi } from 'vitest';
import { encodeDictionary, TUPLE } from '../../../src/sim/link/dictionary';
import type { Process } from '../../../src/sim/watch/hardware';
import { Bitmaps } from '../../../src/sim/watch/sdk/bitmaps';
import { Dictation } from '../../../src/sim/watch/sdk/dictation';
import { Drawing } from '../../../src/sim/watch/sdk/drawing';
import { Messages } from '../../../src/sim/watch/sdk/messages';
import { snprintfCall } from '../../../src/sim/watch/sdk/snprintf';
import { storageCalls } from '../../../src/sim/watch/sdk/storage';
import { timerCalls } from '../../../src/sim/watch/sdk/timers';
import { startSim } from '../../support/sim';

/** A running app's process, for calls that its own C would never make. Callbacks are only noted. */
async function borrowProcess(platform = 'basalt') {
  const sim = await startSim({ platform });
  const invoked: number[][] = [];
  const invoke = (...values: number[]) => void invoked.push(values);
  const process: Process = Object.assign(Object.create(sim.app!), { invoke });
  function place(bytes: string | ArrayBufferView) {
    const copy =
      typeof bytes === 'string' ? Buffer.from(`${bytes}\0`) : new Uint8Array(bytes.buffer);
    const address = process.heap.allocate(copy.length, 'firmware');
    process.memory.write(address, copy);
    return address;
  }
  return { sim, process, invoked, place, warnings: () => sim.warnings.splice(0).join() };
}

test('persist cuts a value at 256 bytes and holds 4 KB', async () => {
  const { sim, process, place, warnings } = await borrowProcess();
  const { persist_write_data: write, persist_read_data: read } = storageCalls(process);
  const data = place(new Uint8Array(300));
  sim.state.watch.clear();
  expect([read(0, data, 300), write(0, data, 300), read(0, data, 300)]).toEqual([-9, 256, 256]);
  expect(warnings()).toContain('cut 300 bytes');
  const results = Array.from({ length: 17 }, (_, key) => write(key, data, 256));
  expect(results.slice(15)).toEqual([256, -6]);
});

test('cancelling a timer that has fired is reported', async () => {
  const { sim, process, invoked, warnings } = await borrowProcess();
  const { app_timer_register: register, app_timer_cancel: cancel } = timerCalls(process);
  const [fired, pending] = [register(5, 1, 11), register(50, 1, 22)] as number[];
  await sim.wait(10);
  cancel(pending);
  await sim.wait(100);
  expect([invoked, warnings()]).toEqual([[[1, 11]], '']);
  cancel(fired);
  expect(warnings()).toContain('stale timer');
});

test('invalid UTF-8 blanks the whole string', async () => {
  const { process, place, warnings } = await borrowProcess();
  const { calls, shapes } = new Drawing(process, new Bitmaps(process));
  const box = place(Int16Array.of(0, 0, 99, 99));
  for (const text of ['é', Uint8Array.of(0x61, 0xc3, 0)])
    calls.graphics_draw_text(0, place(text), 1, box, 0, 0);
  expect(shapes).toMatchObject([{ text: 'é' }]);
  expect(warnings()).toContain('invalid UTF-8');
  expect(() => calls.graphics_draw_text(0, 0, 1, box, 0, 0)).toThrow('bad pointer');
});

test('the inbox refuses what does not fit, and the outbox holds one message until it times out', async () => {
  const { sim, process, invoked, place, warnings } = await borrowProcess();
  const messages = new Messages(process);
  const { calls } = messages;
  const ofSize = (size: number) =>
    encodeDictionary([{ key: 1, type: TUPLE.bytes, value: new Uint8Array(size - 8) }]);
  expect(messages.receive(ofSize(20))).toBe(false);
  calls.app_message_open(20, 20);
  expect([20, 21].map((size) => messages.receive(ofSize(size)))).toEqual([true, false]);
  expect(warnings()).toContain('too large');

  const pointer = place(new Uint32Array(1));
  sim.link.faults.loss = 1;
  calls.app_message_register_outbox_failed(7);
  calls.app_message_outbox_begin(pointer);
  calls.app_message_outbox_send();
  await sim.wait(9999);
  expect(calls.app_message_outbox_begin(pointer)).toBe(64);
  await sim.wait(1);
  expect(invoked.at(-1)).toEqual([7, process.memory.uint32(pointer), 2, 0]);
});

test("dictation takes the firmware's share of the heap, and cuts at a character", async () => {
  const { process, invoked } = await borrowProcess();
  const dictation = new Dictation(process);
  const before = process.heap.bytesFree;
  const session = dictation.calls.dictation_session_create(5, 9, 0) as number;
  expect(before - process.heap.bytesFree).toBeGreaterThan(3600);
  dictation.calls.dictation_session_start(session);
  dictation.finish('aéé');
  expect(process.memory.cString(invoked[0][3]).toString()).toBe('aé');
  dictation.calls.dictation_session_destroy(session);
  expect(process.heap.bytesFree).toBe(before);
});

test('a send that a disconnection cuts short fails as not connected, though it arrived', async () => {
  const { sim, process, invoked, place } = await borrowProcess();
  const { calls } = new Messages(process);
  const arrivals = vi.spyOn(sim.phone, 'receive');
  calls.app_message_open(64, 64);
  calls.app_message_register_outbox_failed(7);
  calls.app_message_outbox_begin(place(new Uint8Array(4)));
  calls.app_message_outbox_send();
  await sim.wait(30);
  sim.disconnect();
  await sim.wait(1000);
  expect(arrivals).toHaveBeenCalledOnce();
  expect(invoked).toEqual([[7, expect.any(Number), 8, 0]]);
});

test('snprintf pads and cuts', async () => {
  const { process, place } = await borrowProcess();
  const to = place(new Uint8Array(10));
  const values = place(Int32Array.of(-5, place('°C'), 12345));
  expect(snprintfCall(process).app_snprintf(to, 10, place('%03d%s%%%d'), values)).toBe(12);
  expect(process.memory.cString(to).toString()).toBe('-05°C%12');
});
