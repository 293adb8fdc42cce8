import { computed, signal } from '@preact/signals';
import { emptyWorkspace, type WorkDocument, type Workspace } from '../model/workspace.js';
import { notify } from './notices.js';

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

export function update(change: Partial<Workspace>): void {
  workspace.value = { ...workspace.value, ...change };
}

export function updateDocument(id: string, change: Partial<WorkDocument>): void {
  update({
    documents: documents.value.map((document) =>
      document.id === id ? { ...document, ...change, isSample: false } : document,
    ),
  });
}

/** For a change that throws work away. Undoing restores only the parts that it changed. */
export function updateUndoably(text: string, next: Workspace): void {
  const changed = Object.entries(workspace.value).filter(
    ([part, value]) => next[part as keyof Workspace] !== value,
  );
  const shown = activeId.value;
  workspace.value = next;
  const undo = (): void => {
    const before: Partial<Workspace> = Object.fromEntries(changed);
    update(before.documents ? { ...before, activeId: shown } : before);
  };
  notify({ text, undo });
}
