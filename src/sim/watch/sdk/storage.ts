import { readBuilt } from '../../built';
import { resourcesFor } from '../../sdk/manifest';
import { PowerCut, type Process } from '../hardware';
import type { Calls } from '../program';

const VALUE_LIMIT = 256;
const SMALL_STORE = 4096;
const LARGE_STORE = 1024 * 1024;
const E_OUT_OF_STORAGE = -6;
const E_DOES_NOT_EXIST = -9;

const resourceFiles = new Map<string, Buffer>();

function readResource(platform: string, id: number): Buffer {
  const file = resourcesFor(platform)[id - 1]?.file;
  if (!file) throw new Error(`there is no resource ${id}`);
  const bytes = resourceFiles.get(file) ?? readBuilt(`sim/resources/${file}`);
  resourceFiles.set(file, bytes);
  return bytes;
}

export function storageCalls({ hardware, memory, cost }: Process): Calls {
  const { persist } = hardware;
  const limit = /^(flint|emery|gabbro)$/.test(hardware.display.name) ? LARGE_STORE : SMALL_STORE;
  const deliver = (bytes: Uint8Array, address: number): number => {
    memory.write(address, bytes);
    return bytes.length;
  };
  return {
    persist_get_max_size: () => limit,
    persist_read_data(key, buffer, size) {
      const value = persist.get(key);
      return value ? deliver(value.subarray(0, size), buffer) : E_DOES_NOT_EXIST;
    },
    persist_write_data(key, data, size) {
      if (hardware.persistWrites >= hardware.lastPersistWrite) throw new PowerCut();
      if (size > VALUE_LIMIT) hardware.warn(`persist_write_data() cut ${size} bytes to 256`);
      const value = memory.copy(data, Math.min(size, VALUE_LIMIT));
      let total = value.length;
      persist.forEach(({ length }, other) => (total += other === key ? 0 : length));
      if (total > limit) return E_OUT_OF_STORAGE;
      hardware.persistWrites++;
      persist.set(key, value);
      return value.length;
    },
    resource_get_handle(id) {
      cost.resourceBytes += readResource(hardware.display.name, id).length;
      return id;
    },
    resource_load_byte_range(id, offset, buffer, size) {
      cost.resourceBytes += size;
      const bytes = readResource(hardware.display.name, id);
      return deliver(bytes.subarray(offset, offset + size), buffer);
    },
  };
}
