import { connectRuntime } from "../adapter/functionCalls";
import { host } from "../adapter/host";
import { execute } from "../adapter/protocol";
import { Workbook } from "../adapter/workbook";
import { holdBackCalculation } from "./calculation";
import { controls } from "./controls";
import { errorMessages, mendBuiltInFunctions, registerFunctions } from "./functions";
import { univerAPI, workbook } from "./grid";
import { openFile } from "./openFile";
import { fillWelcomeSheet } from "./welcome";

const addInFolder = new URL(new URLSearchParams(location.search).get("addin") ?? "addin/", location.href).pathname;
const pane = document.querySelector("iframe");
const fileInput = document.querySelector("input");
const say = (text: string) => (document.querySelector("output").textContent = text);

const excel = new Workbook();
const isOfficeReady = new Promise((resolve) => {
  const isEditing = () => host.isEditingCell || workbook.isCellEditing();
  window.sandbox = {
    host,
    ...controls,
    onRuntimeReady: (handler) => resolve(connectRuntime(handler)),
    execute: (json, flags) => execute(excel, isEditing, json, flags),
  };
});
const isGridReady = new Promise((resolve) => {
  univerAPI.addEvent(
    univerAPI.Event.LifeCycleChanged,
    ({ stage }) => stage >= univerAPI.Enum.LifecycleStages.Rendered && resolve(stage),
  );
});
pane.src = `${addInFolder}taskpane.html`;

fileInput.addEventListener("change", async () => {
  const [file] = fileInput.files;
  if (file) say(await openFile(file).catch((error) => `${file.name}: ${error.message}`));
  fileInput.value = "";
});

await Promise.all([isOfficeReady, isGridReady]);
holdBackCalculation();
mendBuiltInFunctions();
await registerFunctions(addInFolder).catch((error) => {
  say(error.message);
  console.error(error);
});
fillWelcomeSheet(workbook.getActiveSheet());
univerAPI.addEvent(univerAPI.Event.SelectionChanged, ({ worksheet, selections: [selection] }) => {
  if (!selection) return;
  const { startRow, startColumn } = selection;
  const isError = worksheet.getRange(startRow, startColumn).getValue() === "#VALUE!";
  say((isError && errorMessages.get(`${worksheet.getSheetId()},${startRow},${startColumn}`)) || "");
});
await controls.settle();
document.body.dataset.ready = "true";
