import { PatternsTab } from "../patterns/PatternsTab";
import { provide } from "./Part";

provide("patterns", PatternsTab);
