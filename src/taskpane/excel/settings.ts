// Settings are saved in the workbook, so whoever opens it gets them too. Both calls wait out cell editing.
import { afterEditing } from "./afterEditing";

export function readSetting(key: string): Promise<unknown> {
  return afterEditing(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
    await context.sync();
    return setting.isNullObject ? undefined : (setting.value as unknown);
  });
}

export function writeSetting(key: string, json: string): Promise<void> {
  return afterEditing(async (context) => {
    context.workbook.settings.add(key, json);
    await context.sync();
  });
}
