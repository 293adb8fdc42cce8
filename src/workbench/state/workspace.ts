import { batch, computed, signal } from '@preact/signals';
import { withChanged } from '../model/acts.js';
import { type Act, undone } from '../model/undo.js';
import { emptyWorkspace, type WorkDocument, type Workspace } from '../model/workspace.js';
import { notify } from './notices.js';

const MAX_UNDOABLE = 100;

export const workspace = signal(emptyWorkspace());

export const rulesName = computed(() => workspace.value.name);
export const rules = computed(() => workspace.value.rules);
export const options = computed(() => workspace.value.options);
export const documents = computed(() => workspace.value.documents);
export const activeId = computed(() => workspace.value.activeId);
export const activeDocument = computed(
  () => documents.value.find(({ id }) => id === activeId.value)!,
);
export const activeVerdicts = computed(() => activeDocument.value.verdicts);
export const activeText = computed(() => activeDocument.value.text);

/** For what the user types or chooses. A change that takes anything away is an `act`. */
export function update(change: Partial<Workspace>): void {
  workspace.value = { ...workspace.value, ...change };
}

export function updateDocument(id: string, change: Partial<WorkDocument>): void {
  workspace.value = withChanged(workspace.value, id, change);
}

const acts = signal<(Act & { description: string })[]>([]);

/** What `undo` would reverse. */
export const lastAct = computed(() => acts.value.at(-1)?.description);

/** Makes a change, says what it was, and offers to undo it. */
export function act(description: string, after: Workspace): void {
  acts.value = [
    ...acts.value.slice(1 - MAX_UNDOABLE),
    { description, before: workspace.value, after },
  ];
  workspace.value = after;
  notify({ text: description, undo });
}

export function undo(): void {
  const last = acts.value.at(-1);
  if (!last) return;
  const [now, next] = [workspace.value, undone(last, workspace.value)];
  batch(() => {
    acts.value = acts.value.slice(0, -1);
    workspace.value = next;
  });
  const isShelved = next.earlier.some(
    (old) => ![...now.earlier, ...last.before.earlier].includes(old),
  );
  notify({
    text: isShelved ? 'Undone. Your changes to those rules are kept in Examples.' : 'Undone.',
  });
}
