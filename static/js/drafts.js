// What is being typed outlives a reload. Storage can be full or switched off, and pages work without it.

export function loadDraft(name) {
  try {
    return JSON.parse(sessionStorage.getItem(name)) ?? {};
  } catch {
    return {};
  }
}

export function saveDraft(name, draft) {
  try {
    sessionStorage.setItem(name, JSON.stringify(draft));
  } catch {}
}
