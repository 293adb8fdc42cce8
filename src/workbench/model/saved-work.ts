import { emptyWorkspace, WORKSPACE_VERSION, type Workspace } from './workspace.js';

/**
 * Reads what the browser has kept. Each format so far only adds to the one before, so an older one
 * is brought up to date by giving defaults to the parts that it lacks.
 */
export function readSavedWork(saved: unknown): Workspace | 'newer' | 'damaged' {
  const given = Object(saved) as Partial<Workspace>;
  const { version, rules, documents, activeId } = given;
  if (Number(version) > WORKSPACE_VERSION) return 'newer';
  if (!(Number(version) >= 1) || typeof rules !== 'string' || !Array.isArray(documents))
    return 'damaged';
  const isSound = documents.every(
    (document) => typeof document?.text === 'string' && Array.isArray(document.verdicts),
  );
  const active = isSound && (documents.find(({ id }) => id === activeId) ?? documents[0]);
  if (!active) return 'damaged';
  const defaults = emptyWorkspace();
  const options = { ...defaults.options, ...given.options };
  return { ...defaults, ...given, version: WORKSPACE_VERSION, options, activeId: active.id };
}
