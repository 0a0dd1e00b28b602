import { PatternsTab } from "../patterns/PatternsTab";
import { provide } from "./load";

provide("patterns", PatternsTab);
