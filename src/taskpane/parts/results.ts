import { ASSESSMENT_SHEET_NAMES, assessmentSheets } from "../../sheets/assessment/assessmentSheets";
import { provide } from "./load";

provide("results", { ASSESSMENT_SHEET_NAMES, assessmentSheets });
