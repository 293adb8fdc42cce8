import { expect, test } from 'vitest';
import { Meter } from '../../src/http/meter.js';
import { openStore } from '../../src/store/open-store.js';
import { scratchFolder } from '../store/scratch-folder.js';

test('a request that spends more is held to the daily limit, itself included', async () => {
  const meter = new Meter((await openStore(scratchFolder())).keys, () => {});
  const caller = { id: 'a', owner: 'a', plan: { name: 'TEST', daily: 3 } };
  await meter.charge(caller, async () => {
    await meter.spend(caller);
    await meter.spend(caller);
    await expect(meter.spend(caller)).rejects.toMatchObject({ code: 'daily_limit' });
  });
  await meter.save();
  expect(await meter.usage(caller)).toEqual({ today: 3, running: 0 });
});
