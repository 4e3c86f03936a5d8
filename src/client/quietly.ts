/** Runs a caller's hook or logger. Its failure must not make a filed return look failed, or lose a new token. */
export async function quietly(hook: () => unknown, onFailure?: () => unknown): Promise<void> {
  try {
    await hook();
  } catch {
    if (onFailure) await quietly(onFailure);
  }
}
