import { emptyWorkspace, WORKSPACE_VERSION, type Workspace } from './workspace.js';

/** Reads what the browser has kept. Parts that it lacks get their defaults. */
export function readSavedWork(saved: unknown): Workspace | 'newer' | 'damaged' {
  const given = Object(saved) as Partial<Workspace>;
  if (Number(given.version) > WORKSPACE_VERSION) return 'newer';
  const { version, rules, documents, activeId } = given;
  if (version !== WORKSPACE_VERSION || typeof rules !== 'string' || !Array.isArray(documents))
    return 'damaged';
  const isSound = documents.every(
    (document) => typeof document?.text === 'string' && Array.isArray(document.verdicts),
  );
  const active = isSound && (documents.find(({ id }) => id === activeId) ?? documents[0]);
  if (!active) return 'damaged';
  const defaults = emptyWorkspace();
  const options = { ...defaults.options, ...given.options };
  return { ...defaults, ...given, options, activeId: active.id };
}
