import type { Engine, EngineName } from './engine.js';

const CREATORS: Record<EngineName, () => Promise<Engine>> = {
  swi: async () => (await import('./swi/engine.js')).createSwiEngine(),
  tau: async () => (await import('./tau/engine.js')).createTauEngine(),
};

const booted = new Map<EngineName, Promise<Engine>>();

/** This process's instance of an engine, booted on first use. */
export function engineNamed(name: EngineName): Promise<Engine> {
  if (!booted.has(name)) booted.set(name, CREATORS[name]());
  return booted.get(name)!;
}
