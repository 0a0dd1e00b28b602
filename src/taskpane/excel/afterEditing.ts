import { isEditModeError } from "./failures";

const RETRY_MS = 500;

/** Runs a batch once no cell is being edited. Not every Excel can hold a batch back, so this also tries again. */
export async function afterEditing<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await Excel.run({ delayForCellEdit: true }, batch);
    } catch (error) {
      if (!isEditModeError(error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
